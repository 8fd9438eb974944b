package sapwalk.table.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.Numbers;

/** How far a row looks like the rows below it. Each cell votes for a header or for data. */
final class Likeness {
    private static final int WIDEST = 40;
    private static final int LOOKED_AT = 200;
    private static final int FEW_VALUES = 6;

    /** A whole number this many times larger than all below it is more likely a year in a heading. */
    private static final int OUTLIER = 100;

    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\p{Ll}+:? \\p{Ll}{2,},? ");
    private static final Pattern SERIAL = Pattern.compile("\\d+$|^.$");

    private final Row row;
    private final List<Row> below;
    private final Vocabulary vocabulary;
    private final int width;
    private final boolean spaced;
    private int known;
    private int unlike;
    private int like;
    private int figures;

    /** Numbers and signs that fit their column. Headers seldom have any, so each votes twice. */
    private int signs;

    private boolean sure;

    Likeness(Row row, List<Row> below, Table table, Vocabulary vocabulary) {
        this.row = row;
        // A header is repeated where files were joined.
        this.below = below.stream()
                .filter(other -> !other.cells().equals(row.cells()))
                .toList();
        this.vocabulary = vocabulary;
        width = table.width();
        spaced = table.separator() == Separator.SPACES;
        IntStream.range(0, Math.min(row.width(), WIDEST)).forEach(this::vote);
    }

    Row row() {
        return row;
    }

    /** Returns how many of its cells are names that the reader knows. */
    int known() {
        return known;
    }

    /** Tells whether a name that the reader knows stands above values of another kind. */
    boolean isSure() {
        return sure;
    }

    boolean isHeader() {
        boolean fits =
                spaced ? row.width() == width || (row.width() == width - 1 && known > 1) : !isNarrow() || known > 1;
        return fits && !isSentence() && (sure || known + unlike > like + signs);
    }

    /** Tells whether the row, if it is no header, is prose or a count of what follows. */
    boolean isTitle() {
        if (isCount() || isSentence()) {
            return true;
        }
        if (spaced && row.width() != width) {
            return 2 * like <= row.width();
        }
        return isNarrow() && (like == 0 || known + unlike >= like);
    }

    /** Tells whether the row is up to three whole numbers, and not as wide as the table. */
    boolean isCount() {
        return (row.width() <= 2 ? row.width() < width : row.width() == 3 && width == 2)
                && row.filled().stream().allMatch(cell -> Numbers.whole(cell) >= 0);
    }

    /** Tells whether a row that is skipped has the width of the data, and something of its looks. */
    boolean mayBeData() {
        boolean valued = figures > 0 || (known == 0 && row.cells().stream().anyMatch(vocabulary::isValue));
        return row.width() == width
                && !row.cell(0).isEmpty()
                && !sure
                && (known > 1 ? signs > 0 : like > 0 || (unlike < 2 && valued));
    }

    /** Tells whether a row that is read as data has nothing in common with the rest, or has pandas' numbers. */
    boolean mayBeHeader() {
        return below.size() > 1
                && (like == 0
                        || (known + unlike > 1 && known + unlike > like)
                        || (numbersItsColumns() && width > 2 && !spaced));
    }

    private boolean isNarrow() {
        return row.width() < width;
    }

    private boolean isSentence() {
        return spaced
                && 2 * known <= row.width()
                && 2 * like <= row.width()
                && SENTENCE.matcher(row.text()).lookingAt();
    }

    private void vote(int place) {
        String cell = row.cell(place);
        List<String> column = below.stream()
                .limit(LOOKED_AT)
                .map(other -> other.cell(place))
                .filter(other -> !Cells.isMissing(other))
                .toList();
        if (cell.isEmpty()) {
            // pandas and R have no name for the index.
            unlike += place < 2 && !column.isEmpty() && column.size() == Math.min(LOOKED_AT, below.size()) ? 1 : 0;
        } else if (Cells.isFigure(cell)) {
            voteOnFigure(cell, column);
        } else if (!Cells.isMissing(cell)) {
            voteOnText(place, cell, column);
        }
    }

    private void voteOnFigure(String cell, List<String> column) {
        figures++;
        double value = Numbers.parse(cell);
        double[] numbers = column.stream()
                .mapToDouble(Numbers::parse)
                .filter(Double::isFinite)
                .toArray();
        double largest = Arrays.stream(numbers).map(Math::abs).max().orElse(Double.POSITIVE_INFINITY);
        if (numbersItsColumns() && !column.isEmpty()) {
            boolean signed = Arrays.stream(numbers).anyMatch(number -> number < 0 || number % 1 != 0);
            if (row.cell(0).isEmpty() || numbers.length == 0 || (signed && value > largest && column.size() > 2)) {
                unlike += row.width();
                return;
            }
        }
        // pandas calls a column of values 0 if it has no name.
        boolean unnamed =
                cell.equals("0") && figures == 1 && row.cell(row.width() - 1).equals("0") && row.width() > 2;
        boolean outlier = figures == 1 && value % 1 == 0 && value > OUTLIER * largest && largest > 0;
        boolean fits = column.isEmpty() || mostly(column, other -> Cells.isFigure(other) || vocabulary.isValue(other));
        boolean alike = column.contains(cell) || (fits ? !unnamed && !outlier : recurs(cell));
        like += alike ? 1 : 0;
        signs += alike && !unnamed ? 1 : 0;
    }

    private void voteOnText(int place, String cell, List<String> column) {
        boolean values = mostly(column, other -> Cells.isFigure(other) || vocabulary.isValue(other));
        long distinct = column.stream().distinct().count();
        boolean categories = place >= 2 && distinct > 1 && distinct <= Math.min(FEW_VALUES, column.size() / 2);
        boolean odd = Cells.hasLetter(cell)
                && !column.contains(cell)
                && (mostly(column, Cells::isFigure) || ((values || categories) && !vocabulary.isValue(cell)));
        boolean recurs = recurs(cell);
        boolean name = vocabulary.isName(row.cells(), place)
                && (odd || !(recurs || hasPeers(cell, column) || (cell.length() == 1 && column.isEmpty())));
        known += name ? 1 : 0;
        unlike += odd ? 1 : 0;
        signs += !Cells.hasLetter(cell) && vocabulary.isValue(cell) ? 1 : 0;
        sure |= name && odd && (!recurs || values);
        like += (recurs && !(odd && name)) || (!odd && vocabulary.isValue(cell) && (values || column.isEmpty()))
                ? 1
                : 0;
    }

    private boolean recurs(String cell) {
        return below.stream().anyMatch(other -> other.cells().contains(cell));
    }

    /** Tells whether the column has ids of the same make, as item3 is of item1, and c of a. */
    private static boolean hasPeers(String cell, List<String> column) {
        String make = SERIAL.matcher(cell).replaceFirst("");
        return !make.equals(cell)
                && column.stream()
                        .anyMatch(
                                other -> SERIAL.matcher(other).replaceFirst("").equals(make));
    }

    /** pandas writes 0,1,2 above columns that have no names. */
    private boolean numbersItsColumns() {
        int first = row.cell(0).isEmpty() ? 1 : 0;
        return row.width() > first + 1
                && IntStream.range(first, row.width())
                        .allMatch(place -> row.cell(place).equals("" + (place - first)));
    }

    private static boolean mostly(List<String> column, Predicate<String> test) {
        return 2 * column.stream().filter(test).count() > column.size();
    }
}
