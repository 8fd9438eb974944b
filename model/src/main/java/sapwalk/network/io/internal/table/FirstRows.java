package sapwalk.network.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Separator;
import sapwalk.params.Parameters;

/** Judges the first rows of a table of links by comparing each with the others. */
final class FirstRows {
    /** A number this many times larger than all below it is more likely a year in a title than a weight. */
    private static final int OUTLIER = 100;

    private static final int FEW_ROWS = 6;

    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\p{Ll}+:? \\p{Ll}{2,},? ");

    private final List<Row> rows;
    private final int width;
    private final boolean spaced;
    private final Parameters options;
    private final Signs signs;

    FirstRows(Table table, Parameters options, Signs signs) {
        rows = table.sample();
        width = table.width();
        spaced = table.separator() == Separator.SPACES;
        this.options = options;
        this.signs = signs;
    }

    /** Tells whether the row has names that the reader knows, or that the options give. */
    boolean namesColumns(Row row) {
        List<String> names = row.filled();
        if (names.size() < 2
                || (spaced && names.size() > width)
                || names.stream().allMatch(Numbers::isNumber)) {
            return false;
        }
        if (names.contains("+")
                || names.contains("-")
                || IntStream.range(2, Math.min(names.size(), FEW_ROWS))
                        .anyMatch(column -> isLikeItsColumn(row, column))) {
            return false;
        }
        if (Stream.of(FileKeys.SOURCE_COLUMN, FileKeys.TARGET_COLUMN, FileKeys.SIGN_COLUMN, FileKeys.WEIGHT_COLUMN)
                .flatMap(key -> options.get(key).stream())
                .filter(wanted -> !Numbers.isNumber(wanted))
                .anyMatch(wanted -> names.stream().anyMatch(name -> ColumnNames.same(name, wanted)))) {
            return true;
        }
        Optional<EndNames> ends = EndNames.in(names);
        boolean valued = IntStream.range(0, names.size()).anyMatch(column -> namesValues(row, column));
        if (ends.isEmpty() || valued) {
            return valued && names.size() >= width - 1 && names.size() > 2;
        }
        // Rows such as "a,b" and "item1,item2,+" have the looks of a header too.
        String source = names.get(ends.get().source());
        boolean sure = ColumnNames.plain(source).matches("(source|src|from)\\D*") && !isId(source, row);
        return sure
                || (!isId(source, row)
                        && !isId(names.get(ends.get().target()), row)
                        && !hasPeers(source, row)
                        && !hasValue(row));
    }

    /** Tells whether the row is a link, or is meant as one, rather than a title, a header or a count line. */
    boolean isData(Row row) {
        if (row.width() < 2 || isCountLine(row) || numbersItsColumns(row)) {
            return false;
        }
        long ids = Stream.of(row.cell(0), row.cell(1))
                .filter(cell -> isId(cell, row))
                .count();
        long numbers =
                Stream.of(row.cell(0), row.cell(1)).filter(Numbers::isNumber).count();
        if (ids == 2 || numbers == 2) {
            return true;
        }
        if (spaced
                && (row.width() != width
                        || (ids == 0
                                && width > 2
                                && SENTENCE.matcher(row.text()).lookingAt()))) {
            return false;
        }
        if (ids > 0 || (numbers > 0 && row.width() == width)) {
            return true;
        }
        if (width == 2) {
            return !idsAreNumbers();
        }
        return hasValue(row) && !isOutlier(row) && !(spaced && idsAreNumbers());
    }

    boolean isCountLine(Row row) {
        return width > 2 && row.width() <= 2 && row.filled().stream().allMatch(cell -> Numbers.whole(cell) >= 0);
    }

    boolean hasValue(Row row) {
        return IntStream.range(0, Math.min(row.width(), FEW_ROWS))
                .anyMatch(column -> column >= 2
                        ? signs.isSign(row.cell(column)) || isLikeItsColumn(row, column)
                        : width > 2
                                && row.width() == width
                                && signs.isSign(row.cell(column))
                                && signs.isSign(rows.get(rows.size() - 1).cell(column)));
    }

    /** Tells whether a cell of the row stands in one of the first two columns of another row. */
    boolean isId(String cell, Row row) {
        return !cell.isEmpty()
                && others(row)
                        .anyMatch(other ->
                                other.cell(0).equals(cell) || other.cell(1).equals(cell));
    }

    /** A title such as "Weight of ties" must not make signs of the ids below it. */
    private boolean namesValues(Row row, int column) {
        String name = row.cell(column);
        if (!ColumnNames.isSign(name) && !ColumnNames.isValue(name)) {
            return false;
        }
        return column >= 2
                || EndNames.in(row.filled()).isPresent()
                || (name.length() > 1
                        && !isId(name, row)
                        && others(row)
                                .mapToDouble(other -> signs.find(other.cell(column)))
                                .anyMatch(value -> value < 0 || (value > 0 && !spaced)));
    }

    private boolean isLikeItsColumn(Row row, int column) {
        String cell = row.cell(column);
        return Numbers.isNumber(cell)
                || (!cell.isEmpty()
                        && others(row).anyMatch(other -> other.cell(column).equals(cell)));
    }

    /** Tells whether other rows start with ids of the same make, as item3 is of item1. */
    private boolean hasPeers(String id, Row row) {
        String make = make(id);
        return (id.length() == 1
                        || others(row).anyMatch(other -> make(other.cell(0)).equals(make)))
                && width == 2
                && !idsAreNumbers();
    }

    private static String make(String id) {
        return ColumnNames.plain(id).replaceFirst("(\\d+|.)$", "");
    }

    /** pandas writes ",0,1,2" above a table whose columns have no names. */
    private static boolean numbersItsColumns(Row row) {
        return row.cell(0).isEmpty()
                && row.width() > 2
                && IntStream.range(1, row.width()).allMatch(column -> Numbers.whole(row.cell(column)) == column - 1);
    }

    private boolean idsAreNumbers() {
        return rows.size() > 2
                && rows.stream()
                        .skip(Math.min(FEW_ROWS, rows.size() / 2))
                        .allMatch(row -> Numbers.isNumber(row.cell(0)) && Numbers.isNumber(row.cell(1)));
    }

    private boolean isOutlier(Row row) {
        double largest = others(row)
                .mapToDouble(other -> Math.abs(signs.find(other.cell(2))))
                .filter(value -> value > 0)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        double value = signs.find(row.cell(2));
        return value == Math.rint(value)
                && value > largest * (spaced && largest == 1 && rows.size() > FEW_ROWS ? 1 : OUTLIER);
    }

    /** Leaves out copies of the row, since a header may be repeated. */
    private Stream<Row> others(Row row) {
        return rows.stream().filter(other -> !other.cells().equals(row.cells()));
    }
}
