package sapwalk.network.io.internal.formats;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.NodeIds;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * A line above an edge list that counts what follows: {@code links}, {@code nodes links}, {@code nodes nodes links},
 * or {@code left right links} for two kinds of node. One that is as wide as the links looks like a link, so it is
 * held back, and known at the end by whether its counts are true.
 */
final class CountLine {
    /** In a shorter list, a link may agree with the counts by chance. */
    private static final int FEWEST_ROWS = 5;

    private static final String IF_LINK = " If it is a link, set network.header=false.";

    private static final Pattern KONECT_BIPARTITE = Pattern.compile("%\\s*bip\\s.*");

    private final NetworkImport file;
    private final int nodesBefore;
    private final boolean evident;
    private final List<TableRow> below;
    private final @Nullable TableRow line;
    private final boolean marked;
    private final boolean twoMode;
    private final boolean held;

    /** Takes the first row from the table if it may be a count line. If it is a link, it is added last. */
    CountLine(NetworkImport file, Table table, Header header) {
        this.file = file;
        nodesBefore = file.rows().ids().size();
        evident = header.countLine().isPresent();
        List<TableRow> sample = table.sample();
        below = sample.subList(evident ? 0 : 1, sample.size());
        line = header.countLine()
                .or(() -> Optional.of(sample.get(0))
                        .filter(first -> header.names().isEmpty()
                                && file.get(FileKeys.HEADER).isEmpty())
                        .filter(first -> first.width() >= 2 && first.width() <= 3 && !below.isEmpty())
                        .filter(first -> first.filled().stream().allMatch(cell -> NumberText.whole(cell) >= 0)))
                .orElse(null);
        marked = table.commentsAbove().stream()
                .limit(1)
                .map(TableRow::text)
                .anyMatch(KONECT_BIPARTITE.asMatchPredicate());
        twoMode = line != null
                && line.width() == 3
                && (marked || number(0) != number(1))
                && fitsTwoModes(table.isAllSampled());
        held = line != null && !evident && (twoMode || line.width() == 2 || number(0) == number(1));
        table.skip(held ? 1 : 0);
    }

    /** Tells whether the same number may be a left node and a right one. */
    boolean numbersEachSide() {
        return marked || (twoMode && isNumberedBySide());
    }

    /** The ids of two sides must be kept apart from the start, so this goes by the first rows. */
    private boolean fitsTwoModes(boolean allSampled) {
        return (allSampled ? number(2) == below.size() : number(2) > below.size())
                && (evident || outweighsTheRest() || (allSampled && below.size() >= FEWEST_ROWS))
                && (isNumberedBySide()
                        || (Collections.disjoint(side(0), side(1))
                                && side(0).size() <= number(0)
                                && side(1).size() <= number(1)));
    }

    private boolean isNumberedBySide() {
        return IntStream.range(0, 2)
                .allMatch(side ->
                        side(side).stream().mapToLong(NumberText::whole).allMatch(id -> id >= 0 && id <= number(side)));
    }

    private Set<String> side(int column) {
        return below.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
    }

    private boolean outweighsTheRest() {
        return below.size() > 2
                && below.stream().noneMatch(row -> 2 * Math.abs(NumberText.parse(row.cell(2))) >= number(2));
    }

    /** Checks the counts against the rows that followed. Returns the row that was held back, if it is a link. */
    Optional<TableRow> settle(long rows) {
        if (line == null) {
            return Optional.empty();
        }
        long links = number(line.width() - 1);
        long nodes = twoMode ? number(0) + number(1) : line.width() > 1 ? number(0) : 0;
        boolean roomy = line.width() == 1 || nodes >= named();
        if (twoMode) {
            file.warn("Took " + line.describe() + " as the numbers of left nodes, right nodes and links"
                    + (links == rows
                            ? "."
                            : ", but " + Words.count(rows, "row") + " follow. Check that the file is whole.")
                    + IF_LINK);
            addUnnamed(numbersEachSide() ? List.of("L", "R") : List.of(""), nodes, line);
        } else if (evident) {
            settleEvident(line, rows, links == rows && roomy, roomy);
        } else if (held
                && rows >= FEWEST_ROWS
                && links == rows
                && roomy
                && (nodes == named() || file.rows().ids().allWithin(0, nodes))) {
            file.warn("Took " + line.describe() + " as the numbers of nodes and links." + IF_LINK
                    + (line.width() == 3
                            ? " If its ends are two kinds of node, start the file with '% bip signed'."
                            : ""));
            addUnnamed(List.of(""), nodes, line);
        } else {
            doubtLink(line, held ? rows : rows - 1);
            return Optional.of(line).filter(link -> held);
        }
        return Optional.empty();
    }

    private void settleEvident(TableRow line, long rows, boolean right, boolean roomy) {
        if (right || number(0) == rows || (number(0) == named() && line.width() == 1)) {
            file.note("Took " + line.describe() + " as a count line.");
            if (right && line.width() > 1) {
                addUnnamed(List.of(""), number(0), line);
            }
        } else if (roomy) {
            file.warn("Took " + line.describe() + " as a count line, but " + Words.count(rows, "row") + " on "
                    + Words.count(named(), "node") + " follow. Check that the file is whole.");
        } else {
            file.blame(line.line());
            throw new BadInputException(Words.quote(line.text())
                    + " is neither a link with a sign nor the count of the " + Words.count(named(), "node") + " and "
                    + Words.count(rows, "row") + " below. Correct it, or remove it.");
        }
    }

    /** KONECT counts {@code links left right}, and a file may have lost its % or its last rows. */
    private void doubtLink(TableRow line, long rows) {
        if (line.width() < 3 || rows < FEWEST_ROWS) {
            return;
        }
        if (number(0) == rows && number(1) == number(2) && number(1) >= Math.max(FEWEST_ROWS, named() - 1)) {
            file.blame(line.line());
            throw new BadInputException(
                    "this row seems to count the links and nodes. If so, put % before it." + IF_LINK);
        }
        if (outweighsTheRest() && (number(0) == rows || number(2) >= rows)) {
            file.warn("Read " + line.describe() + " as a link. If it counts nodes and links, put % before it,"
                    + " and check that the file is whole.");
        }
    }

    /** Adds the nodes that are counted but not named, where the ids show what they are called. */
    private void addUnnamed(List<String> sides, long nodes, TableRow line) {
        NodeIds ids = file.rows().ids();
        int before = ids.size();
        int from = sides.stream().anyMatch(side -> ids.contains(side + "0")) ? 0 : 1;
        for (int side = 0; side < sides.size(); side++) {
            String mark = sides.get(side);
            long count = sides.size() == 1 ? nodes : number(side);
            if (sides.size() > 1 ? !ids.contains(mark + (count + from)) : ids.allWithin(from, count - 1 + from)) {
                IntStream.range(from, from + Limits.declaredNodes(count)).forEach(id -> ids.node(mark + id));
            } else if (sides.size() == 1 && count > before) {
                file.warn("The rows name " + Words.count(before, "node") + ", fewer than " + line.describe()
                        + " counts. To keep a node x that has no links, add the row 'x,x,0'.");
            }
        }
        file.remarks().count(ids.size() - before, "node", "Added %s that the count line declares and no row names.");
    }

    private int named() {
        return file.rows().ids().size() - nodesBefore;
    }

    private long number(int column) {
        return NumberText.whole(Objects.requireNonNull(line).cell(column));
    }
}
