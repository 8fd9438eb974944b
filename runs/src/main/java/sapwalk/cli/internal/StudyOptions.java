package sapwalk.cli.internal;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Rework;

/** What the commands that simulate a scenario share: its size, and the folder and report that it ends in. */
final class StudyOptions {
    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(names = "--runs", paramLabel = "N", description = "Runs on each network.")
    private @Nullable String runs;

    @Option(names = "--networks", paramLabel = "N", description = "Independent networks.")
    private @Nullable String networks;

    @Mixin
    private FolderOptions folder = new FolderOptions();

    @Mixin
    private ThreadsOption threads = new ThreadsOption();

    private @Nullable Parameters parameters;

    Parameters parameters(@Nullable CommandSpec command) {
        if (parameters == null) {
            parameters = sized(scenario.parameters(command));
        }
        return parameters;
    }

    /** Returns another file's parameters, with the same flags applied. */
    Parameters parameters(Path other) {
        return sized(scenario.parameters(other));
    }

    private Parameters sized(Parameters given) {
        Parameters withRuns = runs == null ? given : given.with("runs", runs);
        return networks == null ? withRuns : withRuns.with("networks", networks);
    }

    /** Tells whether a flag gives this count. */
    boolean gives(Key<?> count) {
        return (count.equals(RunKeys.RUNS) ? runs : networks) != null;
    }

    void carryOut(
            CommandSpec command,
            String task,
            Identity identity,
            Rework.Extending extending,
            FolderOptions.Filler filler,
            FolderOptions.Printout summary) {
        Path usual = scenario.defaultFolder(identity);
        FolderOptions.Place place = new FolderOptions.Place(
                () -> extending == Rework.Extending.ASKED
                        ? ExtendOption.findFolder(usual, scenario.file(), parameters(command), identity)
                        : usual,
                extending);
        folder.fill(command, task, threads.runner(command), place, filler, summary);
    }
}
