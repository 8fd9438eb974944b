package sapwalk.gui.internal;

import java.io.File;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.inspect.Attempts;
import sapwalk.gui.internal.inspect.ModelInspector;
import sapwalk.gui.internal.story.Programme;
import sapwalk.gui.internal.story.Setting;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;
import sim.display.Console;
import sim.display.Controller;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** The model as MASON's console drives it. It can also be stepped with no console, and so with no screen. */
public final class SapModelWithUI extends GUIState {
    private final Programme programme;
    private final Watch watch;
    private @Nullable Windows windows;
    private @Nullable Story checkpoint;
    private boolean underWay;
    private boolean ruleFailed;

    public SapModelWithUI(Programme programme) {
        super(programme.story().model());
        this.programme = programme;
        watch = new Watch(programme.story());
    }

    /** MASON finds the console's title here, and its About page in the index.html beside this class. */
    public static String getName() {
        return "sapwalk";
    }

    Programme programme() {
        return programme;
    }

    Watch watch() {
        return watch;
    }

    @Override
    public Inspector getInspector() {
        return new ModelInspector(programme, () -> underWay && !showsProgramme(), this::showProgrammeIfStopped);
    }

    @Override
    public void init(Controller console) {
        super.init(console);
        windows = new Windows(this, (Console) console);
    }

    @Override
    public void start() {
        Optional<String> failure = Attempts.failureOf(this::begin);
        underWay = true;
        ruleFailed = false;
        failure.ifPresent(why -> fail("The run could not start. " + why));
        if (windows != null) {
            windows.runStarted();
        }
    }

    private void begin() {
        if (checkpoint != null) {
            load(checkpoint.model());
            show(checkpoint);
            checkpoint = null;
        } else {
            if (ruleFailed && showsProgramme()) {
                programme.renew();
            }
            show(programme.story());
            watch.model().selectRun(programme.run());
            super.start();
        }
    }

    /** Ends at the last tick with a user, so that the clock stays there and inspectors can still be opened. */
    @Override
    public boolean step() {
        if (ruleFailed || !watch.model().isRunning()) {
            return false;
        }
        AtomicBoolean goesOn = new AtomicBoolean();
        // MASON would print a failure, and go on showing a run that never moves.
        Attempts.failureOf(() -> goesOn.set(super.step()))
                .ifPresent(why -> fail("The run failed at tick " + watch.model().tick() + ". " + why));
        return goesOn.get();
    }

    private void fail(String message) {
        ruleFailed = true;
        if (windows != null) {
            windows.reportLater(message);
        }
    }

    @Override
    public void finish() {
        super.finish();
        boolean advances = !(controller instanceof Console console) || console.getIncrementSeedOnStop();
        if (underWay
                && advances
                && !ruleFailed
                && programme.run() == watch.model().run()) {
            programme.selectRun(programme.run() + 1);
        }
        underWay = false;
        if (windows != null) {
            windows.refresh();
        }
    }

    @Override
    public void quit() {
        if (windows != null) {
            windows.close();
            windows = null;
        }
    }

    /** Takes up what was opened. If it is a run under way, the next {@link #start()} goes on with it. */
    void takeUp(Setting opened, long run) {
        Story saved = opened.story();
        programme.takeUp(opened, run);
        watch.reset();
        ruleFailed = false;
        if (saved.model().isRunning()) {
            checkpoint = saved;
        } else {
            showProgrammeIfStopped();
        }
    }

    /** MASON's own method would admit any class that the file names. */
    @Override
    public boolean readNewStateFromCheckpoint(File file) {
        Setting saved = programme.workshop().readCheckpoint(file.toPath());
        finish();
        takeUp(saved, saved.story().model().run());
        if (saved.story().model().isRunning()) {
            start();
        }
        return true;
    }

    /** Refuses a model that is in no state to be saved. */
    void requireSound() {
        if (ruleFailed) {
            throw new BadInputException(
                    "the run failed in the middle of a tick. Start it again, and save before that.");
        }
    }

    void showProgrammeIfStopped() {
        if (!underWay && !showsProgramme()) {
            show(programme.story());
            ruleFailed = false;
            if (windows != null) {
                windows.modelReplaced();
            }
        }
        if (windows != null) {
            windows.refresh();
        }
    }

    private boolean showsProgramme() {
        return watch.story().equals(programme.story());
    }

    private void show(Story story) {
        state = story.model();
        if (!story.equals(watch.story())) {
            watch.show(story);
        }
    }
}
