package sapwalk.params;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import sapwalk.BadInputException;

/** Reads a parameter file, and puts the line in front of every fault. */
final class ParameterFile {
    /** The version of the format. A file without one has version 1. */
    static final int VERSION = 1;

    private static final Key<Integer> VERSION_KEY =
            new Key<>("version", Domain.whole(1, Integer.MAX_VALUE), 1, "The version of the file's format.");

    private record Entry(String name, @Nullable Object value, int line) {}

    private ParameterFile() {}

    /** Reads a file on top of {@code defaults}, which carry the loaded extensions. */
    static Parameters read(Path file, Parameters defaults) {
        String text = ParameterText.read(file);
        if (ParameterText.tidy(text)
                .lines()
                .map(String::strip)
                .allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
            LogManager.getLogger(ParameterFile.class)
                    .warn("{}: the parameter file is empty, so every key has its default.", file);
        }
        return parse(text, file.toString(), file.toAbsolutePath().resolveSibling(""), defaults);
    }

    static Parameters parse(String text, String source, Path base, Parameters defaults) {
        List<Entry> entries = entries(ParameterText.tidy(text), source, defaults.keyTable());
        // The version and the extensions come first, since they explain unknown keys. The sweep comes last, since
        // setting a key takes it out of the sweep.
        entries.sort(Comparator.comparing((Entry entry) -> !entry.name.equals(VERSION_KEY.name()))
                .thenComparing(entry -> !entry.name.equals(RequiredExtensions.SECTION))
                .thenComparing(entry -> entry.name.startsWith("sweep")));
        Parameters parameters = defaults;
        Set<String> seen = new HashSet<>();
        for (Entry entry : entries) {
            try {
                if (!seen.add(entry.name)) {
                    throw new BadInputException(entry.name + " is set twice. Remove one.");
                }
                if (entry.name.equals(VERSION_KEY.name())) {
                    requireKnown(VERSION_KEY.parse(entry.value));
                } else if (entry.name.equals(RequiredExtensions.SECTION)) {
                    parameters =
                            parameters.withKeys(parameters.keyTable().needing(RequiredExtensions.parse(entry.value)));
                    parameters.keyTable().extensions().warnOfChangedCode(source);
                } else {
                    parameters = parameters.with(entry.name, entry.value, base);
                }
            } catch (BadInputException fault) {
                throw fault.at(source + ", line " + entry.line);
            }
        }
        return parameters;
    }

    private static void requireKnown(int version) {
        if (version > VERSION) {
            throw new BadInputException("the file has format version " + version + ", and this sapwalk reads up to "
                    + VERSION + ". Use a newer sapwalk.");
        }
    }

    private static List<Entry> entries(String text, String source, KeyTable keys) {
        // JSON may be indented with tabs, which YAML forbids.
        boolean json = Pattern.compile("(\\s*+//.*+)*+\\s*+\\{\\s*+[\"/]")
                .matcher(text)
                .lookingAt();
        try (JsonParser parser = json ? PlainValues.jsonParser(text) : PlainValues.yamlParser(text)) {
            List<Entry> entries = new ArrayList<>();
            JsonToken first = parser.nextToken();
            if (first == JsonToken.START_OBJECT) {
                collect(parser, "", keys, entries);
            } else if (first != null && first != JsonToken.VALUE_NULL) {
                ParameterText.refuseTypingErrors(text, source, Integer.MAX_VALUE);
                throw new BadInputException(source + " is not a parameter file: it should hold lines like 'runs: 100'."
                        + " A network file goes after --network.");
            }
            if (parser.nextToken() != null) {
                throw new BadInputException(source + ", line " + line(parser)
                        + ": a second document starts here. Keep one scenario to a file.");
            }
            return entries;
        } catch (IOException broken) {
            throw syntaxError(json ? "" : text, source, broken);
        }
    }

    private static void collect(JsonParser parser, String prefix, KeyTable keys, List<Entry> entries)
            throws IOException {
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = spelt(prefix + parser.currentName().strip(), keys);
            int line = line(parser);
            if (parser.nextToken() == JsonToken.START_OBJECT
                    && (keys.isSection(name.replaceFirst("^sweep\\.", "")) || name.equals("sweep"))) {
                collect(parser, name + ".", keys, entries);
            } else {
                entries.add(new Entry(name, PlainValues.read(parser), line));
            }
        }
    }

    /** Returns a key or section, given in any case, as the manual spells it. */
    private static String spelt(String name, KeyTable keys) {
        return Stream.concat(Stream.of(VERSION_KEY), keys.all().stream())
                .flatMap(key -> Stream.of(key.name() + ".", "sweep." + key.name() + "."))
                .filter(known -> known.regionMatches(true, 0, name + ".", 0, name.length() + 1))
                .map(known -> known.substring(0, name.length()))
                .findFirst()
                .orElse(name);
    }

    private static int line(JsonParser parser) {
        return parser.currentTokenLocation().getLineNr();
    }

    private static BadInputException syntaxError(String yamlText, String source, IOException broken) {
        String problem = ": " + broken.getMessage();
        if (broken instanceof StreamConstraintsException) {
            return new BadInputException(
                    source + " is nested deeper than " + PlainValues.NESTING
                            + " levels or has a value too long, which are the limits. Check that it is the right file.",
                    broken);
        } else if (broken.getCause() instanceof MarkedYAMLException yaml && yaml.getProblemMark() != null) {
            int line = yaml.getProblemMark().getLine() + 1;
            ParameterText.refuseTypingErrors(yamlText, source, line);
            problem = ", line " + line + ": " + yaml.getProblem();
        } else if (broken instanceof JsonProcessingException json && json.getLocation() != null) {
            problem = ", line " + json.getLocation().getLineNr() + ": "
                    + json.getOriginalMessage().replaceFirst(" *\\([^(]*\\[Source.*", "");
        }
        return new BadInputException(source + problem + ". Check the indentation, colons and brackets there.", broken);
    }
}
