package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.table.LinkColumns;
import sapwalk.network.io.internal.table.Preamble;
import sapwalk.network.io.internal.table.Row;
import sapwalk.network.io.internal.table.Table;
import sapwalk.network.io.internal.table.ValueColumns;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Separator;

/** A table with a link in each row. */
final class EdgeList {
    private static final int BLOCK = 128;
    private static final Pattern SEPARATORS = Pattern.compile("[\\s,;|]");

    private final Import file;
    private final Table table;
    private final Preamble preamble;
    private final LinkColumns columns;
    private final Row first;
    private final EndCells ends;
    private @Nullable Row loneId;

    private EdgeList(Import file, Table table, Preamble preamble) {
        this.file = file;
        this.table = table;
        this.preamble = preamble;
        columns = new LinkColumns(table, preamble.names(), file.options(), file.signs());
        first = table.sample().get(0);
        ends = new EndCells(table, columns, file.remarks());
    }

    static void read(Import file, Table table) throws IOException {
        Preamble preamble = Preamble.read(table, file.options(), file.signs(), file.remarks());
        if (table.width() > MatrixGuess.WIDE
                && preamble.header().isEmpty()
                && file.get(FileKeys.FORMAT) == FileKeys.Format.AUTO
                && file.get(FileKeys.SIGN_COLUMN).isEmpty()) {
            throw new BadInputException(
                    "it has " + table.width()
                            + " columns and no header. If it is an adjacency matrix, put a number in each cell. If it is an edge list, set network.format=edges.");
        }
        if (!table.sample().isEmpty()) {
            new EdgeList(file, table, preamble).read();
        } else if (!file.isLayer()) {
            throw new BadInputException("no row follows the header. Check that it is the right file.");
        }
    }

    private void read() throws IOException {
        String form =
                "Format: edge list (separator: " + table.separator().name().toLowerCase(Locale.ROOT)
                        + "), with ends from " + columns.source() + " and " + columns.target() + ", ";
        if (first.cell(2).startsWith("{") && preamble.names().isEmpty()) {
            readDictionaries(form);
        } else {
            ValueColumns values = columns.values(file);
            file.remarks().note(form + values.describe() + ".");
            readRows(values);
        }
        if (loneId != null) {
            file.remarks()
                    .warn("Took " + loneId.describe() + ", and any like it, as a node without links. If it is"
                            + " not one, remove it.");
        }
        table.commentLikeData()
                .ifPresent(comment -> file.remarks()
                        .warn("Skipped " + comment.describe()
                                + ", and any like it, as a comment. If it is a link, put its first id in quotes."));
    }

    private void readRows(ValueColumns values) throws IOException {
        boolean bare = preamble.header().isEmpty() && file.get(FileKeys.HEADER).isEmpty();
        CountLine count = new CountLine(file, preamble.countLine().orElse(null), bare ? first : null);
        Row held = count.mayBeFirstRow() ? table.next() : null;
        long rows = 0;
        for (List<Row> block = nextBlock(); !block.isEmpty(); block = nextBlock()) {
            block.forEach(row -> add(row, values));
            rows += block.size();
        }
        if (!count.settle(rows) && held != null) {

            add(held, values);
        }
    }

    private List<Row> nextBlock() throws IOException {
        List<Row> block = new ArrayList<>(BLOCK);
        Row row;
        while (block.size() < BLOCK && (row = nextLink()) != null) {
            block.add(row);
        }
        file.rows().ids().expect(() -> ends.cells(block));
        return block;
    }

    private void add(Row row, ValueColumns values) {
        file.text().blame(row.line());
        try {
            checkWidth(row, values);
            file.rows().add(ends.source(row), ends.target(row), values.read(row::cell, file.signs()));
        } catch (BadInputException fault) {
            if (row.line() != first.line() || preamble.header().isPresent()) {
                throw fault;
            }
            throw new BadInputException(fault.getMessage() + " If this row is a title, put # before it.", fault);
        }
    }

    /** Reads NetworkX's {@code a b {'weight': -1}}. */
    private void readDictionaries(String form) throws IOException {
        AttributedGraph graph = new AttributedGraph(file);
        for (Row row = nextLink(); row != null; row = nextLink()) {
            graph.link(ends.source(row), ends.target(row), PythonLiteral.flatDictionary(row.cell(2)), row.line());
        }
        graph.finish(form, AttributedGraph.Ids.IMPLIED);
    }

    /** Passes over the header where files were joined, and over the rows that only name a node. */
    private @Nullable Row nextLink() throws IOException {
        Row header = preamble.header().orElse(null);
        for (Row row = table.next(); row != null; row = table.next()) {
            if (header != null && row.cells().equals(header.cells())) {
                continue;
            }
            if (row.width() != columns.source().index() + 1
                    || row.width() > columns.target().index()
                    || SEPARATORS.matcher(ends.source(row)).find()) {
                return row;
            }
            file.rows().ids().node(ends.source(row));
            loneId = loneId == null ? row : loneId;
        }
        return null;
    }

    /** A cell too many or too few shifts the others, and the row would be read as another link. */
    private void checkWidth(Row row, ValueColumns values) {
        int named = preamble.names().size();
        boolean uneven = row.cells().size() != first.cells().size() && row.width() != first.width();
        boolean fits;
        if (named > 0) {
            fits = row.width() <= named;
        } else if (values.sign() == null && !file.isLayer()) {
            fits = row.width() <= first.width();
        } else if (table.separator() == Separator.SPACES) {
            // KONECT leaves out the times that it does not know.
            fits = !uneven || (Math.max(row.width(), first.width()) <= 4 && allNumbers(row) && allNumbers(first));
        } else {
            fits = !uneven || table.separator() != Separator.COMMA;
        }
        if (!fits) {
            throw new BadInputException("the row has " + Words.count(row.width(), "cell") + ", but "
                    + (named > 0 ? "the header has " + named : first.describe() + " has " + first.width())
                    + ". Give each row the same cells, with quotes around any that has the separator in it.");
        }
    }

    private static boolean allNumbers(Row row) {
        return row.filled().stream().allMatch(Numbers::isNumber);
    }
}
