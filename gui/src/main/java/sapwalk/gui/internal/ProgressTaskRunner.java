package sapwalk.gui.internal;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.SwingUtilities;
import sapwalk.gui.internal.state.InterruptibleStreams;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.internal.Cancellation;

/**
 * Works on a thread of its own, behind a {@link ProgressDialog} unless it is quick. Cancelling interrupts that thread.
 * There is only one, so new work waits until cancelled work has let go of its memory.
 */
final class ProgressTaskRunner implements TaskRunner {
    /** Work that ends sooner would only flash a dialog. */
    private static final int MILLIS_UNWATCHED = 400;

    private final ExecutorService thread = InterruptibleStreams.thread("worker");

    @Override
    public <T> T finish(Task<T> work) {
        AtomicReference<String> stage = new AtomicReference<>("Ending the work before");
        CountDownLatch ended = new CountDownLatch(1);
        Future<T> result = thread.submit(() -> work.run(next -> {
            Cancellation.check();
            stage.set(next);
        }));
        thread.execute(ended::countDown);
        return EventThread.call(() -> {
            if (!endsSoon(ended)) {
                ProgressDialog progress = new ProgressDialog(() -> result.cancel(true), stage::get);
                thread.execute(() -> SwingUtilities.invokeLater(progress::dispose));
                progress.setVisible(true);
                // An idle Java would keep the gigabytes that the work went through.
                thread.execute(System::gc);
            }
            return EventThread.resultOf(result);
        });
    }

    private static boolean endsSoon(CountDownLatch ended) {
        try {
            return ended.await(MILLIS_UNWATCHED, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
