package sapwalk.gui.internal.state;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectStreamConstants;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import sapwalk.BadInputException;
import sapwalk.commands.internal.ScenarioPaths;
import sapwalk.internal.DecodingReader;
import sapwalk.internal.FileErrors;

/**
 * A file to open, and what it holds. The kind only chooses the reader, which then judges the file.
 *
 * @param name what the user chose, which may be the file's folder
 */
public record InputFile(Kind kind, Path file, String name) {
    public enum Kind {
        SCENARIO,
        NETWORK,
        CHECKPOINT
    }

    private static final int HEAD = 1 << 16;
    private static final int LINES_JUDGED = 3;

    /** A key, an item of a list, or a document's start. */
    private static final Pattern YAML_LINE = Pattern.compile("\\s*+([\\w.\"']++ ?:(\\s.*)?|- .*|---.*)");

    /** The lists of node-link JSON, and the ids of Amazon's records. */
    private static final Pattern JSON_OF_A_NETWORK =
            Pattern.compile("\"(nodes|links|edges)\"\\s*+:\\s*+\\[|[\"']asin[\"']\\s*+:");

    /** Takes a file, or a folder that {@code sapwalk fit} or a batch has written. */
    public static InputFile of(Path path) {
        Path name = path.toAbsolutePath().normalize().getFileName();
        return Files.isDirectory(path)
                ? new InputFile(Kind.SCENARIO, ScenarioPaths.resolve(path), String.valueOf(name))
                : new InputFile(kindOf(path), path, String.valueOf(name));
    }

    public static InputFile ofNetwork(Path file) {
        return new InputFile(Kind.NETWORK, file, String.valueOf(file.getFileName()));
    }

    /** Adds a warning if this file is a result's scenario, and something else took part in that result. */
    public LoadedModel explain(LoadedModel opened) {
        LoadedModel explained = opened;
        Path after = file.resolveSibling("params-after.yaml");
        if (file.endsWith("params.yaml") && Files.exists(after)) {
            explained = explained.withWarning(
                    "This is the first scenario of a comparison. For the second, open " + after + ".");
        }
        return opened.parameters().hadOutsideCode()
                ? explained.withWarning("A Java program added code of its own to this batch. The runs here lack it.")
                : explained;
    }

    private static Kind kindOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".checkpoint")) {
            return Kind.CHECKPOINT;
        }
        // A pipe can be read only once.
        if (name.endsWith(".yaml") || name.endsWith(".yml") || !Files.isRegularFile(file)) {
            return Kind.SCENARIO;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(HEAD);
            return isCheckpoint(head) ? Kind.CHECKPOINT : isScenario(head) ? Kind.SCENARIO : Kind.NETWORK;
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    private static boolean isCheckpoint(byte[] head) {
        try (DataInputStream in = new DataInputStream(new GZIPInputStream(new ByteArrayInputStream(head)))) {
            return in.readShort() == ObjectStreamConstants.STREAM_MAGIC;
        } catch (IOException notPacked) {
            return false;
        }
    }

    private static boolean isScenario(byte[] head) {
        StringWriter text = new StringWriter();
        try (Reader reader = new DecodingReader(new ByteArrayInputStream(head), Optional.empty())) {
            reader.transferTo(text);
        } catch (IOException | BadInputException notText) {
            return false;
        }
        String[] lines = text.toString()
                .lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("#") && !line.startsWith("//"))
                .limit(LINES_JUDGED)
                .toArray(String[]::new);
        if (lines.length > 0 && lines[0].startsWith("{")) {
            return !JSON_OF_A_NETWORK.matcher(text.getBuffer()).find();
        }
        return lines.length > 0 && Stream.of(lines).allMatch(YAML_LINE.asMatchPredicate());
    }
}
