package sapwalk.gui.internal.inspect;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;

/** Tries what the user asks for, and puts any failure in words for a window. */
public final class Attempts {
    public static final String CANCELLED = "Cancelled.";

    private Attempts() {}

    /** Returns why the action was not done; nothing if it was. */
    public static Optional<String> failureOf(Runnable action) {
        try {
            action.run();
            return Optional.empty();
        } catch (CancellationException cancelled) {
            return Optional.of(CANCELLED);
        } catch (BadInputException fault) {
            return Optional.of("Refused: " + fault.getMessage());
        } catch (OutOfMemoryError full) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            return Optional.of("That needs more than Java's " + megabytes + " MB of memory. Ask for less, or start the"
                    + " console with more, as in SAPWALK_JAVA_OPTS=-Xmx" + (megabytes / 512 + 2) + "g.");
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            // Most likely in outside code, whose author needs the stack trace.
            LogManager.getLogger(Attempts.class).error("the model failed.", failure);
            return Optional.of(failure.toString());
        }
    }
}
