package sapwalk.network.io.internal.formats;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.formats.MatrixShape.RowLabels;
import sapwalk.network.io.internal.links.Import;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Row;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Numbers;

/** Tells an adjacency matrix from an edge list. A matrix with a fault in it still counts, to be refused as one. */
final class MatrixGuess {
    private static final int MOST_TITLES = 10;

    /** No edge list has more columns than this, all of them numbers. */
    static final int WIDE = 12;

    /** The width of a plain edge list. A table of numbers no wider than this can look like a matrix by chance. */
    private static final int NARROW = 3;

    private static final int LOOKED_AT = 100;

    /** A number with stars, brackets or a unit. */
    static final Pattern NEARLY_NUMBER = Pattern.compile("[(<]?[-+−]?[.,]?\\d");

    private final Import file;
    private final boolean forced;
    private final int titles;
    private final int indent;
    private final Row top;
    private final List<Row> rows;

    private MatrixGuess(Import file, List<Row> sample, int titles, int indent) {
        this.file = file;
        this.titles = titles;
        this.indent = indent;
        forced = file.get(FileKeys.FORMAT) == FileKeys.Format.MATRIX;
        rows = sample.stream().skip(titles).map(row -> row.from(indent)).toList();
        top = rows.get(0);
    }

    static Optional<MatrixShape> of(Table table, Import file) {
        List<Row> sample = table.sample();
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
        List<Row> all = rows.subList(1, rows.size());
        List<Row> body = all.stream().filter(row -> !Cells.isTotal(row.cell(0))).toList();
        if (body.isEmpty() || top.width() < 2) {
            return Optional.empty();
        }
        boolean corner = top.cell(0).isEmpty() || body.stream().allMatch(row -> row.width() <= top.width());
        MatrixShape shape = new MatrixShape(titles, indent, true, RowLabels.IDS, top.width() - (corner ? 1 : 0));
        List<String> labels = shape.labels(top).stream()
                .filter(label -> !Cells.isTotal(label))
                .toList();
        boolean numbers =
                labels.stream().allMatch(this::isEntry) && labels.stream().anyMatch(Numbers::isNumber);
        if (numbers ? numbersAgree(labels, body) : namesAgree(labels, body)) {
            return Optional.of(shape);
        }
        if (!corner || !mostlyEntries(body, 1) || (headsEdgeList() && !forced)) {
            return Optional.empty();
        }
        List<String> rowLabels = body.stream().map(row -> row.cell(0)).toList();
        boolean square = body.size() == shape.size() && shape.size() > 1;
        // Papers number the columns, and pandas and R the rows. But those do so before an edge list too.
        if (square
                && count(labels)
                && !Numbers.isNumber(top.cell(0))
                && rowLabels.stream().noneMatch(this::isEntry)
                && shape.size() >= NARROW) {
            return Optional.of(new MatrixShape(titles + 1, indent, false, RowLabels.IDS, shape.size()));
        }
        boolean plain = square && (forced || isPlain(body, 1, shape.size()));
        if (count(rowLabels)
                && (!numbers || (top.cell(0).isEmpty() && shape.size() >= NARROW && plain))
                && (plain || (!forced && shape.size() > WIDE))) {
            return Optional.of(new MatrixShape(titles, indent, true, RowLabels.NUMBERS, shape.size()));
        }
        boolean named = !isEntry(rowLabels.get(0));
        boolean labelled = top.cell(0).isEmpty()
                ? (forced && named) || (!numbers && (forced || named || shape.size() > WIDE))
                : forced && !isEntry(top.cell(0)) && !numbers && (named || body.size() != top.width());
        return Optional.of(shape).filter(any -> labelled && !rowLabels.contains(""));
    }

    /** Tells whether the labels count up from 0 or 1. */
    private static boolean count(List<String> labels) {
        return !labels.isEmpty() && ascend(labels) && Numbers.whole(labels.get(labels.size() - 1)) <= labels.size();
    }

    /** Goes by the labels that head a row as well, so that faults and remarks elsewhere do not hide the matrix. */
    private boolean namesAgree(List<String> labels, List<Row> body) {
        int matching = matching(labels, body);
        boolean whole = matching > 1 && matching == body.size() && matching == labels.size();
        if (labels.stream().anyMatch(ColumnNames::belongsToEdgeList)) {
            return matching > 2 && 2 * matching > labels.size() && mostlyEntries(body, 1);
        }
        Set<String> rowLabels = body.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        if (whole && (rowLabels.containsAll(labels) || mostlyEntries(body, 1))) {
            return true;
        }
        int first = body.stream().allMatch(row -> row.width() <= top.width()) ? 0 : 1;
        List<String> shared = IntStream.range(1 - first, Math.min(top.width(), LOOKED_AT))
                .filter(column -> rowLabels.contains(top.cell(column)))
                .boxed()
                .flatMap(column -> body.stream()
                        .filter(row -> !row.cell(0).equals(top.cell(column)))
                        .map(row -> row.cell(column + first)))
                .toList();
        return matching > 0
                && !Numbers.isNumber(top.cell(0))
                && labels.size() > 1
                && (2 * matching > labels.size()
                        || (labels.stream().noneMatch(this::isEntry) && mostlyEntries(body, 1)))
                && (top.cell(0).isEmpty() || 10 * rowLabels.size() >= 9 * body.size())
                && (first == 0 || body.get(0).cells().size() > top.cells().size())
                && (shared.isEmpty()
                        ? mostlyEntries(body, 1)
                        : 2
                                        * shared.stream()
                                                .filter(cell -> isEntry(cell)
                                                        || NEARLY_NUMBER
                                                                .matcher(cell)
                                                                .lookingAt())
                                                .count()
                                > shared.size());
    }

