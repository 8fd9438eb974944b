package sapwalk.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** A document as plain text, with wrapped paragraphs and aligned tables. */
public final class Terminal implements Document {
    private static final int WIDTH = 100;

    private final List<String> lines = new ArrayList<>();

    @Override
    public boolean isDetailed() {
        return false;
    }

    @Override
    public Document heading(String text) {
        lines.add(printable(text));
        return this;
    }

    @Override
    public Document paragraph(String text) {
        return code(WordUtils.wrap(printable(text), WIDTH));
    }

    @Override
    public Document code(String text) {
        text.stripTrailing().lines().forEach(line -> lines.add(printable(line)));
        lines.add("");
        return this;
    }

    @Override
    public Document table(List<String> header, List<List<String>> rows) {
        if (rows.isEmpty()) {
            return this;
        }
        List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
        String format = IntStream.range(0, header.size())
                .map(column ->
                        all.stream().mapToInt(row -> row.get(column).length()).reduce(1, Math::max))
                .mapToObj(width -> "  %-" + width + "s")
                .collect(Collectors.joining());
        all.forEach(
                row -> lines.add(printable(String.format(format, row.toArray())).stripTrailing()));
        lines.add("");
        return this;
    }

    public List<String> lines() {
        return lines;
    }

    /** Keeps a name from a file from steering the terminal, and a minus sign one that scripts can read. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ").replace('−', '-');
    }
}
