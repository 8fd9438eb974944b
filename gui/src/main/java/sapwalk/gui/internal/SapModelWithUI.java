package sapwalk.gui.internal;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.inspect.ModelInspector;
import sapwalk.gui.internal.story.Programme;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Watch;
import sim.display.Console;
import sim.display.Controller;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** The model as MASON's console drives it. It can also be stepped with no console, and so with no screen. */
public final class SapModelWithUI extends GUIState {
    private static final Logger LOG = LogManager.getLogger(SapModelWithUI.class);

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
        underWay = true;
        ruleFailed = false;
        if (windows != null) {
            windows.runStarted();
        }
    }

    /** Ends at the last tick with a user, so that the clock stays there and inspectors can still be opened. */
    @Override
    public boolean step() {
        try {
            return watch.model().isRunning() && super.step();
        } catch (RuntimeException failure) {
            // MASON would print it, and go on showing a run that never moves.
            ruleFailed = true;
            LOG.error("the run failed at tick {}.", watch.model().tick(), failure);
            if (windows != null) {
                windows.reportLater("The run failed at tick " + watch.model().tick() + ": " + failure);
            }
            return false;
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

    /** Takes up a checkpoint. If its run was under way, the next {@link #start()} goes on with it. */
    void resume(Story saved) {
        programme.resume(saved);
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
        Story saved = programme.readCheckpoint(file.toPath());
        finish();
        resume(saved);
        if (saved.model().isRunning()) {
            start();
        }
        return true;
    }

    byte[] toCheckpoint() {
        if (ruleFailed) {
            throw new BadInputException(
                    "the run failed in the middle of a tick. Start it again, and save before that.");
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        synchronized (watch.story().lock()) {
            try {
                watch.model().writeToCheckpoint(bytes);
            } catch (IOException impossible) {
                throw new UncheckedIOException(impossible);
            }
        }
        return bytes.toByteArray();
    }

    void showProgrammeIfStopped() {
        if (!underWay && !showsProgramme()) {
            show(programme.story());
            ruleFailed = false;
            if (windows != null) {
                windows.modelReplaced();
            }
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
