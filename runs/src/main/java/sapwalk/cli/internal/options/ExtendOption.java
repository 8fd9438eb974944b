package sapwalk.cli.internal.options;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.commands.internal.ScenarioPaths;
import sapwalk.params.Parameters;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Analysis;

/** The option {@code --extend}, and the folder that it means without {@code --out}. */
public final class ExtendOption {
    @Option(
            names = "--extend",
            description = "Give a finished result more runs, networks or sweep values, and reuse its work.")
    private boolean given;

    public Rework.Extending extending(@Nullable String precision) {
        if (given && precision != null) {
            throw new BadInputException(
                    "--precision chooses the size of a result by itself. With --extend, give --runs or --networks.");
        }
        return given
                ? Rework.Extending.ASKED
                : precision == null ? Rework.Extending.NOT_ASKED : Rework.Extending.IMPOSSIBLE;
    }

    /** Returns the result folder that was given as the scenario, or else the one beside the usual folder that can grow. */
    static Path findFolder(Path input, Analysis analysis) {
        Identity identity = analysis.identity();
        Parameters parameters = requireNonNull(analysis.computation().parameters());
        Path file = ScenarioPaths.resolve(input);
        if (file.endsWith(ResultFile.PARAMETERS.name()) && Files.exists(file.resolveSibling(Manifest.FILE))) {
            return Objects.requireNonNullElse(file.getParent(), Path.of("."));
        }
        Path usual = ResultOptions.usualFolder(input, identity);
        if (Files.exists(usual)) {
            return usual;
        }
        String stem = String.valueOf(usual.getFileName()).replaceFirst("[^-]*$", "");
        List<Path> found = Stream.ofNullable(usual.resolveSibling("").toFile().listFiles())
                .flatMap(Stream::of)
                .filter(folder -> folder.getName().startsWith(stem))
                .map(File::toPath)
                .filter(folder -> EarlierResult.canGrow(folder, parameters, identity))
                .sorted()
                .toList();
        if (found.size() != 1) {
            throw new BadInputException((found.isEmpty()
                            ? "no folder " + usual.resolveSibling(stem + "*")
                                    + " holds a smaller result of this scenario"
                            : "several folders could be extended: " + found)
                    + ". Name the one to extend with --out.");
        }
        return found.get(0);
    }
}
