package sapwalk.network.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.network.io.internal.links.Remarks;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Separator;
import sapwalk.params.Parameters;

/** What stands above the links of a table: titles, a count line and a header, each of which may be missing. */
public final class Preamble {
    static final int MOST_ROWS = 30;

    /** So many rows that look like links may yet be titles, if a header follows them. */
    private static final int DOUBTFUL_TITLES = 2;

    private static final String IF_LINK = " If it is a link, set network.header=false.";

    private @Nullable Row header;
    private List<String> names = List.of();
    private @Nullable Row countLine;
    private List<Row> rows = List.of();

    private Preamble() {}

    /** Reads up to the first link of the table. */
    public static Preamble read(Table table, Parameters options, Signs signs, Remarks remarks) {
        Preamble preamble = new Preamble();
        Optional<Boolean> hasHeader = options.get(FileKeys.HEADER);
        if (hasHeader.orElse(true)) {
            preamble.read(table, new FirstRows(table, options, signs), hasHeader.isPresent(), remarks);
        }
        return preamble;
    }

    /** Returns the names of the columns, or none if the columns are to be taken in their usual order. */
    public List<String> names() {
        return names;
    }

    public Optional<Row> header() {
        return Optional.ofNullable(header);
    }

    public Optional<Row> countLine() {
        return Optional.ofNullable(countLine);
    }

    List<Row> rows() {
        return rows;
    }

    private void read(Table table, FirstRows judge, boolean mustHaveHeader, Remarks remarks) {
        List<Row> top = table.sample().stream().limit(MOST_ROWS).toList();
        int named = namedHeader(top, judge);
        int rows = named >= 0
                ? named + 1
                : IntStream.range(0, top.size())
                        .filter(i -> judge.isData(top.get(i)))
                        .findFirst()
                        .orElse(0);
        if (named >= 0 || (rows > 0 && top.get(rows - 1).width() == table.width())) {
            header = top.get(rows - 1);
        } else if (mustHaveHeader) {
            header = top.get(rows++);
        }
        for (Row row : top.subList(0, rows)) {
            if (judge.isCountLine(row)) {
                countLine = row;
            } else if (judge.hasValue(row) && !mustHaveHeader && !row.cell(0).isEmpty()) {
                remarks.warn("Skipped " + row.describe() + " as a title." + IF_LINK);
            } else {
                remarks.note("Took " + row.describe() + " as " + (row.equals(header) ? "the header." : "a title."));
            }
        }
        this.rows = top.subList(0, rows);
        table.skip(rows);
        if (header != null && (named >= 0 || header.width() > 3)) {
            names = withRowNames(header, table);
        } else if (header == null) {
            names = namesInComment(table);
            warnIfHeader(top.get(rows), table, judge, remarks);
        }
    }

    private static int namedHeader(List<Row> top, FirstRows judge) {
        int named = -1;
        int links = 0;
        for (int i = 0; i < top.size() && links <= (named < 0 ? DOUBTFUL_TITLES : -1); i++) {
            if (judge.namesColumns(top.get(i))) {
                named = i;
            } else if (judge.isData(top.get(i))) {
                links++;
            }
        }
        return named;
    }

    /** R's write.table quotes the header, and has no name in it for the row names that lead each row. */
    private static List<String> withRowNames(Row header, Table table) {
        List<Row> rows = table.sample();
        boolean rowNames = table.separator() != Separator.COMMA
                && header.text().startsWith("\"")
                && rows.stream()
                        .allMatch(row -> row.cells().size() == header.cells().size() + 1)
                && rows.stream().allMatch(row -> row.text().startsWith("\"") && row.width() > header.width())
                && rows.stream().map(row -> row.cell(0)).distinct().count() == rows.size();
        return rowNames ? Stream.concat(Stream.of(""), header.cells().stream()).toList() : header.cells();
    }

    /** SNAP and NumPy write the header as the last comment. */
    private static List<String> namesInComment(Table table) {
        if (table.commentsAbove().isEmpty()) {
            return List.of();
        }
        Row last = table.commentsAbove().get(table.commentsAbove().size() - 1);
        List<String> cells = last.width() > 1 ? last.filled() : Splitter.SPACES.cells(last.cell(0));
        boolean valued = cells.stream().anyMatch(name -> ColumnNames.isSign(name) || ColumnNames.isValue(name));
        return valued && cells.size() == table.width() && EndNames.in(cells).isPresent() ? cells : List.of();
    }

    /** Without a column of signs, nothing tells a header of unknown names from a link. */
    private static void warnIfHeader(Row first, Table table, FirstRows judge, Remarks remarks) {
        if (table.width() == 2
                && table.sample().size() > 2
                && first.filled().stream().noneMatch(cell -> Numbers.isNumber(cell) || judge.isId(cell, first))) {
            remarks.warn("Read " + first.describe() + " as a link. If it is a header, set network.header=true.");
        }
    }
}
