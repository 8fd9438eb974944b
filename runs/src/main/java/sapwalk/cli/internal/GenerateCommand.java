package sapwalk.cli.internal;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import sapwalk.BadInputException;
import sapwalk.cli.internal.options.ScenarioOptions;
import sapwalk.internal.FileErrors;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.NetworkFiles;

/** {@code sapwalk generate}. */
@Command(
        name = "generate",
        description = "Write a scenario's first network to a file. With --network, convert one.",
        sortOptions = false,
        footerHeading = "%nExamples:%n",
        footer = {
            "  sapwalk generate --out er-er.csv",
            "  sapwalk generate params/sf-sf.yaml --seed 7 --set network.nodes=200 --out small.graphml"
        })
final class GenerateCommand implements Runnable {
    @Spec
    private @Nullable CommandSpec spec;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FILE",
            description = "The file: source,target,sign rows, or GraphML if it ends in .graphml. Add .gz to pack it.")
    private Path file = Path.of("");

    @Override
    public void run() {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file.toAbsolutePath() + " is a folder. Give --out the name of a file.");
        }
        SignedNetwork network = Scenario.of(scenario.parameters()).network(0);
        try {
            Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent())
                    .toFile()
                    .getCanonicalFile()
                    .toPath());
            if (!Files.exists(file)) {
                NetworkFiles.write(network, file);
            } else if (!holdsAlready(network)) {
                throw new BadInputException(file + " holds something else. Delete it, or choose another --out.");
            }
        } catch (IOException unwritable) {
            throw FileErrors.cannotWrite(file, unwritable);
        }
        requireNonNull(spec)
                .commandLine()
                .getOut()
                .printf(
                        Locale.ROOT,
                        "%s: %,d nodes, %,d positive and %,d negative links%n",
                        file,
                        network.nodes(),
                        network.positive().links(),
                        network.negative().links());
    }

    private boolean holdsAlready(SignedNetwork network) throws IOException {
        Path scratch = Files.createTempDirectory("sapwalk");
        Path copy = scratch.resolve(file.getFileName());
        try {
            NetworkFiles.write(network, copy);
            return Files.isRegularFile(file) && Files.mismatch(file, copy) < 0;
        } finally {
            Files.deleteIfExists(copy);
            Files.delete(scratch);
        }
    }
}
