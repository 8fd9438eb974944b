package sapwalk.table.internal;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.SpreadsheetText;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.Numbers;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/** The rows of a table, without its comments and blank rows. The first rows can be looked at before they are read. */
public final class Table {
    private static final int SAMPLE_ROWS = 1000;
    private static final int SAMPLE_CHARS = 1 << 20;
    private static final int SEPARATOR_LINES = 150;
    private static final int LINES_IN_A_ROW = 200;
    private static final Pattern HASHTAG = Pattern.compile("#[\\p{L}\\p{N}]");
    private static final Pattern HASHTAG_IN_SECOND_CELL =
            Pattern.compile("(?!#\\s)[^,;|\\s]++[,;|\\s]++#[\\p{L}\\p{N}]");

    private final TextFile text;
    private final Lines lines;
    private final Splitter splitter;
    private final boolean hashtagsAreIds;
    private final Deque<Row> ahead = new ArrayDeque<>();
    private final List<Row> commentsAbove = new ArrayList<>();
    private boolean started;
    private boolean ended;
    private final List<Row> commentsLikeData = new ArrayList<>();
    private List<String> header = List.of();
    private long headerCopies;
    private final int width;

    /** Opens a table whose rows should have at least {@code cells} cells. With 1, it may have just one column. */
    public Table(TextFile text, Separator separator, int cells) throws IOException {
        this.text = text;
        lines = new Lines(text);
        List<String> first = lines.peek(SAMPLE_ROWS * 10);
        hashtagsAreIds = hashtagsAreIds(first.subList(0, Math.min(first.size(), SAMPLE_ROWS)));
        splitter = text.isSheet()
                ? new Splitter(Separator.TAB, '"')
                : SeparatorGuess.of(
                        first.stream()
                                .filter(line ->
                                        !isComment(line) && !line.chars().allMatch(c -> " \t,;\"".indexOf(c) >= 0))
                                .limit(SEPARATOR_LINES)
                                .toList(),
                        separator,
                        cells);
        long chars = 0;
        Row row;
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

    /** Tags link to tags, and shops number their orders as #1001. */
    private static boolean hashtagsAreIds(List<String> lines) {
        List<String> body = lines.stream()
                .dropWhile(line -> line.isBlank() || line.startsWith("#"))
                .skip(1)
                .toList();
        return lines.stream()
                        .anyMatch(line -> HASHTAG_IN_SECOND_CELL.matcher(line).lookingAt())
                || (!body.isEmpty()
                        && 10
                                        * body.stream()
                                                .filter(line ->
                                                        HASHTAG.matcher(line).lookingAt())
                                                .count()
                                >= 9L * body.size());
    }

    public Remarks remarks() {
        return text.remarks();
    }

    public Separator separator() {
        return splitter.separator();
    }

    /** Returns the first rows that are still to be read. */
    public List<Row> sample() {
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
        for (Row row : ahead) {
            int rows = row.width() < 2 ? -1 : rowsByWidth.merge(row.width(), 1, Integer::sum);
            int lead = rows - rowsByWidth.getOrDefault(commonest, 0);
            if (lead > 0 || (lead == 0 && row.width() > 2)) {
                commonest = row.width();
            }
        }
        return commonest;
    }

    /** Returns the comments above the first row, without their marks. */
    public List<Row> commentsAbove() {
        return commentsAbove;
    }

    /** Returns the next row, and makes its line the one that a fault names. Returns null at the end. */
    public @Nullable Row next() throws IOException {
        Row row = ahead.isEmpty() ? read() : ahead.removeFirst();
        text.blame(row == null ? 0 : row.line());
        if (row == null) {
            reportSkipped();
        }
        return row;
    }

    /** Passes over the header where files were joined. */
    void skipCopiesOf(Row row) {
        header = row.cells();
        headerCopies +=
                ahead.stream().filter(other -> other.cells().equals(header)).count();
        ahead.removeIf(other -> other.cells().equals(header));
    }

    void takeAsHeader(Row comment) {
        commentsLikeData.remove(comment);
        remarks().note("Took " + comment.describe() + " as the header.");
    }

    private void reportSkipped() {
        remarks().count(headerCopies, "row", "Skipped %s that repeated the header.");
        commentsLikeData.stream()
                .filter(comment -> comment.width() >= width)
                .findFirst()
                .ifPresent(comment -> remarks()
                        .warn("Skipped " + comment.describe()
                                + ", and any like it, as a comment. If it is data, put its first cell in quotes."));
        headerCopies = 0;
        commentsLikeData.clear();
    }

    /** Passes over the first rows of the sample. */
    public void skip(int rows) {
        for (int i = 0; i < rows; i++) {
            ahead.removeFirst();
        }
    }

    private @Nullable Row read() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            if (isComment(line)) {
                keepComment(line);
                continue;
            }
            Row row = row(line);
            if (row.cells().equals(header)) {
                headerCopies += header.isEmpty() ? 0 : 1;
            } else if (row.width() > 1 || (row.width() == 1 && !isComment(row.cell(0)))) {
                // A spreadsheet puts a comment in quotes if it has the separator in it.
                started = true;
                return row;
            }
        }
        ended = true;
        return null;
    }

    private Row row(String line) throws IOException {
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
        return new Row(first, joined, cells);
    }

    private boolean isComment(String line) {
        String start = line.stripLeading();
        if (start.startsWith("#")) {
            return !(hashtagsAreIds && start.length() > 1 && Character.isLetterOrDigit(start.charAt(1)));
        }
        return start.startsWith("%") || start.startsWith("//") || start.startsWith("```");
    }

    private void keepComment(String line) {
        String body = line.stripLeading().replaceFirst("^[#%/]+", "");
        Row comment = new Row(lines.number(), line, splitter.cells(body));
        if (!started && commentsAbove.size() < SAMPLE_ROWS) {
            commentsAbove.add(comment);
        }
        boolean glued = !body.isEmpty() && Character.isLetterOrDigit(body.charAt(0));
        // Between spaces, and above the first row, any remark may have the width of a row.
        boolean valued = comment.cells().stream()
                .skip(2)
                .limit(1)
                .anyMatch(cell -> Numbers.isNumber(cell) || cell.matches("(?i)[+-]|(pos|neg|comp|sub)\\w*"));
        if (glued
                && (valued || (started && separator() != Separator.SPACES))
                && commentsLikeData.size() < SAMPLE_ROWS) {
            commentsLikeData.add(comment);
        }
    }
}
