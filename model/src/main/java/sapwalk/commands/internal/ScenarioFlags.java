package sapwalk.commands.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sapwalk.params.Parameters;

/** The flags that change a scenario. Batches and the console must agree on them, or a replay would show another run. */
public final class ScenarioFlags {
    @Option(names = "--network", paramLabel = "FILE", description = "Read the network from this file.")
    private @Nullable Path network;

    @Option(names = "--seed", paramLabel = "S", description = "The seed, of up to 64 bits. Default: 1.")
    private @Nullable String seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set one parameter; may be repeated. docs/parameters.md lists the keys.")
    private List<String> assignments = new ArrayList<>();

    public Optional<Path> network() {
        return Optional.ofNullable(network);
    }

    /** Applies {@code --network}, then each {@code --set}, then {@code --seed}. */
    public Parameters applyTo(Parameters scenario) {
        Parameters parameters = scenario;
        if (network != null) {
            // The scenario's count of generated networks means nothing for a file.
            parameters = (parameters.readsNetwork() ? parameters : parameters.with("networks", null))
                    .with("network.file", network);
        }
        for (String assignment : assignments) {
            parameters = parameters.withAssignment(assignment);
        }
        return seed == null ? parameters : parameters.with("seed", seed);
    }
}
