package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;

/** What the commands that simulate a scenario share: its size, and the folder and report that it ends in. */
final class StudyOptions {
    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--runs", paramLabel = "N", description = "Runs on each network.")
    private @Nullable String runs;

    @Option(names = "--networks", paramLabel = "N", description = "Independent networks.")
    private @Nullable String networks;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "The result folder. Default: results/<scenario>-<hash of the parameters>.")
    private @Nullable Path folder;

    @Option(names = "--no-report", description = "Write the tables alone, without report.html and its figures.")
    private boolean noReport;

    /** Something that fills a result folder, and writes a report if it is given the command. */
    interface Filler {
        Results fill(Path folder, DoubleConsumer progress, Optional<String> command);
    }

    Parameters parameters() {
        return sized(scenario.parameters());
    }

    /** Returns another file's parameters, with the same flags applied. */
    Parameters parameters(Path other) {
        return sized(scenario.parameters(other));
    }

    private Parameters sized(Parameters given) {
        Parameters parameters = runs == null ? given : given.with("runs", runs);
        return networks == null ? parameters : parameters.with("networks", networks);
    }

    /** Tells whether a flag gives this count. */
    boolean gives(Key<?> count) {
        return (count.equals(RunKeys.RUNS) ? runs : networks) != null;
    }

    /** Fills the folder, with progress and a hint on Ctrl-C, and then prints the summary and where the rest is. */
    void carryOut(CommandSpec command, String task, Identity identity, Filler filler, Consumer<Results> summary) {
        Path path = folder != null ? folder : scenario.defaultFolder(identity);
        PrintWriter err = command.commandLine().getErr();
        Results results;
        try (ProgressBar bar = new ProgressBar(task, err);
                ResumeHint hint = new ResumeHint(err)) {
            hint.arm();
            results = filler.fill(path, bar::show, noReport ? Optional.empty() : Optional.of(CommandText.of(command)));
        }
        summary.accept(results);
        command.commandLine().getOut().println("Results are in " + path);
    }
}
