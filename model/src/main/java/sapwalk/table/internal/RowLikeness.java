package sapwalk.table.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.text.NumberText;

/** How far a row looks like the rows below it. Each cell votes for a header or for data. */
final class RowLikeness {
    private static final int WIDEST = 40;

    /** A whole number this many times larger than all below it is more likely a year in a heading. */
    private static final int OUTLIER = 100;

    private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\p{Ll}+:? \\p{Ll}{2,},? ");

    private final TableRow row;
    private final List<TableRow> below;
    private final Vocabulary vocabulary;
    private final int width;
    private final boolean spaced;

    /** Votes for a header: names that the reader knows, and cells of another kind than their column. */
    private int known;

    private int unlike;

    /** Votes for data: cells that fit their column. Headers seldom have numbers and signs, so those vote again. */
    private int like;

    private int signs;

    private boolean sure;
    private boolean numbered;

    RowLikeness(TableRow row, List<TableRow> below, Table table, Vocabulary vocabulary) {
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

    TableRow row() {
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

    boolean isLast() {
        return below.isEmpty();
    }

    boolean isHeader() {
        // One column, such as an index, may have no name.
        boolean oneShort = row.width() == width - 1
                && (known > 1 || (unlike > 1 && row.cells().size() >= width));
        boolean fits = row.width() == width || oneShort || (!spaced && (!isNarrow() || known > 1));
        return fits && !isSentence() && (sure || numbered || known + unlike > like + signs);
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
                && row.filled().stream().allMatch(cell -> NumberText.whole(cell) >= 0);
    }

    /** Tells whether a row that is skipped has the width of the data, and something of its looks. */
    boolean mayBeData() {
        boolean valued = row.cells().stream()
                .anyMatch(cell -> NumberText.isNumber(cell) || (known == 0 && vocabulary.isValue(cell)));
        return row.width() == width
                && !row.cell(0).isEmpty()
                && !sure
                && !(numbered && Cells.hasLetter(below.get(0).cell(0)))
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
        ColumnBelow column = ColumnBelow.of(below, place, vocabulary);
        if (cell.isEmpty()) {
            // pandas and R have no name for the index.
            unlike += place < 2 && !column.isEmpty() && !column.hasGaps() ? 1 : 0;
        } else if (Cells.isFigure(cell)) {
            voteOnFigure(cell, column);
        } else if (!Cells.isMissing(cell)) {
            voteOnText(place, cell, column);
        }
    }

    private void voteOnFigure(String cell, ColumnBelow column) {
        double value = NumberText.parse(cell);
        if (numbersItsColumns() && !column.isEmpty()) {
            boolean zeroIsId = below.stream()
                    .anyMatch(
                            other -> other.cell(0).equals("0") || other.cell(1).equals("0"));
            boolean stranger = value > column.largest() || !(spaced || zeroIsId);
            numbered |=
                    row.cell(0).isEmpty() || Double.isInfinite(column.largest()) || (column.holdsWeights() && stranger);
        }
        boolean alone = row.cells().stream().filter(Cells::isFigure).count() == 1;
        // pandas calls a column of values 0 if it has no name.
        boolean unnamed = alone && row.width() > 2 && row.cell(row.width() - 1).equals("0");
        boolean outlier = alone && value % 1 == 0 && value > OUTLIER * column.largest() && column.largest() > 0;
        boolean amongValues = column.isEmpty() || column.holdsValues();
        if (column.contains(cell) || (amongValues ? !unnamed && !outlier : recurs(cell))) {
            like++;
            signs += unnamed ? 0 : 1;
        }
    }

    private void voteOnText(int place, String cell, ColumnBelow column) {
        boolean word = Cells.hasLetter(cell);
        boolean value = vocabulary.isValue(cell);
        boolean recurs = recurs(cell);
        // The first two columns may have few values because one node has many links.
        boolean fewWords = column.holdsValues() || (place >= 2 && column.holdsCategories());
        boolean odd = word && !column.contains(cell) && (column.holdsFigures() || (fewWords && !value));
        if (vocabulary.isName(row.cells(), place) && (odd || !(recurs || column.hasPeersOf(cell)))) {
            known++;
            sure |= odd && (!recurs || column.holdsValues());
        }
        if (odd) {
            unlike++;
        } else if (recurs
                || (value && (!word || column.isEmpty() || (column.holdsValues() && column.distinct() == 1)))) {
            like++;
            signs += value && !word ? 1 : 0;
        }
    }

    private boolean recurs(String cell) {
        return below.stream().anyMatch(other -> other.cells().contains(cell));
    }

    /** pandas writes 0,1,2 above columns that have no names. */
    private boolean numbersItsColumns() {
        int first = row.cell(0).isEmpty() ? 1 : 0;
        return row.width() > first + 1
                && IntStream.range(first, row.width())
                        .allMatch(place -> row.cell(place).equals("" + (place - first)));
    }
}