    private boolean numbersAgree(List<String> labels, List<Row> body) {
        int matching = matching(labels, body);
        boolean distinct = new HashSet<>(labels).size() == labels.size()
                && body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
        if (!distinct || !mostlyEntries(body, 1)) {
            return false;
        }
        // A pivot table has a name in its corner, and numbers in order on both sides.
        boolean pivot = !isEntry(top.cell(0))
                && labels.size() >= NARROW
                && ascend(labels)
                && ascend(body.stream().map(row -> row.cell(0)).toList());
        return (pivot && matching > 0) || (matching == body.size() && numbersAreLabels(labels, body));
    }

    private static int matching(List<String> labels, List<Row> body) {
        Set<String> known = new HashSet<>(labels);
        return (int) IntStream.range(0, body.size())
                .filter(i -> known.contains(body.get(i).cell(0))
                        || (i < labels.size()
                                && AdjacencyMatrix.isRenamed(body.get(i).cell(0), labels.get(i))))
                .count();
    }

    /** The first row and column of any symmetric matrix agree too. */
    private boolean numbersAreLabels(List<String> labels, List<Row> body) {
        boolean whole = body.size() == labels.size();
        if (labels.size() == top.width()) {
            return labels.size() > NARROW || (whole && labels.size() == NARROW);
        }
        String corner = top.cell(0);
        if (!Numbers.isNumber(corner) && whole && labels.stream().allMatch(label -> Numbers.whole(label) >= 0)) {
            return labels.size() > NARROW
                    || ascend(labels)
                    || !isSymmetric(body, 1)
                    || !corner.equals(body.get(0).cell(1));
        }
        boolean mayBeDiagonal =
                Numbers.isNumber(corner) || corner.equals(body.get(0).cell(1));
        return (!mayBeDiagonal || ascend(labels)) && (labels.size() > NARROW || (whole && !Numbers.isNumber(corner)));
    }

    private Optional<MatrixShape> labelledOnOneSideAtMost() {
        int width = rows.stream().mapToInt(Row::width).max().orElse(0);
        boolean hasHeader = top.filled().stream().noneMatch(this::isEntry) || hasNumberedHeader(width);
        List<Row> body = rows.subList(hasHeader ? 1 : 0, rows.size());
        boolean numbered = body.size() == width - 1
                && body.size() > NARROW
                && isPlain(body, 1, body.size())
                && body.stream().map(row -> row.cell(0)).distinct().count() == body.size();
        int from = !hasHeader && (numbered || body.stream().noneMatch(row -> isEntry(row.cell(0)))) ? 1 : 0;
        if (body.isEmpty()
                || !mostlyEntries(body, from)
                || (hasHeader && (top.width() != width || (headsEdgeList() && !forced)))) {
            return Optional.empty();
        }
        // The last column may be empty.
        int size = body.size() == top.cells().size() - from ? Math.max(body.size(), width - from) : width - from;
        return Optional.of(new MatrixShape(titles, indent, hasHeader, from == 1 ? RowLabels.IDS : RowLabels.NONE, size))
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
        boolean matrix = isPlain(body, from, size)
                || (!endsAreIds
                        && size > 2
                        && IntStream.range(0, size)
                                .allMatch(i -> Numbers.parse(body.get(i).cell(from + i)) == 1));
        if (matrix ? endsAreIds && loops == 0 && ends.size() > 2 && size > 2 : size > NARROW && !endsAreIds) {
            throw new BadInputException(
                    "it could be an edge list or an adjacency matrix. Set network.format to edges or to matrix.");
        }
        return matrix && (size > 2 || !endsAreIds);
    }

    private static boolean isPlain(List<Row> body, int from, int size) {
        return hasEmptyDiagonal(body, from, size) || isSymmetric(body, from);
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
        return Cells.isMissing(cell) || file.signs().isSign(cell);
    }

    /** pandas writes 0,1,2,... above a matrix whose columns have no names, which then has a row too many. */
    private boolean hasNumberedHeader(int width) {
        boolean rowTooMany = rows.size() == width + 1 && isPlain(rows.subList(1, rows.size()), 0, width);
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
                .allMatch(cell -> Cells.isMissing(cell) || Numbers.parse(cell) == 0);
    }

    private boolean headsEdgeList() {
        int below = rows.get(rows.size() - 1).width();
        return top.width() <= LOOKED_AT
                && top.width() >= below - 1
                && top.filled().stream().anyMatch(ColumnNames::belongsToEdgeList);
    }
}
