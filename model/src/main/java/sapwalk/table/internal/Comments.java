package sapwalk.table.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Numbers;
import sapwalk.table.internal.text.Remarks;

/** Tells a table's comments from its rows, and keeps those that may matter. */
final class Comments {
    private static final int KEPT = 1000;
    private static final Pattern NUMBERED_NAME = Pattern.compile("#\\d+ \\p{L}");
    private static final Pattern HASHTAG = Pattern.compile("#[\\p{L}\\p{N}]");
    private static final Pattern HASHTAG_IN_SECOND_CELL =
            Pattern.compile("(?!#\\s)[^,;|\\s]++[,;|\\s]++#[\\p{L}\\p{N}]");

    private final boolean hashtagsAreIds;
    private final List<Row> above = new ArrayList<>();
    private final List<Row> likeData = new ArrayList<>();

    /** Looks at the first lines, since tags link to tags, and shops number their orders as #1001. */
    Comments(List<String> lines) {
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
            return !(hashtagsAreIds && HASHTAG.matcher(start).lookingAt());
        }
        return start.startsWith("%") || start.startsWith("//") || start.startsWith("```");
    }

    /** Tells whether a line starts with a name such as "#2 Pencils", and has the cells of the row above it. */
    static boolean isNumberedName(String line, Splitter splitter, int cellsAbove) {
        return cellsAbove > 1
                && splitter.separator() != Separator.SPACES
                && NUMBERED_NAME.matcher(line).lookingAt()
                && splitter.cells(line).size() == cellsAbove;
    }

    void keep(long number, String line, Splitter splitter, boolean belowRows) {
        String body = line.stripLeading().replaceFirst("^[#%/]+", "");
        Row comment = new Row(number, line, splitter.cells(body));
        if (!belowRows && above.size() < KEPT) {
            above.add(comment);
        }
        boolean glued = !body.isEmpty() && Character.isLetterOrDigit(body.charAt(0));
        // Between spaces, and above the first row, any remark may have the width of a row.
        boolean rowLike = (belowRows && splitter.separator() != Separator.SPACES)
                || Numbers.isNumber(comment.cell(2))
                || comment.cell(2).matches("(?i)[+-]|(pos|neg|comp|sub)\\w*");
        if (glued && rowLike && likeData.size() < KEPT) {
            likeData.add(comment);
        }
    }

    List<Row> above() {
        return above;
    }

    void takeAsHeader(Row comment) {
        likeData.remove(comment);
    }

    /** Warns once of comments that would be rows, were their mark part of an id. */
    void report(int width, Remarks remarks) {
        likeData.stream()
                .filter(comment -> comment.width() >= width)
                .findFirst()
                .ifPresent(comment -> remarks.warn("Skipped " + comment.describe()
                        + ", and any like it, as a comment. If it is data, put its first cell in quotes."));
        likeData.clear();
    }
}
