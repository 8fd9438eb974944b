package sapwalk.runs;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Looks into result folders. */
public final class Folders {
    public static final Path PARAMS = Path.of(System.getProperty("sapwalk.root"), "params");

    private Folders() {}

    /** Returns the text of every table by its file name. */
    public static Map<String, String> tables(Path folder) throws IOException {
        Map<String, String> tables = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".csv")).toList()) {
                tables.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return tables;
    }

    /** Takes from a finished folder what the first release did not write. */
    public static void makeReleased(Path folder) throws IOException {
        Path manifest = folder.resolve("manifest.json");
        Files.writeString(manifest, Files.readString(manifest).replaceAll("\"(output|report)Checksums\"[^}]*},", ""));
        Files.delete(folder.resolve("sums.bin"));
    }

    public static Path copy(Path folder, Path to) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                Files.copy(file, to.resolve(folder.relativize(file)));
            }
        }
        return to;
    }
}
