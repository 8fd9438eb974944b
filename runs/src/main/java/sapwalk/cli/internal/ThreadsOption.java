package sapwalk.cli.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ThreadRunner;

/** The option {@code --threads}. */
final class ThreadsOption {

    @Option(names = "--threads", paramLabel = "T", description = "Threads to use. Default: all cores.")
    private @Nullable Integer threads;

    Runner runner(@Nullable CommandSpec command) {
        Optional<Runner> cluster = Program.of(command).cluster();
        if (cluster.isPresent() && threads != null) {
            throw new BadInputException("--threads has no effect on a cluster. Spark's own options set the cores.");
        }
        return cluster.orElseGet(() -> new ThreadRunner(
                threads != null ? threads : Runtime.getRuntime().availableProcessors()));
    }
}
