package sapwalk.network.io.internal.formats;

import static sapwalk.network.io.internal.formats.MatrixHead.NARROW;
import static sapwalk.network.io.internal.formats.MatrixHead.WIDE;
import static sapwalk.network.io.internal.formats.MatrixHead.ascend;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.formats.MatrixShape.RowLabels;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** Tells an adjacency matrix from an edge list. A faulty matrix still counts as a matrix, so that its message fits. */
final class MatrixGuess {
    private static final int MOST_TITLES = 10;

    private final NetworkImport file;
    private final boolean forced;
    private final int titles;
    private final int indent;
    private final TableRow top;
    private final List<TableRow> rows;

    private MatrixGuess(NetworkImport file, List<TableRow> sample, int titles, int indent) {
        this.file = file;
        this.titles = titles;
        this.indent = indent;
        forced = file.get(FileKeys.FORMAT) == FileKeys.Format.MATRIX;
        rows = sample.stream().skip(titles).map(row -> row.from(indent)).toList();
        top = rows.get(0);
    }

    static Optional<MatrixShape> of(Table table, NetworkImport file) {
        List<TableRow> sample = table.sample();
        // A sheet's table seldom starts in its first column. Without labels, empty columns may be part of it.
        int indent = sample.stream()
                .skip(sample.size() / 2)
                .mapToInt(row ->
                        (int) row.cells().stream().takeWhile(String::isEmpty).count())
                .min()
                .orElse(0);
        for (int titles = 0; titles < Math.min(MOST_TITLES, sample.size()); titles++) {
            MatrixGuess indented = new MatrixGuess(file, sample, titles, indent);
            MatrixGuess guess = indent == 0 ? indented : new MatrixGuess(file, sample, titles, 0);
            Optional<MatrixShape> shape = indented.labelledOnBothSides()
                    .or(() -> indent > 0 && indented.top.width() > NARROW
                            ? indented.labelledOnOneSideAtMost()
                            : Optional.empty())
                    .filter(any -> sample.stream()
                            .skip(any.titles())
                            .allMatch(row -> row.cells().stream().limit(indent).allMatch(String::isEmpty)));
            if (shape.isEmpty() && guess.top.cells().size() >= table.width()) {
                shape = guess.labelledOnOneSideAtMost();
            }
            if (shape.isPresent() || !indented.startsWithTitle(table.width() - indent)) {
                return shape;
            }
        }
        return Optional.empty();
    }

    /** A title is narrower than the matrix, or has words where that has numbers. */
    private boolean startsWithTitle(int width) {
        long words =
                top.filled().stream().skip(1).filter(cell -> !isEntry(cell)).count();
        return !headsEdgeList()
                && (top.width() < Math.min(NARROW, width)
                        || words > 1
                        || (words > 0 && !isEntry(top.cell(0)) && top.width() < width)
                        || words == top.width() - 1);
    }

    private Optional<MatrixShape> labelledOnBothSides() {
        if (top.width() < 2) {
            return Optional.empty();
        }
        MatrixLabels labels = new MatrixLabels(top, rows.subList(1, rows.size()), titles, indent, file.signs());
        return labels.agreeing().or(() -> headsEdgeList() && !forced ? Optional.empty() : labels.differing(forced));
    }

    private Optional<MatrixShape> labelledOnOneSideAtMost() {
        int width = rows.stream().mapToInt(TableRow::width).max().orElse(0);
        boolean hasHeader = top.filled().stream().noneMatch(this::isEntry) || hasNumberedHeader(width);
        MatrixHead body = grid(hasHeader ? 1 : 0, !hasHeader && hasRowLabels(width) ? 1 : 0);
        if (body.size() == 0
                || !body.holdsEntries()
                || (hasHeader && (top.width() != width || (headsEdgeList() && !forced)))) {
            return Optional.empty();
        }
        // The last column may be empty.
        int columns = width - body.from();
        int size = body.size() == top.cells().size() - body.from() ? Math.max(body.size(), columns) : columns;
        return Optional.of(new MatrixShape(
                        titles, indent, hasHeader, body.from() == 1 ? RowLabels.IDS : RowLabels.NONE, size))
                .filter(any -> forced || size > WIDE || looksLikeMatrix(body, size));
    }

    private static boolean looksLikeMatrix(MatrixHead body, int size) {
        long loops = body.rows().stream()
                .filter(row -> row.cell(0).equals(row.cell(1)))
                .count();
        if (size > NARROW && body.size() > 2 && (body.hasEmptyDiagonal(size) || 2 * loops > body.size())) {
            return true;
        }
        if (body.size() != size || size < 2) {
            return false;
        }
        Set<String> ends = body.rows().stream()
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .collect(Collectors.toSet());
        boolean endsAreIds = ends.stream().map(NumberText::parse).allMatch(id -> id >= 0 && id == Math.rint(id));
        boolean matrix = body.hasLooksOfMatrix() || (!endsAreIds && size > 2 && body.hasDiagonalOfOnes());
        if (matrix ? endsAreIds && loops == 0 && ends.size() > 2 && size > 2 : size > NARROW && !endsAreIds) {
            throw new BadInputException(
                    "it could be an edge list or an adjacency matrix. Set network.format to edges or to matrix.");
        }
        return matrix && (size > 2 || !endsAreIds);
    }

    /** Row labels that are numbers can be told only by the square of entries beside them. */
    private boolean hasRowLabels(int width) {
        MatrixHead beside = grid(0, 1);
        return beside.firstCells().stream().noneMatch(this::isEntry)
                || (rows.size() == width - 1
                        && rows.size() > NARROW
                        && beside.hasLooksOfMatrix()
                        && MatrixHead.differ(beside.firstCells()));
    }

    /** pandas writes 0,1,2,... above a matrix whose columns have no names, which then has a row too many. */
    private boolean hasNumberedHeader(int width) {
        boolean rowTooMany = rows.size() == width + 1 && grid(1, 0).hasLooksOfMatrix();
        return top.width() == width
                && width >= NARROW
                && rows.size() != width
                && (rowTooMany ? width > NARROW || ascend(top.filled()) : width > WIDE && ascend(top.filled()))
                && MatrixHead.differ(top.filled());
    }

    private MatrixHead grid(int firstRow, int firstColumn) {
        return new MatrixHead(rows.subList(firstRow, rows.size()), firstColumn, file.signs());
    }

    private boolean isEntry(String cell) {
        return grid(0, 0).isEntry(cell);
    }

    private boolean headsEdgeList() {
        int below = rows.get(rows.size() - 1).width();
        return top.width() <= MatrixHead.LOOKED_AT
                && top.width() >= below - 1
                && top.filled().stream().anyMatch(ColumnNames::belongsToEdgeList);
    }
}
