package sapwalk.internal;

/** Outside code has asked the model for what it cannot do. The message says what to do instead. */
public final class MisuseException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public MisuseException(String message) {
        super(message);
    }
}
