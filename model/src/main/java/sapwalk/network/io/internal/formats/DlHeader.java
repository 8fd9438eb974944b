package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** What a UCINET DL file declares before {@code data:}. Its sides are the rows and the columns. */
final class DlHeader {
    private static final Pattern DATA = Pattern.compile("(?i)(.*?)\\bdata\\s*:(.*)");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|[^\\s,]+");
    private static final Pattern SETTING = Pattern.compile(
            "(?i)\\b(n[rcm]?|nmat)(?:\\s*=\\s*|[ ,]+)(\\d+)\\b|\\b(format|diag)(?:onal)?(?:\\s*=\\s*|\\s+)(\\w+)");
    private static final Pattern EMBEDDED =
            Pattern.compile("(?i)\\b(?:(row|col)\\w*[ \\t]+)?labels[\\s=]+embedded\\s*:?");
    private static final Pattern LABELS =
            Pattern.compile("(?i)\\b(?:(row|col|level|matrix)(?:umn)?[ \\t]+)?labels\\s*:");
    private static final Pattern FORMAT =
            Pattern.compile("fullmatrix|fm|(lower|upper)half(matrix)?|[lu]h|(edge|node)list[12]?|[en]l[12]");

    private final Map<String, String> settings = new HashMap<>();
    private final Set<String> embedded = new HashSet<>();
    private final Map<String, List<String>> labels = new HashMap<>();
    private final List<String> firstData;
    private final String format;

    DlHeader(Lines lines) throws IOException {
        StringBuilder text = new StringBuilder();
        Matcher data = DATA.matcher("");
        while (!data.matches()) {
            String line = lines.next();
            if (line == null) {
                throw new BadInputException("a UCINET DL file has 'data:' above its values. Add that line.");
            }
            text.append(data.reset(line).matches() ? data.group(1) : line).append('\n');
        }
        firstData = words(data.group(2));
        readLabels(EMBEDDED.matcher(text).replaceAll(found -> {
            embedded.add(lower(found.group(1)));
            return "\n";
        }));
        format = settings.getOrDefault("format", "fullmatrix");
        if (!FORMAT.matcher(format).matches()) {
            throw new BadInputException("the UCINET format " + Words.quote(format) + " is not read. Export the"
                    + " network as FULLMATRIX, EDGELIST1 or NODELIST1.");
        }
    }

    static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) == null ? 0 : 1))
                .toList();
    }

    private void readLabels(String text) {
        int top = LABELS.split(text, -1)[0].length();
        String lists = SETTING.matcher(text).replaceAll(found -> {
            if (found.start() > top && !found.group().contains("=")) {
                return "$0";
            }
            int name = found.group(1) == null ? 3 : 1;
            settings.put(lower(found.group(name)).replace("nmat", "nm"), lower(found.group(name + 1)));
            return "\n";
        });
        String[] parts = LABELS.split(lists, -1);
        Matcher section = LABELS.matcher(lists);
        for (int part = 1; section.find(); part++) {
            labels.put(lower(section.group(1)).replace("matrix", "level"), words(parts[part]));
        }
    }

    /** Returns the values that stand on the line of {@code data:}. */
    List<String> firstData() {
        return firstData;
    }

    boolean isMatrix() {
        return !format.startsWith("e") && !isNodeList();
    }

    boolean isNodeList() {
        return format.startsWith("n");
    }

    boolean hasEntry(int row, int column) {
        return row == column
                ? !settings.getOrDefault("diag", "").startsWith("a")
                : !format.startsWith(row < column ? "l" : "u");
    }

    int levels() {
        return Limits.declaredNodes(NumberText.natural(settings.getOrDefault("nm", "1"), "the number of matrices"));
    }

    String levelName(int level) {
        List<String> names = labels.getOrDefault("level", List.of());
        return level < names.size() ? names.get(level) : "";
    }

    int size(boolean ofRows) {
        String size = settings.getOrDefault(ofRows ? "nr" : "nc", settings.getOrDefault("n", ""));
        if (NumberText.whole(size) < 1) {
            throw new BadInputException("a UCINET DL file starts with its number of nodes, as in 'dl n=5'. Add that.");
        }
        return Limits.declaredNodes(NumberText.whole(size));
    }

    long nodes() {
        return size(true) + (isTwoMode() ? size(false) : 0L);
    }

    /** Tells whether the data has the labels of a side, and not their numbers. */
    boolean embeds(boolean ofRows) {
        return embedded.contains("") || embedded.contains(ofRows ? "row" : "col");
    }

    /** Returns the ids of a side: its labels, none if the data brings them, or else numbers. */
    List<String> ids(boolean ofRows) {
        List<String> given = labels(ofRows);
        if (embeds(ofRows) || (given.size() == size(ofRows) && new HashSet<>(given).size() == given.size())) {
            return given;
        }
        if (!given.isEmpty()) {
            throw new BadInputException("it should list " + Words.count(size(ofRows), "different label") + ", not "
                    + new HashSet<>(given).size() + ". Correct them, with quotes around any that has spaces.");
        }
        if (embeds(!ofRows) && !isTwoMode()) {
            throw new BadInputException(
                    "only one side's labels are embedded. Write 'labels embedded', and embed both.");
        }
        String side = isTwoMode() ? (ofRows ? "L" : "R") : "";
        return Vertices.numbered(size(ofRows)).stream()
                .map(number -> side + number)
                .toList();
    }

    private List<String> labels(boolean ofRows) {
        return Stream.of(ofRows ? "row" : "col", "", settings.containsKey("n") ? (ofRows ? "col" : "row") : "")
                .map(labels::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
    }

    private boolean isTwoMode() {
        return format.endsWith("2")
                || (!settings.containsKey("n")
                        && (size(true) != size(false) || !labels(true).equals(labels(false))));
    }

    private static String lower(@Nullable String word) {
        return word == null ? "" : word.toLowerCase(Locale.ROOT);
    }
}
