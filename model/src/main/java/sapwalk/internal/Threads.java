package sapwalk.internal;

import java.util.concurrent.ThreadFactory;

/** Starts background threads, and passes their failures to the thread that waits. */
public final class Threads {
    private Threads() {}

    /** Returns a source of threads that do not keep Java from ending. */
    public static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    /** Unwraps the exception that another thread threw, for the caller to throw. An error is thrown at once. */
    public static RuntimeException causeOf(Exception failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        return failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
    }
}
