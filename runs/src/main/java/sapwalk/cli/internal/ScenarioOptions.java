package sapwalk.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import sapwalk.params.Parameters;
import sapwalk.params.internal.Flags;
import sapwalk.results.internal.Identity;

/** The options that name a scenario. Flags win over {@code --set}, and that over the file. */
final class ScenarioOptions {
    @CommandLine.Parameters(
            arity = "0..1",
            paramLabel = "PARAMS",
            description = "A YAML or JSON parameter file. Default: the paper's ER-ER setting.")
    private @Nullable Path file;

    @Option(names = "--network", paramLabel = "FILE", description = "Read the network from this file.")
    private @Nullable Path network;

    @Option(names = "--seed", paramLabel = "S", description = "The seed, of up to 64 bits. Default: 1.")
    private @Nullable String seed;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Set one parameter; may be repeated. docs/parameters.md lists the keys.")
    private List<String> assignments = new ArrayList<>();

    Parameters parameters() {
        Parameters parameters = file == null ? Parameters.defaults() : Parameters.read(file);
        return Flags.apply(parameters, network, assignments, seed);
    }

    /** Returns {@code results/<scenario>-<short hash>}. */
    Path defaultFolder(Identity identity) {
        Path named = file != null ? file : network;
        String name = named == null ? "default" : String.valueOf(named.getFileName());
        String stem = name.replaceFirst("^out\\.", "").replaceFirst("(?<=.)\\..*", "");
        return Path.of("results", stem + "-" + identity.shortHash());
    }
}
