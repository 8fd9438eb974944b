package sapwalk.gui.internal;

import java.io.File;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.gui.internal.inspect.FailedAction;
import sapwalk.gui.internal.inspect.ModelInspector;
import sapwalk.gui.internal.state.LoadedModel;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.ViewState;
import sim.display.Console;
import sim.display.Controller;
import sim.display.GUIState;
import sim.portrayal.Inspector;

/** The model as MASON's console drives it. It can also be stepped with no console, and so with no screen. */
public final class SapModelWithUI extends GUIState {
    private final NextRun nextRun;
    private final ViewState viewState;
    private Optional<Windows> windows = Optional.empty();
    private @Nullable RunHistory checkpoint;
    private boolean underWay;
    private @Nullable FailedAction failure;

    public SapModelWithUI(NextRun nextRun) {
        super(nextRun.history().model());
        this.nextRun = nextRun;
        viewState = new ViewState(nextRun.history());
    }

    /** MASON finds the console's title here, and its About page in the index.html beside this class. */
    public static String getName() {
        return "sapwalk";
    }

    NextRun nextRun() {
        return nextRun;
    }

    ViewState viewState() {
        return viewState;
    }

    @Override
    public Inspector getInspector() {
        return new ModelInspector(nextRun, () -> underWay && !showsNextRun(), this::showNextRunIfStopped);
    }

    @Override
    public void init(Controller console) {
        super.init(console);
        windows = Optional.of(new Windows(this, (Console) console));
    }

    @Override
    public void start() {
        failure = FailedAction.of(this::begin).orElse(null);
        underWay = true;
        report("The run could not start: ");
        windows.ifPresent(Windows::runStarted);
    }

    private void begin() {
        FailedAction.keepReserve();
        if (checkpoint != null) {
            load(checkpoint.model());
            show(checkpoint);
            checkpoint = null;
        } else {
            if (failure != null && showsNextRun()) {
                nextRun.renew();
            }
            show(nextRun.history());
            viewState.model().selectRun(nextRun.run());
            super.start();
        }
    }

    /**
     * Ends the run at the last tick that has a user, so that the clock stays there and inspectors can still be opened.
     */
    @Override
    public boolean step() {
        if (failure != null || !viewState.model().isRunning()) {
            return false;
        }
        AtomicBoolean goesOn = new AtomicBoolean();
        // MASON would print a failure, and go on showing a run that never moves.
        failure = FailedAction.of(() -> goesOn.set(super.step())).orElse(null);
        if (failure != null) {
            report("The run failed at tick " + viewState.model().tick() + ": ");
        }
        return goesOn.get();
    }

    private void report(String when) {
        if (failure != null) {
            String message = when + failure.reason();
            windows.ifPresent(open -> open.reportLater(message));
        }
    }

    @Override
    public void finish() {
        super.finish();
        boolean advances = !(controller instanceof Console console) || console.getIncrementSeedOnStop();
        if (underWay
                && advances
                && failure == null
                && nextRun.run() == viewState.model().run()) {
            nextRun.selectRun(nextRun.run() + 1);
        }
        underWay = false;
        if (failure != null && failure.kind() == FailedAction.Kind.OUT_OF_MEMORY) {
            // After any other failure the model stays, to be looked at.
            FailedAction.of(() -> {
                nextRun.renew();
                showNextRunIfStopped();
            });
        }
        windows.ifPresent(Windows::refresh);
    }

    @Override
    public void quit() {
        windows.ifPresent(Windows::close);
        windows = Optional.empty();
    }

    /** Switches to a model that was opened. If its run is under way, the next {@link #start()} goes on with it. */
    void switchTo(LoadedModel opened, long run) {
        RunHistory saved = opened.history();
        nextRun.switchTo(opened, run);
        viewState.reset();
        failure = null;
        if (saved.model().isRunning()) {
            checkpoint = saved;
        } else {
            showNextRunIfStopped();
        }
    }

    /** MASON's own method would admit any class that the file names. */
    @Override
    public boolean readNewStateFromCheckpoint(File file) {
        LoadedModel saved = nextRun.loader().readCheckpoint(file.toPath());
        finish();
        switchTo(saved, saved.history().model().run());
        if (saved.history().model().isRunning()) {
            start();
        }
        return true;
    }

    /** Refuses a model that is in no state to be saved. */
    void requireSavable() {
        if (failure != null) {
            throw new BadInputException(
                    "the run failed in the middle of a tick. Start it again, and save before that.");
        }
    }

    void showNextRunIfStopped() {
        if (!underWay && !showsNextRun()) {
            show(nextRun.history());
            failure = null;
            windows.ifPresent(Windows::modelReplaced);
        }
        windows.ifPresent(Windows::refresh);
    }

    private boolean showsNextRun() {
        return viewState.history().equals(nextRun.history());
    }

    private void show(RunHistory history) {
        state = history.model();
        if (!history.equals(viewState.history())) {
            viewState.show(history);
        }
    }
}
