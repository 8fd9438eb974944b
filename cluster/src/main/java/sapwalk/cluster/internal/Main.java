package sapwalk.cluster.internal;

import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import sapwalk.batch.internal.RunCommand;
import sapwalk.cli.internal.options.Program;
import sapwalk.compare.internal.CompareCommand;
import sapwalk.runs.internal.work.Runner;
import sapwalk.sensitivity.internal.SensitivityCommand;

/** The commands of {@code sapwalk} that simulate a scenario, for {@code spark-submit}. */
@Command(
        name = "spark-submit sapwalk-cluster.jar",
        description = "Run, compare or vary scenarios on Spark, into the result folder that sapwalk would write."
                + " Without a command, it is run.",
        mixinStandardHelpOptions = true,
        versionProvider = sapwalk.commands.internal.Commands.Version.class,
        scope = CommandLine.ScopeType.INHERIT,
        usageHelpWidth = 100,
        subcommands = {RunCommand.class, CompareCommand.class, SensitivityCommand.class},
        footerHeading = "%nExample:%n",
        footer = "  spark-submit --master spark://HOST:7077 sapwalk-cluster.jar params/sf-sf.yaml --networks 100000")
public final class Main extends Program {
    private static final Set<String> FIRST_WORDS = Set.of("run", "compare", "sensitivity", "-h", "--help");

    private final SparkRunner runner;

    private Main(SparkRunner runner) {
        this.runner = runner;
    }

    public static void main(String[] args) {
        boolean named = args.length > 0 && FIRST_WORDS.contains(args[0]);
        int status;
        try (SparkRunner runner = new SparkRunner()) {
            status = new Main(runner)
                    .runAlone(
                            named
                                    ? args
                                    : Stream.concat(Stream.of("run"), Stream.of(args))
                                            .toArray(String[]::new));
        }
        if (status != 0) {
            System.exit(status);
        }
    }

    @Override
    protected Optional<Runner> cluster() {
        return Optional.of(runner);
    }
}
