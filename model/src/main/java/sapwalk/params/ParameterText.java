package sapwalk.params;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sapwalk.BadInputException;
import sapwalk.internal.DecodingReader;
import sapwalk.internal.FileErrors;

/** The text of a parameter file as editors save it, and the typing errors that people make in it. */
final class ParameterText {
    /** Holds the largest sweep, written out. */
    private static final int MOST_CHARS = 3_000_000;

    private static final Pattern INDENT = Pattern.compile("(?m)^[ \\u00A0]*\\u00A0");
    private static final Pattern WITHOUT_COLON = Pattern.compile("\\s*([\\w.]+)\\s*(?:=|:(?=\\S))\\s*(\\S.{0,40})");
    private static final Pattern KEY = Pattern.compile("[^#]*:(\\s.*)?");

    private ParameterText() {}

    static String read(Path file) {
        try (InputStream in = Files.newInputStream(file);
                Reader reader = new DecodingReader(in, Optional.empty())) {
            StringBuilder text = new StringBuilder();
            char[] buffer = new char[1 << 13];
            for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
                if (text.append(buffer, 0, count).length() > MOST_CHARS) {
                    throw new BadInputException("a parameter file may have up to " + MOST_CHARS + " characters.");
                }
            }
            return text.toString();
        } catch (BadInputException fault) {
            throw new BadInputException(
                    file + ": " + fault.getMessage() + " A network file goes after --network.", fault);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    /** Removes what cannot be seen and has no meaning: marks, tabs after a key or value, and no-break spaces. */
    static String tidy(String text) {
        String plain = text.replace("\uFEFF", "").replace("\u001A", "").replace(":\u00A0", ": ");
        return INDENT.matcher(plain)
                .replaceAll(indent -> " ".repeat(indent.group().length()))
                .lines()
                .map(line -> line.stripTrailing()
                        .replaceFirst("^([ \\w.]+:)[ \\t]+", "$1 ")
                        .replaceFirst("\\t+#", " #"))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    /** Throws the cause of a fault that YAML's parser only notices later, at {@code lastLine}. */
    static void refuseTypingErrors(String text, String source, int lastLine) {
        List<String> lines = text.lines().toList();
        boolean hasKeys = lines.stream().anyMatch(KEY.asMatchPredicate());
        for (int i = 0; i < Math.min(lastLine, lines.size()); i++) {
            String line = lines.get(i);
            Matcher assignment = WITHOUT_COLON.matcher(line);
            String place = source + ", line " + (i + 1) + ": ";
            if (line.matches(" *\\t.*") && !line.strip().startsWith("#")) {
                throw new BadInputException(place + "YAML does not allow a tab here. Indent with spaces.");
            }
            if (assignment.matches()) {
                throw new BadInputException(place + "a key needs a colon and a space after it. Write '"
                        + assignment.group(1) + ": " + assignment.group(2) + "'.");
            }
            if (hasKeys
                    && line.matches("[\\p{L}\\p{N}].*")
                    && !KEY.matcher(line).matches()) {
                throw new BadInputException(
                        place + "this is not a line like 'runs: 100'. If it is a title or a remark, put # before it.");
            }
        }
    }
}
