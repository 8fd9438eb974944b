package sapwalk.cli.internal;

import java.io.PrintWriter;

/** Tells a user who presses Ctrl-C that the work is not lost. */
final class ResumeHint implements AutoCloseable {
    private final Thread hook;

    ResumeHint(PrintWriter err) {
        hook = new Thread(() -> err.println("\nInterrupted. Give the same command again to resume."));
    }

    void arm() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    @Override
    public void close() {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hint is being printed, which is right.
        }
    }
}
