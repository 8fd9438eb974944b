package sapwalk.gui.internal;

import java.io.File;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.inspect.Failure;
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
    private @Nullable Failure failure;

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
        failure = Failure.of(this::begin).orElse(null);
        underWay = true;
        report("The run could not start: ");
        if (windows != null) {
            windows.runStarted();
        }
    }

    private void begin() {
        Failure.keepReserve();
        if (checkpoint != null) {
            load(checkpoint.model());
            show(checkpoint);
            checkpoint = null;
        } else {
            if (failure != null && showsProgramme()) {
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
        if (failure != null || !watch.model().isRunning()) {
            return false;
        }
        AtomicBoolean goesOn = new AtomicBoolean();
        // MASON would print a failure, and go on showing a run that never moves.
        failure = Failure.of(() -> goesOn.set(super.step())).orElse(null);
        if (failure != null) {
            report("The run failed at tick " + watch.model().tick() + ": ");
        }
        return goesOn.get();
    }

    private void report(String when) {
        if (failure != null && windows != null) {
            windows.reportLater(when + failure.reason());
        }
    }

    @Override
    public void finish() {
        super.finish();
        boolean advances = !(controller instanceof Console console) || console.getIncrementSeedOnStop();
        if (underWay
                && advances
                && failure == null
                && programme.run() == watch.model().run()) {
            programme.selectRun(programme.run() + 1);
        }
        underWay = false;
        if (failure != null && failure.kind() == Failure.Kind.OUT_OF_MEMORY) {
            // After any other failure the model stays, to be looked at.
            Failure.of(() -> {
                programme.renew();
                showProgrammeIfStopped();
            });
        }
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
        failure = null;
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
        if (failure != null) {
            throw new BadInputException(
                    "the run failed in the middle of a tick. Start it again, and save before that.");
        }
    }

    void showProgrammeIfStopped() {
        if (!underWay && !showsProgramme()) {
            show(programme.story());
            failure = null;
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
