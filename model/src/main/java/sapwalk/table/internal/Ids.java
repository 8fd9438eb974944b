package sapwalk.table.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** Takes ids from the columns of a table. NumPy and pandas write the id 7 as 7.0 or 7.000e+00, which is undone. */
public final class Ids {
    private static final Pattern FLOATING = Pattern.compile("-?\\d+([.,](0|0{4,})|([.,]\\d+)?[eE][+-]\\d+)");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+[1-9]\\d");

    private final boolean floating;

    /** Looks at columns that hold ids of one kind, in a table whose header has been read. */
    public Ids(Table table, int... columns) {
        List<TableRow> sample = table.sample();
        floating = Arrays.stream(columns)
                .anyMatch(column -> sample.stream().anyMatch(row -> !row.isMissing(column))
                        && sample.stream().allMatch(row -> row.isMissing(column) || isFloating(row, column)));
        sample.stream()
                .flatMap(row -> Arrays.stream(columns).mapToObj(row::cell))
                .filter(id -> !table.isOwn() && ROUNDED.matcher(id).matches())
                .findFirst()
                .ifPresent(id -> table.remarks()
                        .warn("A spreadsheet seems to have rounded ids such as " + Words.quote(id)
                                + ", and different ones may have become one. Export the ids as text."));
    }

    /** Returns the id that a cell of those columns stands for. */
    public String of(String cell) {
        return floating && isWhole(cell) ? Long.toString((long) NumberText.parse(cell)) : cell;
    }

    /** An id in quotes is as it is meant. */
    private static boolean isFloating(TableRow row, int column) {
        return FLOATING.matcher(row.cell(column)).matches() && isWhole(row.cell(column)) && !row.isQuoted(column);
    }

    private static boolean isWhole(String id) {
        double value = NumberText.parse(id);
        return value == Math.rint(value) && Math.abs(value) < 0x1p53;
    }
}
