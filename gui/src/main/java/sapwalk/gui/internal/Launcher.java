package sapwalk.gui.internal;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import sapwalk.BadInputException;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.gui.internal.swing.EventThread;

/** Opens the windows, where there is a screen for them. */
public final class Launcher {
    private Launcher() {}

    /**
     * Returns once the windows are open, or with nothing if the user would not wait for them. The model is loaded only
     * after a screen has been found.
     */
    public static Optional<SapwalkConsole> open(Function<TaskRunner, NextRun> source) {
        if (!hasScreen()) {
            throw new BadInputException("the console needs a display, and Java finds none that it can use."
                    + " To simulate without one, use 'sapwalk run'.");
        }
        // Swing starts up on its own thread while a task reads the network.
        SwingUtilities.invokeLater(Launcher::setLookAndFeel);
        try {
            SapModelWithUI simulation = new SapModelWithUI(source.apply(new ProgressTaskRunner()));
            return Optional.of(EventThread.call(() -> {
                setLookAndFeel();
                SapwalkConsole console = new SapwalkConsole(simulation);
                console.setVisible(true);
                return console;
            }));
        } catch (CancellationException cancelled) {
            return Optional.empty();
        }
    }

    static boolean hasScreen() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            // DISPLAY names no server, or this Java was installed without its windowing libraries.
            return false;
        }
    }

    private static void setLookAndFeel() {
        if (!(UIManager.getLookAndFeel() instanceof FlatLightLaf)) {
            FlatLightLaf.setup();
        }
    }
}
