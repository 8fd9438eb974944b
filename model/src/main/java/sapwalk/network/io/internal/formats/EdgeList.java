package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.Column;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.columns.LinkColumns;
import sapwalk.network.io.internal.columns.ValueColumns;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** A table with a link in each row. */
final class EdgeList {
    private static final int BLOCK = 128;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|]");

    private final NetworkImport file;
    private final Table table;
    private final Header header;
    private final CountLine counts;
    private final LinkColumns columns;
    private final TableRow first;
    private final Ids ids;

    /** Whether the network is bipartite, with each side numbered by itself. */
    private final boolean twoMode;

    private final Skipped loneIds = new Skipped();
    private final Skipped missingEnds = new Skipped();
    private final Skipped furtherCells = new Skipped();

    private EdgeList(NetworkImport file, Table table, Header header) {
        this.file = file;
        this.table = table;
        this.header = header;
        counts = new CountLine(file, table, header);
        columns = new LinkColumns(table, header.names(), file.options());
        first = table.sample().get(0);
        ids = new Ids(table, columns.source().index(), columns.target().index());
        twoMode = counts.numbersEachSide();
    }

    static void read(NetworkImport file, Table table) throws IOException {
        Header header = Header.read(
                table, file.get(FileKeys.HEADER), ColumnNames.vocabulary(file.options(), file.signs(), true));
        header.titles().forEach(title -> file.signs().watchName(title.text()));
        if (table.width() > MatrixHead.WIDE
                && header.names().isEmpty()
                && file.get(FileKeys.FORMAT) == FileKeys.Format.AUTO
                && file.get(FileKeys.SIGN_COLUMN).isEmpty()) {
            throw new BadInputException("it has " + table.width() + " columns and no header. If it is an adjacency"
                    + " matrix, put a number in each cell. If it is an edge list, set network.format=edges.");
        }
        if (!table.sample().isEmpty()) {
            new EdgeList(file, table, header).read();
        } else if (!file.mayBeEmpty()) {
            throw new BadInputException("no row follows the header. Check that it is the right file.");
        }
    }

    private void read() throws IOException {
        String form = "Format: edge list"
                + (file.text().isSheet()
                        ? ""
                        : " (separator: " + table.separator().name().toLowerCase(Locale.ROOT) + ")")
                + ", with ends from " + columns.source() + " and " + columns.target() + ", ";
        if (first.cell(2).startsWith("{") && header.names().isEmpty()) {
            readDictionaries(form);
        } else {
            readRows(columns.values(file, form));
        }
        if (twoMode) {
            file.note("The network is bipartite, so the left ids were marked L and the right ones R.");
        }
        loneIds.warn(file, "Took %s as a node without links. If it is not one, remove it.");
        missingEnds.warn(
                file,
                "Made no link of %s, where an end is a missing value. If NA or the like is an id, put it in quotes.");
        furtherCells.warn(file, "Did not use the last cells of %s, which the first rows do not have.");
    }

    private void readRows(ValueColumns values) throws IOException {
        long rows = 0;
        for (List<TableRow> block = nextBlock(); !block.isEmpty(); block = nextBlock()) {
            block.forEach(row -> add(row, values));
            rows += block.size();
        }
        counts.settle(rows + missingEnds.count).ifPresent(link -> add(link, values));
    }

    private List<TableRow> nextBlock() throws IOException {
        List<TableRow> block = new ArrayList<>(BLOCK);
        TableRow row;
        while (block.size() < BLOCK && (row = nextLink()) != null) {
            block.add(row);
        }
        List<String> ends = new ArrayList<>(2 * BLOCK);
        for (TableRow link : block) {
            ends.add(link.cell(columns.source().index()));
            ends.add(link.cell(columns.target().index()));
        }
        file.rows().ids().expect(ends);
        return block;
    }

    private void add(TableRow row, ValueColumns values) {
        file.blame(row.line());
        try {
            checkWidth(row, values);
            String source = id(row, columns.source());
            String target = id(row, columns.target());
            double weight = values.read(row::cell, file.signs());
            file.link(file.node(source), file.node(target), weight);
        } catch (BadInputException fault) {
            if (row.line() != first.line() || !header.names().isEmpty()) {
                throw fault;
            }
            throw new BadInputException(fault.getMessage() + " If this row is a title, put # before it.", fault);
        }
    }

    /** Reads NetworkX's {@code a b {'weight': -1}}. */
    private void readDictionaries(String form) throws IOException {
        AttributedGraph graph = new AttributedGraph(file);
        for (TableRow row = nextLink(); row != null; row = nextLink()) {
            graph.link(
                    id(row, columns.source()),
                    id(row, columns.target()),
                    PythonLiteral.flatDictionary(row.cell(2)),
                    row.line());
        }
        graph.finish(form, AttributedGraph.Ids.IMPLIED);
    }

    /** Passes over the rows that name only one node, which is kept. */
    private @Nullable TableRow nextLink() throws IOException {
        int source = columns.source().index();
        int target = columns.target().index();
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (isMarkedMissing(row, source) || isMarkedMissing(row, target)) {
                missingEnds.add(row);
            } else if (row.cell(target).isEmpty() && row.width() > target && Cells.isTotal(row.cell(source))) {
                file.warn("Skipped " + row.describe() + " as a total. If it is a link, give it its other end.");
                continue;
            } else if (row.width() == source + 1
                    && source < target
                    && !SEPARATORS.matcher(row.cell(source)).find()) {
                loneIds.add(row);
            } else {
                return row;
            }
            for (Column end : List.of(columns.source(), columns.target())) {
                if (!row.isMissing(end.index())) {
                    file.node(id(row, end));
                }
            }
        }
        return null;
    }

    /** Tells whether an end is a mark such as NA. An empty end is more likely a mistake, and is refused. */
    private static boolean isMarkedMissing(TableRow row, int column) {
        return row.isMissing(column) && !row.cell(column).isEmpty();
    }

    private String id(TableRow row, Column end) {
        String id = row.cell(end.index());
        if (id.isEmpty()) {
            throw new BadInputException(Words.quote(row.text()) + " has no id in " + end
                    + ". Fill it in or remove the row, and use the same separator in every row.");
        }
        return twoMode ? (end.equals(columns.source()) ? "L" : "R") + ids.of(id) : ids.of(id);
    }

    /** A cell too many or too few shifts the others, and the row would be read as another link. */
    private void checkWidth(TableRow row, ValueColumns values) {
        int named = header.names().size();
        boolean uneven = row.cells().size() != first.cells().size() && row.width() != first.width();
        boolean fits;
        if (named > 0) {
            fits = row.width() <= named || file.text().isSheet();
        } else if (values.sign() == null && !file.isLayer()) {
            fits = row.width() <= first.width();
        } else if (table.separator() == Separator.SPACES) {
            // KONECT leaves out the times that it does not know, and pandas the signs.
            fits = !uneven
                    || row.width() + first.width() == 2 + 3
                    || (Math.max(row.width(), first.width()) <= 4 && allNumbers(row) && allNumbers(first));
        } else {
            fits = !uneven || table.separator() != Separator.COMMA;
        }
        if (!fits) {
            throw new BadInputException("the row has " + Words.count(row.width(), "cell") + ", but "
                    + (named > 0 ? "the header has " + named : first.describe() + " has " + first.width())
                    + ". Give each row the same cells, with quotes around any that has the separator in it.");
        }
        if (row.width() > columns.width()) {
            furtherCells.add(row);
        }
    }

    private static boolean allNumbers(TableRow row) {
        return row.filled().stream().allMatch(NumberText::isNumber);
    }

    /** Counts the rows that have one fault, so that a single warning covers them all. */
    private static final class Skipped {
        private @Nullable TableRow first;
        private long count;

        void add(TableRow row) {
            first = count++ == 0 ? row : first;
        }

        /** The sentences have {@code %s} where the rows go. */
        void warn(NetworkImport file, String sentences) {
            if (first != null) {
                file.warn(sentences.replace(
                        "%s", first.describe() + (count == 1 ? "" : " and " + Words.count(count - 1, "more row"))));
            }
        }
    }
}
