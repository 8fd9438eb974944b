package sapwalk.network.io.internal.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/** A column of a table or an attribute of a graph's links, with what its values look like. */
public final class Column {
    private static final int FEW_VALUES = 6;

    private final int index;
    private final String name;
    private final int rows;
    private final Set<String> firstValues = new HashSet<>();
    private int filled;
    private int numbers;
    private int signs;
    private int units;
    private int negatives;
    private int fractions;

    /** Takes the column's values, or those of its first rows. Its name is empty where it has none. */
    public Column(int index, String name, List<String> values, Signs meaning) {
        this.index = index;
        this.name = name;
        rows = values.size();
        for (String value : values) {
            if (value.isEmpty()) {
                continue;
            }
            if (firstValues.size() <= FEW_VALUES) {
                firstValues.add(value);
            }
            double sign = meaning.find(value);
            filled++;
            numbers += Numbers.isNumber(value) ? 1 : 0;
            signs += Double.isNaN(sign) ? 0 : 1;
            units += sign == 0 || Math.abs(sign) == 1 ? 1 : 0;
            negatives += sign < 0 ? 1 : 0;
            fractions += Math.abs(sign % 1) > 0 ? 1 : 0;
        }
    }

    /** Returns the column that a key names, if the key is set. */
    static Optional<Column> namedBy(Key<Optional<String>> key, Parameters options, List<Column> columns) {
        return options.get(key)
                .map(wanted -> columns.stream()
                        .filter(column -> column.name.equals(wanted))
                        .findFirst()
                        .or(() -> columns.stream()
                                .filter(column -> ColumnNames.same(column.name, wanted))
                                .findFirst())
                        .or(() -> columns.stream()
                                .filter(column -> column.index + 1 == Numbers.whole(wanted))
                                .findFirst())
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

    boolean isEmpty() {
        return filled == 0;
    }

    boolean holdsSigns() {
        return 2 * signs > filled;
    }

    boolean hasFraction() {
        return holdsSigns() && fractions > 0;
    }

    boolean hasNegative() {
        return holdsSigns() && negatives > 0;
    }

    /** Tells whether the values are signs without a size: 1, -1, 0 or words. */
    boolean holdsBareSigns() {
        return holdsSigns() && units == signs;
    }

    boolean holdsSignWords() {
        return 2 * (signs - numbers) > rows && !holdsOnlyDashes();
    }

    /** People fill an empty column with dashes. */
    boolean holdsOnlyDashes() {
        return firstValues.equals(Set.of("-"));
    }

    /** Tells whether the values are a few words, which may be signs that the reader does not know. */
    boolean holdsCategories() {
        return firstValues.size() <= FEW_VALUES
                && !firstValues.stream().allMatch(value -> value.matches("(?i)(un)?directed|mixed"));
    }

    private String nameOrNumber() {
        return name.isEmpty() ? Integer.toString(index + 1) : name;
    }

    @Override
    public String toString() {
        return name.isEmpty() ? "column " + (index + 1) : Words.quote(name);
    }
}
