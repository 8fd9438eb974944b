package sapwalk.cli.internal;

import picocli.CommandLine.Option;
import sapwalk.runs.internal.work.ThreadRunner;

/** The option {@code --threads}. */
final class ThreadsOption {
    @Option(names = "--threads", paramLabel = "T", description = "Threads to use. Default: all cores.")
    private int threads = Runtime.getRuntime().availableProcessors();

    ThreadRunner runner() {
        return new ThreadRunner(threads);
    }
}
