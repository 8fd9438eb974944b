package sapwalk.network.io.internal.columns;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * A column of a table or an attribute of a graph's links, with what its values look like. That goes by their usual
 * meaning, so that {@code network.signs} changes no choice of a column.
 */
public final class Column {
    private static final int FEW_VALUES = 6;

    private final int index;
    private final String name;
    private final List<String> values;
    private final Set<String> firstValues = new LinkedHashSet<>();
    private int filled;
    private int numbers;
    private int signs;
    private int units;
    private int negatives;
    private int fractions;

    /** Takes the column's values, or those of its first rows. Its name is empty where it has none. */
    public Column(int index, String name, List<String> values) {
        this.index = index;
        this.name = name;
        this.values = values;
        for (String value : values) {
            if (Cells.isMissing(value)) {
                continue;
            }
            if (firstValues.size() <= FEW_VALUES) {
                firstValues.add(value);
            }
            double sign = Signs.usual(value);
            filled++;
            numbers += NumberText.isNumber(value) ? 1 : 0;
            signs += Double.isNaN(sign) ? 0 : 1;
            units += sign == 0 || Math.abs(sign) == 1 ? 1 : 0;
            negatives += sign < 0 ? 1 : 0;
            fractions += Math.abs(sign % 1) > 0 ? 1 : 0;
        }
    }

    /** Takes a column of a table's rows. */
    public static Column of(int index, String name, List<TableRow> rows) {
        return new Column(index, name, rows.stream().map(row -> row.cell(index)).toList());
    }

    /** Returns the column that a key names, if the key is set. */
    static Optional<Column> namedBy(Key<Optional<String>> key, Parameters options, List<Column> columns) {
        return options.get(key)
                .map(wanted -> Stream.<Predicate<Column>>of(
                                column -> column.name.equals(wanted),
                                column -> Cells.same(column.name, wanted),
                                column -> column.index + 1 == NumberText.whole(wanted))
                        .flatMap(test -> columns.stream().filter(test))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException(key + " is " + Words.quote(wanted)
                                + ", but there is no such column. Choose among " + list(columns) + ".")));
    }

    static String list(List<Column> columns) {
        return columns.isEmpty()
                ? "none"
                : Words.list(columns.stream().map(Column::nameOrNumber).toList());
    }

    public int index() {
        return index;
    }

    public String name() {
        return name;
    }

    /** Returns the first few different values. */
    public Set<String> firstValues() {
        return firstValues;
    }

    /** Tells whether the name rules this column out as an end. In the first two, r and w may be a row and a winner. */
    boolean isOfLink() {
        return ColumnNames.isOfLink(name) && (name.length() > 1 || index >= 2 || hasNegative());
    }

    /** Counts the names that are values of this column. */
    long holds(List<String> names) {
        return names.stream().filter(new HashSet<>(values)::contains).count();
    }

    /** People fill an empty column with dashes. */
    boolean isEmpty() {
        return filled == 0 || (holdsOnlyDashes() && !name.isEmpty() && ColumnNames.isExtra(name));
    }

    boolean isBlank() {
        return values.stream().allMatch(String::isEmpty);
    }

    public boolean hasGaps() {
        return filled < values.size();
    }

    public boolean holdsSigns() {
        return 2 * signs > filled;
    }

    public boolean holdsNumbers() {
        return 2 * numbers > filled;
    }

    boolean hasFraction() {
        return holdsSigns() && fractions > 0;
    }

    public boolean hasNegative() {
        return holdsSigns() && negatives > 0;
    }

    /** Tells whether the values are signs without a size: 1, -1, 0 or words. */
    public boolean holdsBareSigns() {
        return holdsSigns() && units == signs;
    }

    public boolean holdsSignWords() {
        return 2 * (signs - numbers) > filled && 2 * filled > values.size() && !holdsOnlyDashes();
    }

    boolean holdsOnlyDashes() {
        return firstValues.equals(Set.of("-"));
    }

    /** Tells whether the values are a few words or codes, which may be signs that the reader does not know. */
    boolean holdsCategories() {
        return firstValues.size() <= FEW_VALUES
                && fractions == 0
                && !firstValues.stream().allMatch(value -> value.matches("(?i)(un)?directed|mixed"));
    }

    /** Tells whether two or three words or codes come again and again, as signs would. */
    public boolean repeatsCategories() {
        return holdsCategories() && firstValues.size() > 1 && firstValues.size() <= Math.min(3, filled - 1);
    }

    /** Tells whether some value of this column is in the other too. */
    public boolean sharesValuesWith(Column other) {
        Set<String> own = new HashSet<>(values);
        return other.values.stream().anyMatch(value -> !value.isEmpty() && own.contains(value));
    }

    boolean hasRepeats() {
        return new HashSet<>(values).size() < values.size();
    }

    /** Tells whether this column and the other never give a link opposite signs. */
    boolean agreesWith(Column other) {
        return IntStream.range(0, values.size())
                .noneMatch(row -> Signs.usual(values.get(row)) * Signs.usual(other.values.get(row)) < 0);
    }

    /** Tells whether all rows that have one value here have one sign in the other column. */
    boolean tellsSignOf(Column other) {
        Map<String, Double> signByValue = new HashMap<>();
        return IntStream.range(0, values.size()).noneMatch(row -> {
            double sign = Signs.usual(other.values.get(row));
            return Math.abs(sign) > 0 && sign * signByValue.computeIfAbsent(values.get(row), value -> sign) < 0;
        });
    }

    private String nameOrNumber() {
        return name.isEmpty() ? Integer.toString(index + 1) : name;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "column " + (index + 1) : Words.quote(name);
    }
}
