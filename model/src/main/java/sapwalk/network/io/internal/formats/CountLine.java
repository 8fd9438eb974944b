package sapwalk.network.io.internal.formats;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.links.NodeIds;
import sapwalk.network.io.internal.table.Row;
import sapwalk.network.io.internal.text.Limits;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;

/**
 * A line above an edge list that counts its nodes and links. One with as many cells as the links have looks like a
 * link, so it is known only at the end, by whether its counts are true.
 */
final class CountLine {
    /** In a shorter list, a link may agree with the counts by chance. */
    private static final int FEWEST_ROWS = 5;

    private final Import file;
    private final @Nullable Row evident;
    private final @Nullable Row first;
    private final int nodesBefore;

    /**
     * @param evident a row of counts that is narrower than the links
     * @param first the first row of a table without a header
     */
    CountLine(Import file, @Nullable Row evident, @Nullable Row first) {
        this.file = file;
        this.evident = evident;
        boolean counts = first != null
                && first.width() <= 3
                && first.filled().stream().allMatch(cell -> Numbers.whole(cell) >= 0);
        this.first = evident == null && counts ? first : null;
        nodesBefore = file.rows().ids().size();
    }

    /** Tells whether the first row should wait until the end. Such a row's place among the others does not matter. */
    boolean mayBeFirstRow() {
        return first != null && (first.width() == 2 || (first.width() == 3 && number(first, 0) == number(first, 1)));
    }

    /** Checks the counts against the rows that followed, and tells whether the first row was a count line. */
    boolean settle(long rows) {
        if (evident != null) {
            settleEvident(evident, rows);
        }
        if (first == null || rows < FEWEST_ROWS) {
            return false;
        }
        if (mayBeFirstRow()) {
            long nodes = number(first, 0);
            boolean counts = number(first, first.width() - 1) == rows
                    && nodes >= named() - nodesBefore
                    && (nodes == named() || file.rows().ids().allWithin(0, nodes));
            if (counts) {
                file.remarks()
                        .warn("Took " + first.describe()
                                + " as the numbers of nodes and links. If it is a link, set network.header=false.");
                addUnnamed(nodes, first);
            }
            return counts;
        }
        if (first.width() == 3
                && number(first, 0) == rows - 1
                && number(first, 1) == number(first, 2)
                && number(first, 1) >= Math.max(FEWEST_ROWS, named() - 1)) {
            file.text().blame(first.line());
            throw new BadInputException(
                    "this row seems to count the links and nodes. If so, put % before it. If it is a link, set network.header=false.");
        }
        return false;
    }

    private void settleEvident(Row line, long rows) {
        long one = number(line, 0);
        long other = line.width() == 2 ? number(line, 1) : one;
        if (other == rows && (line.width() == 1 || one >= named() - nodesBefore)) {
            file.remarks().note("Took " + line.describe() + " as a count line.");
            addUnnamed(line.width() == 2 ? one : 0, line);
        } else if (one == rows || (one == named() && line.width() == 1)) {
            file.remarks().note("Took " + line.describe() + " as a count line.");
        } else if (line.width() == 1 || one >= named() - nodesBefore) {
            file.remarks()
                    .warn("Took " + line.describe() + " as a count line, but " + Words.count(rows, "row") + " on "
                            + Words.count(named(), "node") + " follow. Check that the file is whole.");
        } else {
            file.text().blame(line.line());
            throw new BadInputException(Words.quote(line.text())
                    + " is neither a link with a sign nor the count of the " + Words.count(named(), "node") + " and "
                    + Words.count(rows, "row") + " below. Correct it, or remove it.");
        }
    }

    /** Adds the nodes that are counted but not named, where the ids show what they are called. */
    private void addUnnamed(long nodes, Row line) {
        NodeIds ids = file.rows().ids();
        long missing = nodes - ids.size();
        int from = ids.contains("0") ? 0 : 1;
        if (missing > 0 && ids.allWithin(from, nodes - 1 + from)) {
            IntStream.range(from, from + Limits.declaredNodes(nodes)).forEach(id -> ids.node(Integer.toString(id)));
            file.remarks().count(missing, "node", "Added %s that the count line declares and no row names.");
        } else if (missing > 0) {
            file.remarks()
                    .warn("The rows name " + Words.count(ids.size(), "node") + ", fewer than " + line.describe()
                            + " counts. To keep a node x that has no links, add the row 'x,x,0'.");
        }
    }

    private int named() {
        return file.rows().ids().size();
    }

    private static long number(Row row, int column) {
        return Numbers.whole(row.cell(column));
    }
}
