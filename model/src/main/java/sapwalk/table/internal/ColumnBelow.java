package sapwalk.table.internal;

import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import sapwalk.table.internal.text.NumberText;

/** The first cells below a row in one column, without the missing ones, and what they look like. */
record ColumnBelow(List<String> cells, boolean hasGaps, Vocabulary vocabulary) {
    private static final int LOOKED_AT = 200;
    private static final int FEW_VALUES = 6;
    private static final Pattern SERIAL = Pattern.compile("\\d+$|^.$");

    static ColumnBelow of(List<TableRow> below, int place, Vocabulary vocabulary) {
        List<String> cells = below.stream()
                .limit(LOOKED_AT)
                .map(row -> row.cell(place))
                .filter(cell -> !Cells.isMissing(cell))
                .toList();
        return new ColumnBelow(cells, cells.size() < Math.min(LOOKED_AT, below.size()), vocabulary);
    }

    boolean isEmpty() {
        return cells.isEmpty();
    }

    boolean contains(String cell) {
        return cells.contains(cell);
    }

    long distinct() {
        return cells.stream().distinct().count();
    }

    /** Tells whether the cells are figures, or words that the reader knows as values. */
    boolean holdsValues() {
        return mostly(cell -> Cells.isFigure(cell) || vocabulary.isValue(cell));
    }

    /** Tells whether the cells are values that are no words: figures, or signs such as +. */
    boolean holdsFigures() {
        return mostly(cell -> Cells.isFigure(cell) || (vocabulary.isValue(cell) && !Cells.hasLetter(cell)));
    }

    boolean holdsCategories() {
        return distinct() > 1 && distinct() <= Math.min(FEW_VALUES, cells.size() / 2);
    }

    /** Tells whether it has numbers that would not be ids. */
    boolean holdsWeights() {
        return cells.size() > 2
                && cells.stream().map(NumberText::parse).anyMatch(number -> number < 0 || number % 1 > 0);
    }

    /** Returns the largest size of a number, or infinity if it has none. */
    double largest() {
        return cells.stream()
                .mapToDouble(cell -> Math.abs(NumberText.parse(cell)))
                .filter(Double::isFinite)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** Tells whether it has ids of the same make as the cell, as item3 is of item1, and c of a. */
    boolean hasPeersOf(String cell) {
        String make = make(cell);
        return isEmpty()
                ? cell.length() == 1
                : !make.equals(cell) && cells.stream().map(ColumnBelow::make).anyMatch(make::equals);
    }

    private static String make(String id) {
        return SERIAL.matcher(id).replaceFirst("");
    }

    private boolean mostly(Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }
}
