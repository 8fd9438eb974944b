package sapwalk.internal;

import sapwalk.BadInputException;

/** Checks what the user gave. */
public final class InputChecks {
    private InputChecks() {}

    /** Throws a {@link BadInputException} with this message unless the condition holds. */
    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }
}
