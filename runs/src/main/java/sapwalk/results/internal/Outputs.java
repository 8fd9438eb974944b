package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.logging.log4j.LogManager;
import sapwalk.internal.FileErrors;

/** The files of a finished result, held to the checksums of its manifest. */
final class Outputs {

    private static final String MEANT_TO_BE_EDITED = "scenario.yaml";
    private static final Pattern FIGURE = Pattern.compile("figures/([\\w-]+)\\.(?:png|svg)");

    private final Path folder;
    private final Map<String, String> settings;
    private final Map<String, String> checksums;

    Outputs(Path folder, Manifest manifest) {
        this.folder = folder;
        settings = manifest.identity().settings();
        // A manifest may come from anywhere, and must not lead out of its folder.
        checksums = new TreeMap<>(manifest.files());
        checksums.keySet().removeIf(name -> !name.matches("\\w[\\w.-]*"));
    }

    static String checksum(Draft.Mark whole) {
        return HexFormat.of().toHexDigits((int) whole.checksum());
    }

    /** Returns what is wrong with each file that is gone or has changed. The sums are not needed to read a result. */
    List<String> faults() {
        return checksums.keySet().stream()
                .filter(name -> !name.equals(KeptSums.FILE) && !isIntact(name))
                .filter(name -> !name.equals(MEANT_TO_BE_EDITED) || !Files.exists(folder.resolve(name)))
                .map(name -> folder.resolve(name) + (Files.exists(folder.resolve(name)) ? " has changed" : " is gone"))
                .toList();
    }

    boolean isIntact(String name) {
        Path file = folder.resolve(name);
        try {
            return Files.isRegularFile(file) && checksum(Draft.of(file)).equals(checksums.get(name));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Returns the files that another result in this folder is to replace or remove. */
    Map<String, String> toReplace() {
        if (!checksums.isEmpty()) {
            return checksums;
        }
        // An earlier sapwalk listed no files. Only a single network's tables by product can be lacking in a larger
        // batch.
        Map<String, String> unlisted = new TreeMap<>(Map.of(ResultFolder.PARAMETERS, ""));
        if (settings.getOrDefault("networks", "").equals("1")) {
            boolean compares = settings.containsValue("compare");
            (compares ? List.of("changes.csv", "changes-categories.csv") : List.of("visits.csv", "sales.csv"))
                    .forEach(name -> unlisted.put(name, ""));
        }
        return unlisted;
    }

    /** Copies the files that have changed, since the changes may be a user's work. */
    void keepChanged() throws IOException {
        for (String name : checksums.keySet()) {
            if (Files.isRegularFile(folder.resolve(name)) && !name.equals(KeptSums.FILE) && !isIntact(name)) {
                Path copy = folder.resolve("changed-" + name);
                for (int number = 2; Files.exists(copy); number++) {
                    copy = folder.resolve("changed-" + number + "-" + name);
                }
                Files.copy(folder.resolve(name), copy);
                LogManager.getLogger(Outputs.class).warn("{} had changed, and is kept as {}.", name, copy);
            }
        }
    }

    /** Deletes the report with its figures, and the files that the new result does not have. */
    void removeAllBut(Set<String> kept) throws IOException {
        Path report = folder.resolve("report.html");
        if (Files.isRegularFile(report)) {
            Matcher figure = FIGURE.matcher(Files.readString(report, ISO_8859_1));
            while (figure.find()) {
                Files.deleteIfExists(folder.resolve("figures/" + figure.group(1) + ".png"));
                Files.deleteIfExists(folder.resolve("figures/" + figure.group(1) + ".svg"));
            }
            Files.delete(report);
        }
        for (String name : checksums.keySet()) {
            // The command that is to finish after a kill may name params.yaml.
            if (!kept.contains(name) && !name.equals(ResultFolder.PARAMETERS)) {
                Files.deleteIfExists(folder.resolve(name));
            }
        }
    }
}
