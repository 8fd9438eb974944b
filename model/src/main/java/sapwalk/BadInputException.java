package sapwalk;

/**
 * A fault in what the user gave: a parameter, a file or a folder. The message is complete as it stands, names the
 * key or line and the remedy, and is shown without a stack trace.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Returns the same fault with its place, such as a file and line, in front of the message. */
    public BadInputException at(String place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
