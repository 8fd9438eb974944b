package sapwalk.commands.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.params.LoadedExtension;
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

    @Mixin
    private ExtensionOption extension = new ExtensionOption();

    public List<LoadedExtension> extensions() {
        return extension.load();
    }

    /** Returns the parameters of the file or folder, or else the defaults, with the extensions and the flags. */
    public Parameters read(Optional<Path> file) {
        Parameters parameters = applyTo(file.map(named -> Parameters.read(ScenarioPaths.resolve(named), extensions()))
                .orElseGet(() -> Parameters.defaults().withExtensions(extensions())));
        if (parameters.hadOutsideCode()) {
            throw new BadInputException("these parameters are of a batch to which a Java program added code of its own,"
                    + " and would give another result here. Run that program, or add --set outsideCode=false.");
        }
        return parameters;
    }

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
