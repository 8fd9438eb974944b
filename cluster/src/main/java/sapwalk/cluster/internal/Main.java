package sapwalk.cluster.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.PrintWriter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.cli.internal.BatchOptions;
import sapwalk.commands.internal.Commands;

/** {@code sapwalk run} for {@code spark-submit}. */
@Command(
        name = "spark-submit sapwalk-cluster.jar",
        description = "Run a scenario or a sweep on Spark, into the result folder that 'sapwalk run' would write.",
        sortOptions = false,
        usageHelpAutoWidth = true,
        footerHeading = "%nExample:%n",
        footer = "  spark-submit --master spark://HOST:7077 sapwalk-cluster.jar params/sf-sf.yaml --networks 100000")
public final class Main implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private BatchOptions batch = new BatchOptions();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // picocli acts on it.
    private boolean help;

    private Main() {}

    public static void main(String[] args) {
        System.setProperty("java.awt.headless", "true");
        // A command line copied from 'sapwalk run' works as it is.
        String[] options = args.length > 0 && args[0].equals("run") ? Arrays.copyOfRange(args, 1, args.length) : args;
        int status = Commands.execute(
                new Main(),
                new PrintWriter(System.out, true, UTF_8),
                new PrintWriter(System.err, true, UTF_8),
                options);
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    public void run() {
        try (SparkRunner runner = new SparkRunner()) {
            batch.run(runner, requireNonNull(spec));
        }
    }
}
