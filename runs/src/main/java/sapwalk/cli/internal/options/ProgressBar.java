package sapwalk.cli.internal.options;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import sapwalk.runs.internal.job.Progress;

/**
 * Shows how far long work is: as a bar on a terminal, and as an occasional line in a log. Short work shows nothing.
 *
 * <p>A library for this would bring one for terminals, and a slower start with it, to learn the width. This bar needs
 * none: it turns off line wrapping while it is drawn, and has what matters most first.
 */
final class ProgressBar implements Progress, AutoCloseable {
    private static final int WIDTH = 20;
    static final String CLEAR = "\033[K";
    private static final String NO_WRAP = "\033[?7l";
    private static final String WRAP = "\033[?7h";

    private final String task;
    private final PrintWriter err;
    private final boolean terminal = onTerminal();
    private final long began = System.nanoTime();
    private final TimeLeft timeLeft = new TimeLeft();
    private double nextSeconds = terminal ? 1 : 5;
    private double nextLook;
    private boolean drawn;

    ProgressBar(String task, PrintWriter err) {
        this.task = task;
        this.err = err;
    }

    /** Java cannot tell whether standard error is a terminal, so the launcher says. */
    static boolean onTerminal() {
        return Boolean.getBoolean("sapwalk.terminal");
    }

    @Override
    public void show(double share, String detail) {
        double seconds = (System.nanoTime() - began) / 1e9;
        if (share >= 1) {
            close();
        } else if (seconds >= nextLook) {
            nextLook = seconds + 0.1;
            OptionalDouble left = timeLeft.at(seconds, share);
            if (seconds >= nextSeconds) {
                nextSeconds = seconds + (terminal ? 0.2 : Math.max(5, seconds / 10));
                draw(text(share, left, detail));
            }
        }
    }

    private String text(double share, OptionalDouble secondsLeft, String detail) {
        long left = (long) Math.ceil(secondsLeft.orElse(0));
        int filled = (int) (share * WIDTH);
        return String.format(Locale.ROOT, "%s %2d%%", task, (int) (100 * share))
                + (secondsLeft.isEmpty()
                        ? ""
                        : String.format(Locale.ROOT, ", %d:%02d:%02d left", left / 3600, left / 60 % 60, left % 60))
                + (detail.isEmpty() ? "" : ", " + detail)
                + " [" + "#".repeat(filled) + ".".repeat(WIDTH - filled) + "]";
    }

    private void draw(String bar) {
        // With the cursor back at the start, a log line replaces the bar instead of trailing it.
        err.print(terminal ? CLEAR + NO_WRAP + bar + WRAP + "\r" : bar + System.lineSeparator());
        err.flush();
        drawn = terminal;
    }

    @Override
    public void close() {
        if (drawn) {
            err.print(CLEAR);
            err.flush();
            drawn = false;
        }
    }
}
