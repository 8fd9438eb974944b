package sapwalk.params;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/** Turns YAML or JSON into plain values and back. Scalars are read as text, so the ids 007 and "no" survive. */
final class PlainValues {
    static final int NESTING = 32;

    private static final StreamReadConstraints LIMITS =
            StreamReadConstraints.builder().maxNestingDepth(NESTING).build();

    /** JSON takes these characters as they are, while YAML refuses them or takes them for line ends. */
    private static final Pattern NOT_IN_YAML = Pattern.compile("[\\x7F-\\x9F\\x{2028}\\x{2029}\\x{FFFE}\\x{FFFF}]");

    private static final Pattern NEEDS_NO_QUOTES = Pattern.compile("(?!(?i)null$)[\\p{L}\\d/][\\p{L}\\d/._-]*");

    private PlainValues() {}

    static JsonParser yamlParser(String text) throws IOException {
        return YAMLFactory.builder()
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(YAMLParser.Feature.EMPTY_STRING_AS_NULL)
                .streamReadConstraints(LIMITS)
                .build()
                .createParser(text);
    }

    static JsonParser jsonParser(String text) throws IOException {
        return JsonFactory.builder()
                .enable(
                        JsonReadFeature.ALLOW_JAVA_COMMENTS,
                        JsonReadFeature.ALLOW_TRAILING_COMMA,
                        JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .streamReadConstraints(LIMITS)
                .build()
                .createParser(text);
    }

    /** Reads the value that starts at the parser's current token. */
    static @Nullable Object read(JsonParser parser) throws IOException {
        if (parser instanceof YAMLParser yaml && yaml.isCurrentAlias()) {
            throw new JsonParseException(parser, "the alias *" + parser.getText() + " must be written out");
        }
        if (parser.isExpectedStartArrayToken()) {
            List<@Nullable Object> list = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                list.add(read(parser));
            }
            return list;
        }
        if (parser.isExpectedStartObjectToken()) {
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                parser.nextToken();
                map.put(name, read(parser));
            }
            return map;
        }
        return parser.hasToken(JsonToken.VALUE_NULL) ? null : parser.getText();
    }

    /** Reads a value from the command line. Bare text is taken whole, since a path may hold '#' or ': '. */
    static @Nullable Object parseValue(String name, String text) {
        String value = text.strip();
        if (value.isEmpty() || value.equals("~") || value.equalsIgnoreCase("null")) {
            return null;
        }
        if ("[{\"'".indexOf(value.charAt(0)) < 0) {
            return value;
        }
        try (JsonParser parser = yamlParser(value)) {
            parser.nextToken();
            Object plain = read(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "text after the value");
            }
            return plain;
        } catch (IOException broken) {
            throw new BadInputException(
                    "cannot read '" + value + "' as a value of " + name + ". Check its brackets and quotes.", broken);
        }
    }

    /** Writes a plain value on one line, in YAML's flow style. */
    static String inline(@Nullable Object plain) {
        if (plain instanceof List<?> list) {
            return list.stream().map(PlainValues::inline).collect(Collectors.joining(", ", "[", "]"));
        }
        if (plain instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> inline(entry.getKey()) + ": " + inline(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (plain instanceof BigDecimal number) {
            return number.toPlainString();
        }
        String text = String.valueOf(plain);
        boolean bare = plain == null
                || plain instanceof Number
                || NEEDS_NO_QUOTES.matcher(text).matches();
        return bare ? text : quoted(text);
    }

    private static String quoted(String text) {
        String escaped = new String(JsonStringEncoder.getInstance().quoteAsString(text));
        return '"'
                + NOT_IN_YAML
                        .matcher(escaped)
                        .replaceAll(found ->
                                "\\\\u%04X".formatted((int) found.group().charAt(0)))
                + '"';
    }
}
