package sapwalk.cli.internal.options;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import sapwalk.commands.internal.ScenarioFlags;
import sapwalk.params.Parameters;

/** The options that name a scenario. Flags win over {@code --set}, and that over the file. */
public class ScenarioOptions {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec command;

    @CommandLine.Parameters(
            index = "0",
            arity = "0..1",
            paramLabel = "SCENARIO",
            description =
                    "A YAML or JSON parameter file, or the folder of a fit or a result. Default: walks on random networks of 1,000 nodes.")
    private @Nullable Path file;

    @Mixin
    private ScenarioFlags flags = new ScenarioFlags();

    public final Parameters parameters() {
        Parameters parameters = read(Optional.ofNullable(file));
        Program.of(command).willRun(parameters);
        return parameters;
    }

    /** Returns the parameters of any file, with these options applied. */
    public Parameters read(Optional<Path> from) {
        return flags.read(from);
    }

    /** Returns the file after which a result folder is named. */
    public final Path input() {
        return Optional.ofNullable(file).or(flags::network).orElse(Path.of("default"));
    }
}
