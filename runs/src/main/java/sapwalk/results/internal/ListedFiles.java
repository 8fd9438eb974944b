package sapwalk.results.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.logging.log4j.LogManager;
import sapwalk.internal.FileErrors;

/**
 * The files that a manifest lists. Only a listed file that still has its checksum is sapwalk's to replace or delete. Any
 * other may hold a user's work.
 */
final class ListedFiles {
    /** Stands for the checksum of a file that an earlier sapwalk may have written, but did not list. */
    static final String UNKNOWN = "";

    private final Path folder;
    private final Map<String, String> checksums;

    ListedFiles(Path folder, Map<String, String> checksums) {
        this.folder = folder;
        this.checksums = new TreeMap<>(checksums);
        // A manifest may come from anywhere, and must not lead out of its folder.
        this.checksums.keySet().removeIf(name -> !name.matches("(" + ResultFolder.FIGURES + "/)?[\\w-][\\w.-]*"));
    }

    /** Returns all files of a result. Earlier versions of sapwalk listed none, or left out the report and scenarios. */
    static Map<String, String> allOf(Manifest result, List<ResultFile> declared) {
        Map<String, String> files = new TreeMap<>(result.files());
        result.report().ifPresent(files::putAll);
        if (result.report().isEmpty()) {
            files.put(ResultFolder.REPORT, UNKNOWN);
            declared.stream()
                    .filter(file -> result.files().isEmpty() || file.use() == ResultFile.Use.EDITABLE)
                    .forEach(file -> files.putIfAbsent(file.name(), UNKNOWN));
        }
        return files;
    }

    /** Says which files are gone or have changed. The sums are not needed to read a result. */
    List<String> faults(List<ResultFile> declared) {
        List<String> editable = declared.stream()
                .filter(file -> file.use() == ResultFile.Use.EDITABLE)
                .map(ResultFile::name)
                .toList();
        return names().stream()
                .filter(name -> !name.equals(KeptSums.FILE))
                .filter(name -> editable.contains(name) ? !Files.exists(folder.resolve(name)) : !isIntact(name))
                .map(folder::resolve)
                .map(file -> file + (Files.exists(file) ? " has changed" : " is gone"))
                .toList();
    }

    Set<String> names() {
        return checksums.keySet();
    }

    boolean isIntact(String name) {
        return holds(name, checksums.getOrDefault(name, UNKNOWN));
    }

    /** Tells whether writing a file with this checksum would lose something that is not sapwalk's. */
    boolean isInTheWay(String name, String newChecksum) {
        return Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)
                && !isIntact(name)
                && !holds(name, newChecksum);
    }

    private boolean holds(String name, String checksum) {
        Path file = folder.resolve(name);
        try {
            return !checksum.equals(UNKNOWN)
                    && Files.isRegularFile(file)
                    && Draft.of(file).checksum().equals(checksum);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Copies a file that may hold a user's changes to a name that no result uses. */
    void keepCopy(String name) throws IOException {
        Path file = folder.resolve(name);
        Path copy = file.resolveSibling("changed-" + file.getFileName());
        for (int number = 2; Files.exists(copy); number++) {
            copy = file.resolveSibling("changed-" + number + "-" + file.getFileName());
        }
        Files.copy(file, copy);
        String why = checksums.getOrDefault(name, UNKNOWN).equals(UNKNOWN)
                ? "has no checksum to show that it is unchanged"
                : "had changed";
        LogManager.getLogger(ListedFiles.class).warn("{} {}, and is kept as {}.", name, why, copy);
    }
}
