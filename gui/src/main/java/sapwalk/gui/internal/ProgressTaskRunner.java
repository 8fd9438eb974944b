package sapwalk.gui.internal;

import java.awt.Dimension;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JProgressBar;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.gui.internal.swing.EventThread;
import sapwalk.internal.Cancellation;
import sapwalk.internal.Threads;

/**
 * Runs each task on a background thread, and shows a dialog with its progress unless it is quick. Cancelling interrupts
 * the thread. There is only one thread, so a new task waits until a cancelled one has let go of its memory.
 */
final class ProgressTaskRunner implements TaskRunner {
    /** A task that ends sooner would only flash a dialog. */
    private static final int MILLIS_WITHOUT_DIALOG = 400;

    private static final int MILLIS_BETWEEN_UPDATES = 200;
    private static final double GIGABYTE = 1 << 30;

    private final ExecutorService thread = Executors.newSingleThreadExecutor(Threads.daemons("tasks"));

    @Override
    public <T> T run(Task<T> task) {
        AtomicReference<String> stage = new AtomicReference<>("Ending the task before");
        CountDownLatch ended = new CountDownLatch(1);
        Future<T> result = thread.submit(() -> task.run(next -> {
            Cancellation.check();
            stage.set(next);
        }));
        thread.execute(ended::countDown);
        return EventThread.call(() -> {
            if (!endsSoon(ended)) {
                showProgress(stage::get);
                // If the task has not ended, it was the user who closed the dialog.
                result.cancel(true);
                // An idle Java would keep the gigabytes that the task went through.
                thread.execute(System::gc);
            }
            return EventThread.resultOf(result);
        });
    }

    /** Shows the task's stage, time and memory, until the task ends or the user closes the dialog. */
    private void showProgress(Supplier<String> stage) {
        long start = System.nanoTime();
        JLabel doing = new JLabel(stage.get() + "…");
        JLabel cost = new JLabel(costSince(start));
        JProgressBar bar = new JProgressBar();
        bar.setIndeterminate(true);
        bar.setPreferredSize(new Dimension(440, 6));
        JOptionPane pane = new JOptionPane(new Object[] {doing, bar, cost});
        pane.setOptions(new Object[] {"Cancel"});
        JDialog dialog = pane.createDialog("sapwalk is working");
        Timer timer = new Timer(MILLIS_BETWEEN_UPDATES, event -> {
            doing.setText(stage.get() + "…");
            cost.setText(costSince(start));
        });
        timer.start();
        thread.execute(() -> SwingUtilities.invokeLater(dialog::dispose));
        dialog.setVisible(true);
        timer.stop();
    }

    private static String costSince(long start) {
        Runtime java = Runtime.getRuntime();
        return String.format(
                Locale.ROOT,
                "%d s  ·  %.1f of %.1f GB of memory",
                Duration.ofNanos(System.nanoTime() - start).toSeconds(),
                (java.totalMemory() - java.freeMemory()) / GIGABYTE,
                java.maxMemory() / GIGABYTE);
    }

    private static boolean endsSoon(CountDownLatch ended) {
        try {
            return ended.await(MILLIS_WITHOUT_DIALOG, TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
