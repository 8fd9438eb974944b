package sapwalk.table.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.SpreadsheetText;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/** The rows of a table, without its comments and blank rows. The first rows can be looked at before they are read. */
public final class Table {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARS = 1 << 20;
    private static final int SEPARATOR_LINES = 150;
    private static final int LINES_IN_A_ROW = 200;

    private final TextFile text;
    private final Lines lines;
    private final Splitter splitter;
    private final Comments comments;
    private final Deque<TableRow> ahead = new ArrayDeque<>();
    private int lastCells;
    private boolean ended;
    private List<String> header = List.of();
    private long headerCopies;
    private final int width;

    /** Opens a table whose rows should have at least {@code cells} cells. With 1, as for products and receipts, it may have just one column, and a row as wide as the one above is never a comment. */
    public Table(TextFile text, Separator separator, int cells) throws IOException {
        this.text = text;
        lines = new Lines(text);
        List<String> first = lines.peek(SAMPLE_ROWS * 10);
        comments = new Comments(first.subList(0, Math.min(first.size(), SAMPLE_ROWS)), cells == 1);
        if (text.isSheet() || text.isOwn()) {
            splitter = new Splitter(text.isSheet() ? Separator.TAB : Separator.COMMA, '"');
        } else {
            splitter = SeparatorGuess.of(
                    first.stream()
                            .filter(line ->
                                    !comments.isComment(line) && !line.chars().allMatch(c -> " \t,;\"".indexOf(c) >= 0))
                            .limit(SEPARATOR_LINES)
                            .toList(),
                    separator,
                    cells);
        }
        long chars = 0;
        TableRow row;
        while (ahead.size() < SAMPLE_ROWS && chars < SAMPLE_CHARS && (row = read()) != null) {
            ahead.add(row);
            chars += row.text().length();
        }
        text.blameFile();
        if (ahead.isEmpty()) {
            throw new BadInputException("it is empty, or holds only comments. Check that it is the right file.");
        }
        width = commonestWidth();
    }

    public Remarks remarks() {
        return text.remarks();
    }

    /** See {@link TextFile#isOwn}. */
    boolean isOwn() {
        return text.isOwn();
    }

    public Separator separator() {
        return splitter.separator();
    }

    /** Returns the first rows that are still to be read. */
    public List<TableRow> sample() {
        return List.copyOf(ahead);
    }

    /** Tells whether the sample has all rows that are left. */
    public boolean isAllSampled() {
        return ended;
    }

    /** Returns the commonest width of the first rows, not counting those of one cell. */
    public int width() {
        return width;
    }

    private int commonestWidth() {
        Map<Integer, Integer> rowsByWidth = new HashMap<>();
        int commonest = 1;
        for (TableRow row : ahead) {
            int rows = row.width() < 2 ? -1 : rowsByWidth.merge(row.width(), 1, Integer::sum);
            int lead = rows - rowsByWidth.getOrDefault(commonest, 0);
            if (lead > 0 || (lead == 0 && row.width() > 2)) {
                commonest = row.width();
            }
        }
        return commonest;
    }

    /** Returns the comments above the first row, without their marks. */
    public List<TableRow> commentsAbove() {
        return comments.above();
    }

    /** Returns the next row, and makes its line the one that a fault names. Returns null at the end. */
    public @Nullable TableRow next() throws IOException {
        TableRow row = ahead.isEmpty() ? read() : ahead.removeFirst();
        text.blame(row == null ? 0 : row.line());
        if (row == null) {
            reportSkipped();
        }
        return row;
    }

    /** Passes over the header where files were joined. */
    void skipCopiesOf(TableRow row) {
        header = row.cells();
        headerCopies +=
                ahead.stream().filter(other -> other.cells().equals(header)).count();
        ahead.removeIf(other -> other.cells().equals(header));
    }

    void takeAsHeader(TableRow comment) {
        comments.takeAsHeader(comment);
        remarks().note("Took " + comment.describe() + " as the header.");
    }

    private void reportSkipped() {
        remarks().count(headerCopies, "row", "Skipped %s that repeated the header.");
        comments.report(width, remarks());
        headerCopies = 0;
    }

    /** Passes over the first rows of the sample. */
    public void skip(int rows) {
        for (int i = 0; i < rows; i++) {
            ahead.removeFirst();
        }
    }

    private @Nullable TableRow read() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (comments.isComment(line) && !comments.isRowAfterAll(line, splitter, lastCells)) {
                comments.keep(lines.number(), line, splitter, lastCells > 0);
                continue;
            }
            TableRow row = row(line);
            if (row.cells().equals(header)) {
                headerCopies += header.isEmpty() ? 0 : 1;
            } else if (row.width() > 1 || (row.width() == 1 && !comments.isComment(row.cell(0)))) {
                // A spreadsheet puts a comment in quotes if it has the separator in it.
                lastCells = row.cells().size();
                return row;
            }
        }
        ended = true;
        return null;
    }

    private TableRow row(String line) throws IOException {
        long first = lines.number();
        String joined = line;
        List<String> cells = splitter.cellsIfComplete(joined);
        while (cells == null) {
            String more = lines.next();
            text.blame(first);
            if (more == null || lines.number() - first > LINES_IN_A_ROW || joined.length() > SAMPLE_CHARS) {
                throw Splitter.unclosedQuote();
            }
            joined += '\n' + more;
            cells = splitter.cellsIfComplete(joined);
        }
        if (joined.indexOf('\'') >= 0) {
            cells.replaceAll(SpreadsheetText::restore);
        }
        return new TableRow(first, joined, cells);
    }
}
