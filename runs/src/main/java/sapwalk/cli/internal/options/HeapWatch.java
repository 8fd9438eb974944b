package sapwalk.cli.internal.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import sapwalk.commands.internal.Commands;

/**
 * Ends a process that does little but collect garbage. Java would go on for minutes, and not even answer Ctrl-C. What
 * is on the disk bears an end at any moment.
 *
 * <p>Once it watches, it allocates nothing, or it would wait for the collector like every other thread.
 */
final class HeapWatch implements Runnable {
    private static final long LOOK_MILLIS = 100;
    private static final long PATIENCE_MILLIS = 3000;
    private static final int FEWEST_COLLECTIONS = 3;
    private static final double MOST_OF_TIME = 0.95;
    private static final double MOST_OF_HEAP = 0.7;

    /** Most commands never get this far, and need not load the management classes. */
    private static final double WATCHED_FROM = 0.2;

    private final FileOutputStream err = new FileOutputStream(FileDescriptor.err);
    private volatile byte[] lastWords = {};

    /** Starts to watch, until the process ends. */
    void start() {
        Thread watch = new Thread(this, "sapwalk-heap");
        watch.setDaemon(true);
        watch.start();
    }

    void willSay(String message) {
        lastWords = ((ProgressBar.onTerminal() ? ProgressBar.CLEAR : "") + message + System.lineSeparator())
                .getBytes(UTF_8);
    }

    @Override
    public void run() {
        try {
            while (shareUsed() < WATCHED_FROM) {
                Thread.sleep(LOOK_MILLIS);
            }
            // The cycles of a concurrent collector do not stop the program.
            awaitThrashing(ManagementFactory.getGarbageCollectorMXBeans().stream()
                    .filter(collector -> !collector.getName().matches(".*(Cycles|Concurrent).*"))
                    .toArray(GarbageCollectorMXBean[]::new));
            err.write(lastWords);
            Runtime.getRuntime().halt(Commands.FAILURE);
        } catch (InterruptedException | IOException | OutOfMemoryError cannotWatch) {
            // The command's own thread says what it meets.
        }
    }

    private static void awaitThrashing(GarbageCollectorMXBean[] collectors) throws InterruptedException {
        long since = 0;
        long millisBefore = 0;
        long countBefore = 0;
        while (true) {
            long now = System.nanoTime() / 1_000_000;
            long millis = 0;
            long count = 0;
            for (GarbageCollectorMXBean collector : collectors) {
                millis += collector.getCollectionTime();
                count += collector.getCollectionCount();
            }
            boolean hasPassed = now - since >= PATIENCE_MILLIS;
            boolean busy = (double) (millis - millisBefore) >= MOST_OF_TIME * (double) (now - since);
            if (since == 0 || shareUsed() < MOST_OF_HEAP || (hasPassed && !busy)) {
                since = now;
                millisBefore = millis;
                countBefore = count;
            } else if (hasPassed && count - countBefore >= FEWEST_COLLECTIONS) {
                return;
            }
            Thread.sleep(LOOK_MILLIS);
        }
    }

    private static double shareUsed() {
        Runtime java = Runtime.getRuntime();
        return (double) (java.totalMemory() - java.freeMemory()) / (double) java.maxMemory();
    }
}
