package sapwalk.network.io.internal.formats;

import java.util.HashSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** The first rows of what may be a matrix, whose entries start in the column {@code from}. */
record MatrixHead(List<TableRow> rows, int from, Signs signs) {
    /** No edge list has more columns than this, all of them numbers. */
    static final int WIDE = 12;

    /** The width of a plain edge list. A table of numbers no wider than this can look like a matrix by chance. */
    static final int NARROW = 3;

    static final int LOOKED_AT = 100;

    private static final Pattern NEARLY_NUMBER = Pattern.compile("[(<]?[-+−]?[.,]?\\d");

    /** Tells whether a cell is a number with stars, brackets or a unit. */
    static boolean isNearlyNumber(String cell) {
        return NEARLY_NUMBER.matcher(cell).lookingAt();
    }

    static boolean ascend(List<String> labels) {
        return IntStream.range(0, labels.size())
                .allMatch(i -> NumberText.whole(labels.get(i)) > (i == 0 ? -1 : NumberText.whole(labels.get(i - 1))));
    }

    static boolean differ(List<String> labels) {
        return new HashSet<>(labels).size() == labels.size();
    }

    int size() {
        return rows.size();
    }

    List<String> firstCells() {
        return rows.stream().map(row -> row.cell(0)).toList();
    }

    boolean isEntry(String cell) {
        return Cells.isMissing(cell) || signs.isSign(cell);
    }

    /** Allows one fault in ten cells. */
    boolean holdsEntries() {
        List<String> cells = rows.stream()
                .limit(LOOKED_AT)
                .flatMap(row -> row.cells().stream().skip(from).limit(LOOKED_AT))
                .toList();
        return 10 * cells.stream().filter(this::isEntry).count() >= 9L * cells.size();
    }

    boolean isSymmetric() {
        return IntStream.range(0, size())
                .allMatch(row -> IntStream.range(0, row)
                        .allMatch(column -> entry(row, column).equals(entry(column, row))));
    }

    boolean hasEmptyDiagonal(int columns) {
        return IntStream.range(0, Math.min(columns, size()))
                .allMatch(i -> Cells.isMissing(entry(i, i)) || NumberText.parse(entry(i, i)) == 0);
    }

    boolean hasDiagonalOfOnes() {
        return IntStream.range(0, size()).allMatch(i -> NumberText.parse(entry(i, i)) == 1);
    }

    /** Tells whether a square has what a table of links would have only by chance. */
    boolean hasLooksOfMatrix() {
        return hasEmptyDiagonal(size()) || isSymmetric();
    }

    private String entry(int row, int column) {
        return rows.get(row).cell(from + column);
    }
}
