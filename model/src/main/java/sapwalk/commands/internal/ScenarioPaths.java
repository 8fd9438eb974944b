package sapwalk.commands.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import sapwalk.BadInputException;

/** Lets the folder of a fit or a result stand wherever a scenario's file is asked for. */
public final class ScenarioPaths {
    private ScenarioPaths() {}

    /** Returns the scenario in a folder, and any other path as it is. */
    public static Path resolve(Path fileOrFolder) {
        if (!Files.isDirectory(fileOrFolder)) {
            return fileOrFolder;
        }
        return Stream.of("scenario.yaml", "params.yaml")
                .map(fileOrFolder::resolve)
                .filter(Files::exists)
                .findFirst()
                .orElseThrow(
                        () -> new BadInputException("the folder " + fileOrFolder + " has no scenario.yaml, as a fit"
                                + " has, and no params.yaml, as a result has. Name a file in it."));
    }
}
