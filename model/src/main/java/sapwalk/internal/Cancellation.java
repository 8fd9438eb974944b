package sapwalk.internal;

import java.util.concurrent.CancellationException;

/** Lets long work end soon after its thread is interrupted. */
public final class Cancellation {
    private Cancellation() {}

    /** Throws a {@link CancellationException} if the thread is interrupted, which it then stays. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("interrupted");
        }
    }
}
