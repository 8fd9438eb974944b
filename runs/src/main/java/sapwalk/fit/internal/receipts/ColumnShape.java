package sapwalk.fit.internal.receipts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.products.internal.io.Amounts;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.Words;

/** A column's heading and its first cells: what kind they are of, and how they repeat. Missing cells are empty. */
record ColumnShape(
        int index, String name, Heading heading, List<String> cells, ColumnShape.Kind kind, int filled, int distinct) {
    /** What nearly all cells of a column are. */
    enum Kind {
        EMPTY,
        FLAG,
        DATE,
        TIME,
        WHOLE,
        /** Numbers of which some have decimals or a currency. */
        MONEY,
        TEXT;

        static Kind of(List<String> cells) {
            List<String> different =
                    cells.stream().filter(cell -> !cell.isEmpty()).distinct().toList();
            if (different.isEmpty()) {
                return EMPTY;
            }
            if (different.stream().allMatch(cell -> Cells.isYes(cell) || Cells.isNo(cell))) {
                return FLAG;
            }
            if (nearlyAll(cells, Dates::isDate)) {
                return DATE;
            }
            if (nearlyAll(cells, TIME_OF_DAY.asMatchPredicate())) {
                return TIME;
            }
            if (!nearlyAll(cells, Amounts::isAmount)) {
                return TEXT;
            }
            return different.stream().allMatch(cell -> DIGITS.matcher(cell).matches() || !Amounts.isAmount(cell))
                    ? WHOLE
                    : MONEY;
        }

        private static boolean nearlyAll(List<String> cells, Predicate<String> test) {
            List<String> some =
                    cells.stream().filter(cell -> !cell.isEmpty()).limit(JUDGED).toList();
            return some.stream().filter(test).count() >= NEARLY_ALL * some.size();
        }
    }

    static final double NEARLY_ALL = 0.9;

    private static final int JUDGED = 50;
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?i)\\d\\d?[:h]\\d\\d(:[\\d.]+)? ?([ap]\\.?m\\.?)?");

    /** pandas writes whole numbers as 7.0 once a cell is missing, and spreadsheets round long ones to 4.0E+12. */
    private static final Pattern DIGITS = Pattern.compile("[-+]?\\p{Nd}+([.,]0)?|[\\d.,]+[eE]\\+\\d+");

    static ColumnShape of(int index, String name, List<TableRow> rows) {
        List<String> cells = TableRow.column(rows, index);
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        return new ColumnShape(
                index,
                name,
                Heading.of(name),
                cells,
                Kind.of(cells),
                filled.size(),
                Set.copyOf(filled).size());
    }

    boolean is(Kind... kinds) {
        return Arrays.asList(kinds).contains(kind);
    }

    double shareFilled() {
        return (double) filled / cells.size();
    }

    /** Returns the cells with each gap filled from above, since reports give a basket's key on its first line only. */
    List<String> filledDown() {
        List<String> all = new ArrayList<>(cells);
        for (int row = 1; row < all.size(); row++) {
            all.set(row, all.get(row).isEmpty() ? all.get(row - 1) : all.get(row));
        }
        return all;
    }

    /** Tells whether the cells repeat, and nearly always in neighbouring rows, as a basket's key does. */
    boolean comesInRuns() {
        List<String> all = filledDown();
        int repeats = all.size() - Set.copyOf(all).size();
        long adjacent = IntStream.range(1, all.size())
                .filter(row -> all.get(row).equals(all.get(row - 1)))
                .count();
        return distinct > 1 && !all.get(0).isEmpty() && repeats > 0 && adjacent >= NEARLY_ALL * repeats;
    }

    /** Tells whether a cell turns up in more than one group of rows. Takes each row's group. */
    boolean recursAcross(List<?> groups) {
        return pairs(groups) > distinct;
    }

    /**
     * Returns 0 if each group of rows has one value in this column, 1 if each row of a group has another, and NaN if no
     * group has two rows. Takes each row's group.
     */
    double variationWithin(List<?> groups) {
        long seen = filledRows().mapToObj(groups::get).distinct().count();
        return (double) (pairs(groups) - seen) / (filled - seen);
    }

    /** Tells whether the cells count the rows of each group, as 1, 2, 3 or as 10, 20, 30. */
    boolean countsWithin(List<?> groups) {
        double[] numbers = numbers();
        return IntStream.range(1, numbers.length)
                        .filter(row -> numbers[row]
                                == numbers[0] + (groups.get(row).equals(groups.get(row - 1)) ? numbers[row - 1] : 0))
                        .count()
                >= NEARLY_ALL * numbers.length;
    }

    /** Returns the cells as numbers, with NaN for any that is none. */
    double[] numbers() {
        Amounts amounts = new Amounts(cells.stream().distinct().toList(), true);
        return cells.stream().mapToDouble(amounts::guess).toArray();
    }

    private int pairs(List<?> groups) {
        Set<List<Object>> pairs = new HashSet<>();
        filledRows().forEach(row -> pairs.add(List.of(groups.get(row), cells.get(row))));
        return pairs.size();
    }

    private IntStream filledRows() {
        return IntStream.range(0, cells.size()).filter(row -> !cells.get(row).isEmpty());
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "column " + (index + 1) : Words.quote(name);
    }
}
