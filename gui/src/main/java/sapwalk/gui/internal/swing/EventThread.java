package sapwalk.gui.internal.swing;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import sapwalk.internal.Threads;

/** Passes work, its result and its failure between Swing's thread and others. */
public final class EventThread {
    private EventThread() {}

    /** Does the work on Swing's thread, and waits for it. */
    public static <T> T call(Supplier<T> work) {
        if (SwingUtilities.isEventDispatchThread()) {
            return work.get();
        }
        FutureTask<T> task = new FutureTask<>(work::get);
        SwingUtilities.invokeLater(task);
        return resultOf(task);
    }

    /** Waits for the result, and throws a failure as it was thrown. */
    public static <T> T resultOf(Future<T> work) {
        try {
            return work.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            throw Threads.causeOf(failed);
        }
    }
}
