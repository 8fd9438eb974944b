package sapwalk.gui.internal;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import sapwalk.BadInputException;
import sapwalk.gui.internal.story.Programme;

/** Opens the windows, where there is a screen for them. */
public final class Launcher {
    private Launcher() {}

    /** Returns once the windows are open. The programme is made only after the screen has been found. */
    public static SapwalkConsole open(Supplier<Programme> source) {
        requireScreen();
        // Swing starts up on its own thread while the network is read on this one.
        SwingUtilities.invokeLater(Launcher::dress);
        SapModelWithUI simulation = new SapModelWithUI(source.get());
        Supplier<SapwalkConsole> opening = () -> {
            dress();
            SapwalkConsole console = new SapwalkConsole(simulation);
            console.setVisible(true);
            return console;
        };
        return SwingUtilities.isEventDispatchThread()
                ? opening.get()
                : CompletableFuture.supplyAsync(opening, SwingUtilities::invokeLater)
                        .join();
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

    private static void dress() {
        if (!(UIManager.getLookAndFeel() instanceof FlatLightLaf)) {
            FlatLightLaf.setup();
        }
    }

    private static void requireScreen() {
        if (!hasScreen()) {
            throw new BadInputException("the console needs a display, and Java finds none that it can use."
                    + " To simulate without one, use 'sapwalk run'.");
        }
    }
}
