package sapwalk.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;

/** The options that name a scenario and say how often to run it. */
public final class BatchOptions extends ScenarioOptions {
    @Option(names = "--runs", paramLabel = "N", description = "Runs on each network.")
    private @Nullable String runs;

    @Option(names = "--networks", paramLabel = "N", description = "Independent networks.")
    private @Nullable String networks;

    @Override
    public Parameters read(Optional<Path> from) {
        Parameters given = super.read(from);
        Parameters withRuns = runs == null ? given : given.with("runs", runs);
        return networks == null ? withRuns : withRuns.with("networks", networks);
    }

    /** Tells whether an option gives this count. */
    public boolean gives(Key<?> count) {
        return (count.equals(RunKeys.RUNS) ? runs : networks) != null;
    }
}
