package sapwalk.cli.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import sapwalk.BadInputException;
import sapwalk.params.Parameters;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFolder;
import sapwalk.results.internal.Rework;

/** The option {@code --extend}, and the folder that it means without {@code --out}. */
final class ExtendOption {
    @Option(
            names = "--extend",
            description = "Give a finished result more runs, networks or sweep values, and reuse its work.")
    private boolean given;

    Rework.Extending extending(@Nullable String precision) {
        if (given && precision != null) {
            throw new BadInputException(
                    "--precision chooses the size of a result by itself. With --extend, give --runs or --networks.");
        }
        return given
                ? Rework.Extending.ASKED
                : precision == null ? Rework.Extending.NOT_ASKED : Rework.Extending.IMPOSSIBLE;
    }

    /** Returns the folder of the parameter file, or else the one beside the usual folder that can be extended. */
    static Path findFolder(Path usual, Optional<Path> file, Parameters parameters, Identity identity) {
        Optional<Path> around = file.filter(named -> named.endsWith(ResultFolder.PARAMETERS))
                .map(named -> named.resolveSibling(".").normalize())
                .map(folder -> folder.toString().isEmpty() ? Path.of(".") : folder)
                .filter(folder -> Files.exists(folder.resolve(Manifest.FILE)));
        if (around.isPresent() || Files.exists(usual)) {
            return around.orElse(usual);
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
