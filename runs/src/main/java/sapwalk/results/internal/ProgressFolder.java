package sapwalk.results.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The folder {@code progress/} inside a result folder, where an unfinished result grows. */
public final class ProgressFolder {
    static final String NAME = "progress";

    /** What sapwalk writes there: drafts of files, rows and runs that workers saved, and the state that names them. */
    private static final Pattern OWN = Pattern.compile(".*\\.(part|rows)|run-\\d+-\\d+\\.bin|manifest\\.json");

    private final Path path;

    ProgressFolder(Path resultFolder) {
        path = resultFolder.resolve(NAME);
    }

    public Path path() {
        return path;
    }

    public Path stateFile() {
        return path.resolve("state.bin");
    }

    /** Returns the folder of the drafts that need their final names already, such as a scenario and its network. */
    public Path wholeFiles() {
        return path.resolve("files.d.part");
    }

    /** Notes whether the work ended at a fault that the user must mend. Other work may then take its place. */
    public void setFailed(boolean failed) throws IOException {
        if (failed) {
            Files.write(failedMark(), new byte[0]);
        } else {
            Files.deleteIfExists(failedMark());
        }
    }

    boolean hasFailed() {
        return Files.exists(failedMark());
    }

    private Path failedMark() {
        return path.resolve("failed.mark.part");
    }

    /** Deletes sapwalk's own files, and the folder unless it has others. */
    void delete() throws IOException {
        // Without its state first, whatever a kill leaves is never taken for progress.
        if (Files.isDirectory(path)) {
            Files.deleteIfExists(stateFile());
        }
        delete(wholeFiles(), name -> true);
        delete(path, OWN.asMatchPredicate());
    }

    private static void delete(Path folder, Predicate<String> isOwn) throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    if (isOwn.test(String.valueOf(file.getFileName()))) {
                        Files.delete(file);
                    }
                }
            }
            // This fails, as it should, if anything is left.
            folder.toFile().delete();
        }
    }
}
