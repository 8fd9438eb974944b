package sapwalk.gui.internal.inspect;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.commands.internal.Commands;
import sapwalk.extension.internal.CodeFile;

/**
 * Why something that the user asked for was not done, in words for a window.
 *
 * @param reason follows a colon
 */
public record FailedAction(Kind kind, String reason) {
    public enum Kind {
        CANCELLED,
        REFUSED,
        OUT_OF_MEMORY,
        BROKEN
    }

    private static final int RESERVE_BYTES = 16 << 20;

    /** Freed when memory runs out. The run keeps its memory, which would leave none for the message. */
    private static volatile byte @Nullable [] reserve;

    /** Runs an action, and returns why it failed, if it did. */
    public static Optional<FailedAction> of(Runnable action) {
        try {
            action.run();
            return Optional.empty();
        } catch (CancellationException cancelled) {
            return Optional.of(new FailedAction(Kind.CANCELLED, "nothing was changed."));
        } catch (BadInputException fault) {
            return Optional.of(new FailedAction(
                    Kind.REFUSED, CodeFile.describeFault(fault).orElse(String.valueOf(fault.getMessage()))));
        } catch (OutOfMemoryError full) {
            reserve = null;
            return Optional.of(
                    new FailedAction(Kind.OUT_OF_MEMORY, Commands.describeFullHeap(" Ask for fewer nodes or users.")));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            // The fault is most likely in outside code, whose author needs the stack trace.
            LogManager.getLogger(FailedAction.class).error("the model failed.", failure);
            return Optional.of(new FailedAction(
                    Kind.BROKEN, CodeFile.describeFault(failure).orElse(failure.toString())));
        }
    }

    /** Sets memory aside for reporting that there is no more. */
    public static void keepReserve() {
        if (reserve == null) {
            reserve = new byte[RESERVE_BYTES];
        }
    }

    /** Returns the reason as a message of its own. */
    public String message() {
        return switch (kind) {
            case CANCELLED -> "Cancelled: " + reason;
            case REFUSED -> "Refused: " + reason;
            case OUT_OF_MEMORY, BROKEN -> "Failed: " + reason;
        };
    }
}
