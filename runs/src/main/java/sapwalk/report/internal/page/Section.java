package sapwalk.report.internal.page;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.text.WordUtils;

/**
 * A part of an answer that reads the same on the terminal and on a page, where it may have figures too.
 *
 * @param table a header and rows; left out if it has no rows
 */
public record Section(String heading, String text, List<List<String>> table, List<Figure> figures) {
    private static final int WIDTH = 100;

    public Section(String heading, String text, List<List<String>> table) {
        this(heading, text, table, List.of());
    }

    public void addTo(Page page) {
        page.heading(heading).paragraph(text);
        if (table.size() > 1) {
            page.table(table.get(0), table.subList(1, table.size()));
        }
        figures.forEach(page::figure);
    }

    public void print(PrintWriter out) {
        out.println(WordUtils.wrap(printable(heading + ". " + text), WIDTH));
        out.println();
        print(table, out);
    }

    /** Prints a table in aligned columns, unless it has just its header. */
    public static void print(List<List<String>> table, PrintWriter out) {
        if (table.size() > 1) {
            String format = IntStream.range(0, table.get(0).size())
                    .map(column -> table.stream()
                            .mapToInt(row -> row.get(column).length())
                            .reduce(1, Math::max))
                    .mapToObj(width -> "  %-" + width + "s")
                    .collect(Collectors.joining());
            table.forEach(row ->
                    out.println(printable(String.format(format, row.toArray()).stripTrailing())));
            out.println();
        }
    }

    /** Keeps a name from a file from steering the terminal, and a minus sign one that scripts can read. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ").replace('−', '-');
    }
}
