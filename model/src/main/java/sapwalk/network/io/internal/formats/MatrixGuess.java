package sapwalk.network.io.internal.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.table.ColumnNames;
import sapwalk.network.io.internal.table.Row;
import sapwalk.network.io.internal.table.Table;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.params.FileKeys;

/** Tells an adjacency matrix from an edge list. A matrix with a fault in it still counts, to be refused as one. */
final class MatrixGuess {
    private static final int MOST_TITLES = 10;

    /** No edge list has more columns than this, all of them numbers. */
    static final int WIDE = 12;

    /** The width of a plain edge list. A table of numbers no wider than this can look like a matrix by chance. */
    private static final int NARROW = 3;

    private static final int LOOKED_AT = 100;

    private final Import file;
    private final boolean forced;
    private final int titles;
    private final Row top;
    private final List<Row> rows;

    private MatrixGuess(Import file, List<Row> sample, int titles) {
        this.file = file;
        this.titles = titles;
        forced = file.get(FileKeys.FORMAT) == FileKeys.Format.MATRIX;
        rows = sample.subList(titles, sample.size());
        top = rows.get(0);
    }

    static Optional<MatrixShape> of(Table table, Import file) {
        List<Row> sample = table.sample();
        for (int titles = 0; titles < Math.min(MOST_TITLES, sample.size()); titles++) {
            MatrixGuess guess = new MatrixGuess(file, sample, titles);
            Optional<MatrixShape> shape = guess.labelledOnBothSides();
            if (shape.isEmpty() && guess.top.cells().size() >= table.width()) {
                shape = guess.labelledOnOneSideAtMost();
            }
            if (shape.isPresent() || !guess.startsWithTitle(table.width())) {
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
        List<Row> body = rows.subList(1, rows.size());
        if (body.isEmpty() || top.width() < 2 || !mostlyEntries(body, 1)) {
            return Optional.empty();
        }
        boolean corner = top.cell(0).isEmpty() || body.stream().allMatch(row -> row.width() <= top.width());
        MatrixShape shape = new MatrixShape(titles, true, true, top.width() - (corner ? 1 : 0));
        return Optional.of(shape).filter(any -> labelsAgree(shape.labels(top), body));
    }

    private boolean labelsAgree(List<String> labels, List<Row> body) {
        Set<String> known = new HashSet<>(labels);
        int size = labels.size();
        long matching = IntStream.range(0, body.size())
                .filter(i -> known.contains(body.get(i).cell(0))
                        || (i < size && AdjacencyMatrix.isRenamed(body.get(i).cell(0), labels.get(i))))
                .count();
        if (labels.stream().allMatch(this::isEntry) && labels.stream().anyMatch(Numbers::isNumber)) {
            boolean distinct = known.size() == size
                    && body.stream().map(row -> row.cell(0)).distinct().count() == matching;
            return distinct && matching == body.size() && numbersAreLabels(labels, body);
        }
        if (matching == body.size() && size > 1 && (body.size() == size || (body.size() > 1 && !headsEdgeList()))) {
            return true;
        }
        // An empty corner above numbers is more likely the index that pandas and R put before an edge list.
        boolean cornered = top.cell(0).isEmpty()
                && body.stream().noneMatch(row -> row.cell(0).isEmpty())
                && (forced || size > WIDE || !Numbers.isNumber(body.get(0).cell(0)));
        return !headsEdgeList() && (cornered || (size > NARROW && 2 * matching > body.size()));
    }

    /** The first row and column of any symmetric matrix agree too. */
    private boolean numbersAreLabels(List<String> labels, List<Row> body) {
        boolean whole = body.size() == labels.size();
        if (labels.size() == top.width()) {
            return labels.size() > NARROW || (whole && labels.size() == NARROW);
        }
        String corner = top.cell(0);
        boolean mayBeDiagonal =
                Numbers.isNumber(corner) || corner.equals(body.get(0).cell(1));
        return (!mayBeDiagonal || ascend(labels)) && (labels.size() > NARROW || (whole && !Numbers.isNumber(corner)));
    }

    private Optional<MatrixShape> labelledOnOneSideAtMost() {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        boolean hasHeader = top.filled().stream().noneMatch(this::isEntry) || hasNumberedHeader(width);
        List<Row> body = rows.subList(hasHeader ? 1 : 0, rows.size());
        int from = !hasHeader && body.stream().noneMatch(row -> isEntry(row.cell(0))) ? 1 : 0;
        if (body.isEmpty()
                || !mostlyEntries(body, from)
                || (hasHeader && (top.width() != width || (headsEdgeList() && !forced)))) {
            return Optional.empty();
        }
        // The last column may be empty.
        int size = body.size() == top.cells().size() - from ? Math.max(body.size(), width - from) : width - from;
        return Optional.of(new MatrixShape(titles, hasHeader, from == 1, size))
                .filter(any -> forced || size > WIDE || looksLikeMatrix(body, from, size));
    }

    private boolean looksLikeMatrix(List<Row> body, int from, int size) {
        long loops =
                body.stream().filter(row -> row.cell(0).equals(row.cell(1))).count();
        boolean emptyDiagonal = hasEmptyDiagonal(body, from, size);
        if (size > NARROW && body.size() > 2 && (emptyDiagonal || 2 * loops > body.size())) {
            return true;
        }
        if (body.size() != size || size < 2) {
            return false;
        }
        Set<String> ends = body.stream()
                .flatMap(row -> Stream.of(row.cell(0), row.cell(1)))
                .collect(Collectors.toSet());
        boolean endsAreIds = ends.stream().map(Numbers::parse).allMatch(id -> id >= 0 && id == Math.rint(id));
        boolean matrix = emptyDiagonal || isSymmetric(body, from);
        if (matrix ? endsAreIds && loops == 0 && ends.size() > 2 && size > 2 : size > NARROW && !endsAreIds) {
            throw new BadInputException(
                    "it could be an edge list or an adjacency matrix. Set network.format to edges or to matrix.");
        }
        return matrix && (size > 2 || !endsAreIds);
    }

    private static boolean isSymmetric(List<Row> body, int from) {
        return IntStream.range(0, body.size())
                .allMatch(row -> IntStream.range(0, row)
                        .allMatch(column -> body.get(row)
                                .cell(from + column)
                                .equals(body.get(column).cell(from + row))));
    }

    /** Allows one fault in ten cells. */
    private boolean mostlyEntries(List<Row> body, int from) {
        List<String> cells = body.stream()
                .limit(LOOKED_AT)
                .flatMap(row -> row.cells().stream().skip(from).limit(LOOKED_AT))
                .toList();
        return 10 * cells.stream().filter(this::isEntry).count() >= 9L * cells.size();
    }

    private boolean isEntry(String cell) {
        return AdjacencyMatrix.isAbsent(cell) || file.signs().isSign(cell);
    }

    /** pandas writes 0,1,2,... above a matrix whose columns have no names, which then has a row too many. */
    private boolean hasNumberedHeader(int width) {
        boolean rowTooMany = rows.size() == width + 1 && hasEmptyDiagonal(rows.subList(1, rows.size()), 0, width);
        return top.width() == width
                && width >= NARROW
                && rows.size() != width
                && (rowTooMany ? width > NARROW || ascend(top.filled()) : width > WIDE && ascend(top.filled()))
                && new HashSet<>(top.filled()).size() == width;
    }

    private static boolean ascend(List<String> labels) {
        return IntStream.range(0, labels.size())
                .allMatch(i -> Numbers.whole(labels.get(i)) > (i == 0 ? -1 : Numbers.whole(labels.get(i - 1))));
    }

    private static boolean hasEmptyDiagonal(List<Row> body, int from, int size) {
        return IntStream.range(0, Math.min(size, body.size()))
                .mapToObj(i -> body.get(i).cell(from + i))
                .allMatch(cell -> AdjacencyMatrix.isAbsent(cell) || Numbers.parse(cell) == 0);
    }

    private boolean headsEdgeList() {
        int below = rows.get(rows.size() - 1).width();
        return top.width() <= LOOKED_AT
                && top.width() >= below - 1
                && top.filled().stream().anyMatch(ColumnNames::belongsToEdgeList);
    }
}
