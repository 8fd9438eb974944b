package sapwalk.network.io.internal.formats;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Words;

/** Reads what Python prints for a dict by rewriting it as JSON. Nothing is evaluated. */
final class PythonLiteral {
    /** Takes the single quotes and escapes of Python's strings, and so all of JSON too. */
    static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
            .enable(JsonReadFeature.ALLOW_BACKSLASH_ESCAPING_ANY_CHARACTER)
            .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(Limits.NESTING)
                    .maxStringLength(Limits.LINE_LENGTH)
                    .build())
            .build();

    private static final String PUNCTUATION = "{}[](),: \t'\"";
    private static final Pattern CODE_POINT =
            Pattern.compile("\\\\(?:x(\\p{XDigit}{2})|U00((?:0\\p{XDigit}|10)\\p{XDigit}{4}))");

    private final String text;
    private final StringBuilder json = new StringBuilder();
    private int at;

    private PythonLiteral(String text) {
        this.text = text;
    }

    static JsonParser parser(String literal) throws IOException {
        return JSON.createParser(new PythonLiteral(literal).toJson());
    }

    /** Returns the entries of a dict that are not lists or dicts themselves. */
    static Map<String, String> flatDictionary(String literal) throws IOException {
        try (JsonParser parser = parser(literal)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw notADictionary(literal);
            }
            Map<String, String> entries = new LinkedHashMap<>();
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String name = parser.currentName();
                JsonToken value = parser.nextToken();
                // NumPy's numbers print as calls, such as np.float64(-1.0), and arrive here as lists of one.
                boolean wrapped = value == JsonToken.START_ARRAY && literal.contains(name + "': np.");
                if (wrapped ? parser.nextToken().isScalarValue() : value == JsonToken.VALUE_STRING) {
                    entries.put(name, parser.getText());
                }
                if (wrapped) {
                    parser.nextToken();
                }
                parser.skipChildren();
            }
            return entries;
        } catch (JsonProcessingException broken) {
            throw notADictionary(literal);
        }
    }

    private static BadInputException notADictionary(String literal) {
        return new BadInputException(Words.quote(literal) + " is not a dict such as {'weight': -1}. Correct it.");
    }

    private String toJson() {
        while (at < text.length()) {
            char c = text.charAt(at);
            if (c == '\'' || c == '"') {
                copyString(c);
            } else if (PUNCTUATION.indexOf(c) >= 0) {
                json.append(c == '(' ? '[' : c == ')' ? ']' : c);
                at++;
            } else {
                quoteWord();
            }
        }
        return json.toString();
    }

    private void copyString(char quote) {
        json.append(text.charAt(at++));
        while (at < text.length() && text.charAt(at) != quote) {
            Matcher escape = text.charAt(at) == '\\' ? CODE_POINT.matcher(text).region(at, text.length()) : null;
            if (escape != null && escape.lookingAt()) {
                int codePoint = Integer.parseInt(escape.group(escape.group(1) != null ? 1 : 2), 16);
                Character.toString(codePoint).chars().forEach(unit -> json.append(String.format("\\u%04x", unit)));
                at = escape.end();
            } else {
                int end = Math.min(text.length(), at + (escape == null ? 1 : 2));
                json.append(text, at, end);
                at = end;
            }
        }
        if (at++ < text.length()) {
            json.append(quote);
        }
    }

    /** Numbers and constants become text. A word that leads a string or a call, as in u'...', is dropped. */
    private void quoteWord() {
        int start = at;
        while (at < text.length() && PUNCTUATION.indexOf(text.charAt(at)) < 0) {
            at++;
        }
        String word = text.substring(start, at);
        if (at == text.length() || "'\"(".indexOf(text.charAt(at)) < 0) {
            json.append(word.equals("None") ? "null" : '"' + word + '"');
        }
    }
}
