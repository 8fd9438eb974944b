package sapwalk.cli.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import sapwalk.commands.internal.ScenarioFlags;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Identity;

/** The options that name a scenario. Flags win over {@code --set}, and that over the file. */
final class ScenarioOptions {

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "PARAMS",
            description = "A YAML or JSON parameter file. Default: walks on random networks of 1,000 nodes.")
    private @Nullable Path file;

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    Parameters parameters(@Nullable CommandSpec command) {
        Parameters parameters = flags.read(file());
        Program.of(command).willRun(parameters);
        return parameters;
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns another file's parameters, with the same flags applied. */
    Parameters parameters(Path other) {
        return flags.read(Optional.of(other));
    }

    /** Returns {@code results/<scenario>-<short hash>}. */
    Path defaultFolder(Identity identity) {
        String name = Optional.ofNullable(file)
                .or(flags::network)
                .map(named -> String.valueOf(named.getFileName()))
                .orElse("default");
        String stem = name.replaceFirst("^out\\.", "").replaceFirst("(?<=.)\\..*", "");
        return Path.of("results", stem + "-" + identity.shortHash());
    }
}
