package sapwalk.results.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.FileErrors;

/**
 * A result folder's {@code manifest.json}. It is streamed, since starting Jackson's data binding takes as long as a
 * small batch.
 *
 * @param seconds the time spent simulating, summed over resumed attempts
 * @param files the CRC-32 of each file of the result, by its name; none in a folder of an earlier sapwalk
 * @param report the same for the report and its figures; absent where an earlier sapwalk did not list those
 * @param failedPoints the points of a sweep that could not be done, by their swept values
 */
public record Manifest(
        boolean complete,
        Identity identity,
        int threads,
        String started,
        double seconds,
        Map<String, String> files,
        Optional<Map<String, String>> report,
        Map<String, FailedPoint> failedPoints) {
    public static final String FILE = "manifest.json";

    /** The version of the result folder's format. */
    private static final int VERSION = 1;

    static Manifest begun(Identity identity, int threads) {
        return new Manifest(
                false, identity, threads, Instant.now().toString(), 0, Map.of(), Optional.of(Map.of()), Map.of());
    }

    /** Returns that of an unfinished result, which is to replace these files. */
    Manifest unfinished(Identity as, Map<String, String> replaced) {
        return new Manifest(false, as, threads, started, seconds, replaced, Optional.of(Map.of()), Map.of());
    }

    Manifest withReport(Map<String, String> checksums) {
        return new Manifest(complete, identity, threads, started, seconds, files, Optional.of(checksums), failedPoints);
    }

    public static String programVersion() {
        return Objects.requireNonNullElse(Manifest.class.getPackage().getImplementationVersion(), "development");
    }

    public void write(Path folder) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(bytes).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("formatVersion", VERSION);
            json.writeStringField("programVersion", programVersion());
            json.writeBooleanField("complete", complete);
            writeMap(json, "settings", identity.settings());
            writeMap(json, "inputChecksums", identity.checksums());
            writeMap(json, "outputChecksums", files);
            if (report.isPresent()) {
                writeMap(json, "reportChecksums", report.get());
            }
            if (!failedPoints.isEmpty()) {
                writeFailedPoints(json, "failedPoints", FailedPoint::cause);
                writeFailedPoints(json, "networksKept", point -> point.kept().networks());
                writeFailedPoints(json, "runsKept", point -> point.kept().runs());
            }
            json.writeNumberField("threads", threads);
            json.writeObjectFieldStart("timings");
            json.writeStringField("started", started);
            json.writeNumberField("seconds", Math.rint(1000 * seconds) / 1000);
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        AtomicFiles.write(folder.resolve(FILE), bytes.toByteArray());
    }

    /** Returns the folder's manifest, if it has one. */
    public static Optional<Manifest> read(Path folder) {
        Path file = folder.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            Map<String, String> top = new HashMap<>();
            Map<String, Map<String, String>> sections = new HashMap<>();
            parse(file, top, sections);
            int version = Integer.parseInt(top.getOrDefault("formatVersion", ""));
            if (version > VERSION) {
                throw new BadInputException(folder + " has format version " + version
                        + ", and this sapwalk reads up to " + VERSION + ". Use a newer sapwalk.");
            }
            Map<String, String> timings = sections.getOrDefault("timings", Map.of());
            return Optional.of(new Manifest(
                    Boolean.parseBoolean(top.get("complete")),
                    new Identity(
                            sections.getOrDefault("settings", Map.of()),
                            sections.getOrDefault("inputChecksums", Map.of())),
                    Integer.parseInt(top.getOrDefault("threads", "")),
                    timings.getOrDefault("started", ""),
                    Double.parseDouble(timings.getOrDefault("seconds", "")),
                    sections.getOrDefault("outputChecksums", Map.of()),
                    Optional.ofNullable(sections.get("reportChecksums")),
                    readFailedPoints(sections)));
        } catch (JsonProcessingException | NumberFormatException foreign) {
            throw new BadInputException(
                    file + " is damaged, or is not sapwalk's. Choose another folder with --out.", foreign);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    private void writeFailedPoints(JsonGenerator json, String section, Function<FailedPoint, ?> field)
            throws IOException {
        Map<String, String> texts = new LinkedHashMap<>();
        failedPoints.forEach(
                (values, point) -> texts.put(values, field.apply(point).toString()));
        writeMap(json, section, texts);
    }

    private static Map<String, FailedPoint> readFailedPoints(Map<String, Map<String, String>> sections) {
        Map<String, String> networks = sections.getOrDefault("networksKept", Map.of());
        Map<String, String> runs = sections.getOrDefault("runsKept", Map.of());
        Map<String, FailedPoint> points = new LinkedHashMap<>();
        sections.getOrDefault("failedPoints", Map.of()).forEach((values, cause) -> {
            PointSize kept = new PointSize(
                    Integer.parseInt(networks.getOrDefault(values, "0")),
                    Long.parseLong(runs.getOrDefault(values, "0")));
            points.put(values, new FailedPoint(cause, kept));
        });
        return points;
    }

    private static void parse(Path file, Map<String, String> top, Map<String, Map<String, String>> sections)
            throws IOException {
        try (JsonParser json = new JsonFactory().createParser(Files.readAllBytes(file))) {
            Map<String, String> current = top;
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token == JsonToken.START_OBJECT && json.currentName() != null) {
                    current = sections.computeIfAbsent(json.currentName(), name -> new LinkedHashMap<>());
                } else if (token == JsonToken.END_OBJECT) {
                    current = top;
                } else if (token.isScalarValue()) {
                    current.put(String.valueOf(json.currentName()), json.getText());
                }
            }
        }
    }

    private static void writeMap(JsonGenerator json, String name, Map<String, String> map) throws IOException {
        json.writeObjectFieldStart(name);
        for (Map.Entry<String, String> entry : map.entrySet()) {
            json.writeStringField(entry.getKey(), entry.getValue());
        }
        json.writeEndObject();
    }
}
