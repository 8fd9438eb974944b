package sapwalk.network.io.internal.formats;

import static sapwalk.network.io.internal.formats.MatrixHead.NARROW;
import static sapwalk.network.io.internal.formats.MatrixHead.WIDE;
import static sapwalk.network.io.internal.formats.MatrixHead.ascend;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.formats.MatrixShape.RowLabels;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** Judges whether a table's first row and first column are the labels of a matrix. Totals are left out of that. */
final class MatrixLabels {
    private final TableRow top;
    private final MatrixHead body;
    private final boolean hasCorner;
    private final MatrixShape shape;
    private final List<String> labels;
    private final List<String> rowLabels;
    private final boolean numbers;

    /** How many rows have the label of a column. */
    private final long matching;

    MatrixLabels(TableRow top, List<TableRow> below, int titles, int indent, Signs signs) {
        this.top = top;
        body = new MatrixHead(
                below.stream().filter(row -> !Cells.isTotal(row.cell(0))).toList(), 1, signs);
        hasCorner = top.cell(0).isEmpty() || body.rows().stream().allMatch(row -> row.width() <= top.width());
        shape = new MatrixShape(titles, indent, true, RowLabels.IDS, top.width() - (hasCorner ? 1 : 0));
        labels = shape.labels(top).stream()
                .filter(label -> !Cells.isTotal(label))
                .toList();
        rowLabels = body.firstCells();
        numbers = labels.stream().allMatch(body::isEntry) && labels.stream().anyMatch(NumberText::isNumber);
        Set<String> known = new HashSet<>(labels);
        matching = IntStream.range(0, body.size())
                .filter(i -> known.contains(rowLabels.get(i))
                        || (i < labels.size() && AdjacencyMatrix.isRenamed(rowLabels.get(i), labels.get(i))))
                .count();
    }

    /** Returns the matrix, if its rows and columns have enough labels in common. */
    Optional<MatrixShape> agreeing() {
        return Optional.of(shape).filter(any -> matching > 0 && (numbers ? numbersAgree() : namesAgree()));
    }

    /** Returns a matrix that has numbers for labels on one side, or other labels on each side. */
    Optional<MatrixShape> differing(boolean forced) {
        if (!hasCorner || rowLabels.isEmpty() || rowLabels.contains("") || !body.holdsEntries()) {
            return Optional.empty();
        }
        boolean square = body.size() == shape.size() && shape.size() > 1;
        boolean named = rowLabels.stream().noneMatch(body::isEntry);
        boolean blankCorner = top.cell(0).isEmpty();
        // Papers number the columns. pandas and R number the rows, but do so before an edge list too.
        if (square && named && countUp(labels) && shape.size() >= NARROW && !NumberText.isNumber(top.cell(0))) {
            return Optional.of(new MatrixShape(shape.titles() + 1, shape.indent(), false, RowLabels.IDS, shape.size()));
        }
        // Of a large matrix, only the first rows are at hand.
        boolean plain = (square || shape.size() > Math.max(WIDE, body.size()))
                && ((square && forced) || body.hasLooksOfMatrix());
        boolean sure =
                numbers ? plain && blankCorner && shape.size() >= NARROW : plain || (!forced && shape.size() > WIDE);
        if (sure && countUp(rowLabels)) {
            return Optional.of(new MatrixShape(shape.titles(), shape.indent(), true, RowLabels.NUMBERS, shape.size()));
        }
        boolean labelled = blankCorner
                ? (forced && named) || (!numbers && (forced || !body.isEntry(rowLabels.get(0)) || shape.size() > WIDE))
                : forced && !numbers && !body.isEntry(top.cell(0)) && (named || body.size() != top.width());
        return Optional.of(shape).filter(any -> labelled);
    }

    private static boolean countUp(List<String> labels) {
        return !labels.isEmpty() && ascend(labels) && NumberText.whole(labels.get(labels.size() - 1)) <= labels.size();
    }

    /** Goes by the labels that head a row as well, so that faults and remarks elsewhere do not hide the matrix. */
    private boolean namesAgree() {
        boolean most = 2 * matching > labels.size();
        if (labels.stream().anyMatch(ColumnNames::belongsToEdgeList)) {
            return matching > 2 && most && body.holdsEntries();
        }
        Set<String> distinct = new HashSet<>(rowLabels);
        if (matching > 1
                && matching == body.size()
                && matching == labels.size()
                && (distinct.containsAll(labels) || body.holdsEntries())) {
            return true;
        }
        return labels.size() > 1
                && !NumberText.isNumber(top.cell(0))
                && (most || (labels.stream().noneMatch(body::isEntry) && body.holdsEntries()))
                && (top.cell(0).isEmpty() || 10 * distinct.size() >= 9 * body.size())
                && (hasCorner || body.rows().get(0).cells().size() > top.cells().size())
                && hasEntriesUnder(distinct);
    }

    private boolean hasEntriesUnder(Set<String> nodes) {
        List<String> cells = IntStream.range(hasCorner ? 1 : 0, Math.min(top.width(), MatrixHead.LOOKED_AT))
                .filter(column -> nodes.contains(top.cell(column)))
                .boxed()
                .flatMap(column -> body.rows().stream()
                        .filter(row -> !row.cell(0).equals(top.cell(column)))
                        .map(row -> row.cell(column + (hasCorner ? 0 : 1))))
                .toList();
        long entries = cells.stream()
                .filter(cell -> body.isEntry(cell) || MatrixHead.isNearlyNumber(cell))
                .count();
        return cells.isEmpty() ? body.holdsEntries() : 2 * entries > cells.size();
    }

    private boolean numbersAgree() {
        // A pivot table has a name in its corner, and numbers in order on both sides.
        boolean pivot = !body.isEntry(top.cell(0)) && labels.size() >= NARROW && ascend(labels) && ascend(rowLabels);
        return MatrixHead.differ(labels)
                && MatrixHead.differ(rowLabels)
                && body.holdsEntries()
                && (pivot || (matching == body.size() && numbersAreLabels()));
    }

    /** The first row and column of any symmetric matrix agree too. */
    private boolean numbersAreLabels() {
        boolean whole = body.size() == labels.size();
        if (!hasCorner) {
            return labels.size() > NARROW || (whole && labels.size() == NARROW);
        }
        boolean numberInCorner = NumberText.isNumber(top.cell(0));
        boolean sure = ascend(labels)
                || !(numberInCorner || top.cell(0).equals(body.rows().get(0).cell(1)));
        if (whole && !numberInCorner && labels.stream().allMatch(label -> NumberText.whole(label) >= 0)) {
            return sure || labels.size() > NARROW || !body.isSymmetric();
        }
        return sure && (labels.size() > NARROW || (whole && !numberInCorner));
    }
}
