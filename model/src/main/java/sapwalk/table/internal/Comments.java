package sapwalk.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Tells a table's comments from its rows, and keeps those that may matter. */
final class Comments {
    private static final int KEPT = 1000;
    private static final Pattern NUMBERED_NAME = Pattern.compile("#\\d+ \\p{L}");
    private static final Pattern HASHTAG = Pattern.compile("#[\\p{L}\\p{N}]");
    private static final Pattern HASHTAG_IN_SECOND_CELL =
            Pattern.compile("(?!#\\s)[^,;|\\s]++[,;|\\s]++#[\\p{L}\\p{N}]");

    private static final Pattern GLUED = Pattern.compile("[#%][^\\s#%]");

    private final boolean ofProducts;
    private final boolean hashtagsAreIds;
    private final List<TableRow> above = new ArrayList<>();
    private final List<TableRow> likeData = new ArrayList<>();
    private String firstMarkedRow = "";

    /** Looks at the first lines, since tags link to tags, and shops number their orders as #1001. */
    Comments(List<String> lines, boolean ofProducts) {
        this.ofProducts = ofProducts;
        List<String> body = lines.stream()
                .dropWhile(line -> line.isBlank() || line.startsWith("#"))
                .skip(1)
                .toList();
        long tagged =
                body.stream().filter(line -> HASHTAG.matcher(line).lookingAt()).count();
        hashtagsAreIds = (tagged > 0 && 10 * tagged >= 9L * body.size())
                || lines.stream()
                        .anyMatch(line -> HASHTAG_IN_SECOND_CELL.matcher(line).lookingAt());
    }

    boolean isComment(String line) {
        String start = line.stripLeading();
        if (start.startsWith("#")) {
            return !(hashtagsAreIds && HASHTAG.matcher(start).lookingAt())
                    && !(ofProducts && start.length() > 1 && Character.isDigit(start.charAt(1)))
                    && !start.startsWith("#N/A");
        }
        return start.startsWith("%") || start.startsWith("//") || start.startsWith("```");
    }

    /**
     * Tells whether a line that starts as a comment does is data, since it has the cells of the row above it. Links are
     * often commented out, so among them it must also start with a name such as "#2 Pencils".
     */
    boolean isRowAfterAll(String line, Splitter splitter, int cellsAbove) {
        if (cellsAbove < 2 || splitter.separator() == Separator.SPACES) {
            return false;
        }
        int cells = splitter.cells(line).size();
        if (!ofProducts) {
            return cells == cellsAbove && NUMBERED_NAME.matcher(line).lookingAt();
        }
        // The row may go on in the next line.
        boolean isRow = GLUED.matcher(line).lookingAt()
                && (cells == cellsAbove || (cells > 2 && splitter.cellsIfComplete(line) == null));
        firstMarkedRow = isRow && firstMarkedRow.isEmpty() ? line : firstMarkedRow;
        return isRow;
    }

    void keep(long number, String line, Splitter splitter, boolean belowRows) {
        String body = line.stripLeading().replaceFirst("^[#%/]+", "");
        TableRow comment = new TableRow(number, line, splitter.cells(body));
        if (!belowRows && above.size() < KEPT) {
            above.add(comment);
        }
        boolean glued = !body.isEmpty() && Character.isLetterOrDigit(body.charAt(0));
        // Between spaces, and above the first row, any remark may have the width of a row.
        boolean rowLike = (belowRows && splitter.separator() != Separator.SPACES)
                || NumberText.isNumber(comment.cell(2))
                || comment.cell(2).matches("(?i)[+-]|(pos|neg|comp|sub)\\w*");
        if (glued && rowLike && likeData.size() < KEPT) {
            likeData.add(comment);
        }
    }

    List<TableRow> above() {
        return above;
    }

    void takeAsHeader(TableRow comment) {
        likeData.remove(comment);
    }

    /** Warns once of comments that would be rows, were their mark part of an id. */
    void report(int width, Remarks remarks) {
        likeData.stream()
                .filter(comment -> comment.width() >= width)
                .findFirst()
                .ifPresent(comment -> remarks.warn("Skipped " + comment.describe()
                        + ", and any like it, as a comment. If it is data, put its first cell in quotes."));
        if (!firstMarkedRow.isEmpty()) {
            remarks.warn("Read " + Words.quote(firstMarkedRow) + ", and any row like it, as data. If it is a comment,"
                    + " put a space after its first character.");
        }
        likeData.clear();
        firstMarkedRow = "";
    }
}
