package sapwalk.internal;

/** Recognises a full heap behind another exception. */
public final class FullHeap {
    /** Causes may go round in a circle. */
    private static final int MOST_CAUSES = 20;

    private FullHeap() {}

    /**
     * Java wraps the error in several places. For one, it may throw the same instance in a {@code try} block and in
     * closing a resource, which then surfaces as "Self-suppression not permitted".
     */
    public static boolean caused(Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < MOST_CAUSES; depth++) {
            if (cause instanceof OutOfMemoryError) {
                return true;
            }
            cause = cause.getCause();
        }
        return false;
    }
}
