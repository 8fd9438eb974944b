package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.util.Locale;

/** Shows how far long work is: as a bar on a terminal, and as an occasional line in a log. Short work shows nothing. */
public final class ProgressBar implements AutoCloseable {
    private static final int WIDTH = 30;

    private final String task;
    private final PrintWriter err;

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    private final boolean terminal = Boolean.getBoolean("sapwalk.terminal");

    private final long began = System.nanoTime();
    private double firstShare = Double.NaN;
    private double nextSeconds = terminal ? 1 : 5;
    private boolean drawn;

    public ProgressBar(String task, PrintWriter err) {
        this.task = task;
        this.err = err;
    }

    /** Takes the share that is done, from 0 to 1. */
    public void show(double share) {
        if (Double.isNaN(firstShare)) {
            firstShare = share;
        }
        double seconds = (System.nanoTime() - began) / 1e9;
        if (share >= 1) {
            close();
        } else if (seconds >= nextSeconds && share > firstShare) {
            nextSeconds = seconds + (terminal ? 0.2 : Math.max(5, seconds / 10));
            int filled = (int) (share * WIDTH);
            long left = (long) Math.ceil(seconds * (1 - share) / (share - firstShare));
            String bar = String.format(
                    Locale.ROOT,
                    "%s [%s%s] %2d%%, %d:%02d:%02d left",
                    task,
                    "#".repeat(filled),
                    ".".repeat(WIDTH - filled),
                    (int) (100 * share),
                    left / 3600,
                    left / 60 % 60,
                    left % 60);
            // With the cursor back at the start, a log line replaces the bar instead of trailing it.
            err.print(terminal ? "\033[K" + bar + "\r" : bar + System.lineSeparator());
            err.flush();
            drawn = terminal;
        }
    }

    @Override
    public void close() {
        if (drawn) {
            err.print("\033[K");
            err.flush();
            drawn = false;
        }
    }
}
