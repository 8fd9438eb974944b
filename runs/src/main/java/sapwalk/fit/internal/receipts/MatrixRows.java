package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** Reads a table with a row for each basket and a column for each product, of ticks or of quantities. */
final class MatrixRows {
    private static final int FEW_ROWS = 3;

    private MatrixRows() {}

    /** Looks below any titles, and beside any labels, for cells of which most say just yes or no. */
    static boolean fits(List<TableRow> rows) {
        List<TableRow> body = rows.subList(Math.min(Layout.TOP_ROWS, (rows.size() + 1) / 2), rows.size());
        int width = rows.stream().mapToInt(TableRow::width).max().orElseThrow();
        List<String> cells = body.stream()
                .flatMap(row -> IntStream.range(1, width).mapToObj(row::cell))
                .toList();
        List<String> filled =
                cells.stream().filter(cell -> !Cells.isMissing(cell)).toList();
        long ticks = filled.stream()
                .filter(cell -> units(cell) == 0 || units(cell) == 1)
                .count();
        // Numbered products that are listed and padded leave no gaps between them, and a pivot table does.
        boolean gaps =
                body.stream().anyMatch(row -> IntStream.range(1, row.width()).anyMatch(row::isMissing))
                        && filled.stream().allMatch(NumberText::isNumber)
                        && 2 * filled.size() < cells.size();
        return width > 2 && !filled.isEmpty() && (ticks > 0.6 * filled.size() || gaps);
    }

    static ReceiptLines read(Table table, Reading reading) throws IOException {
        List<String> names = Header.read(
                        table,
                        Optional.of(reading.header().orElse(true)),
                        Vocabulary.of(name -> Heading.of(name).isKnown()))
                .names();
        if (names.stream().skip(1).allMatch(name -> units(name) == 0 || units(name) == 1)) {
            throw new BadInputException("its columns have no names. Put a row with the products' names above them.");
        }
        List<TableRow> sample = table.sample();
        int[] columns = IntStream.range(0, names.size())
                .filter(column -> isProduct(names.get(column), column, sample))
                .toArray();
        List<String> others = IntStream.range(0, names.size())
                .filter(column -> IntStream.of(columns).noneMatch(taken -> taken == column))
                .mapToObj(column ->
                        names.get(column).isEmpty() ? "column " + (column + 1) : Words.quote(names.get(column)))
                .toList();
        table.remarks()
                .note("Read each row as a basket, and " + Words.count(columns.length, "column") + " as products"
                        + (others.isEmpty() ? "." : ", but not " + String.join(", ", others) + "."));

        CodedColumn products = new CodedColumn();
        CodedColumn quantities = new CodedColumn();
        CodedColumn dates = new CodedColumn();
        int dateColumn = Dates.columnAmong(IntStream.range(0, columns.length == 0 ? 0 : columns[0]), sample);
        IntArrayList baskets = new IntArrayList();
        int rows = 0;
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (Cells.isTotal(row.cell(0))) {
                table.remarks().note("Skipped " + row.describe() + " as a total.");
                continue;
            }
            if (row.width() > names.size()) {
                throw new BadInputException("the row has more cells than the header has names. Name each column.");
            }
            for (int column : columns) {
                double units = units(row.cell(column));
                if (Double.isNaN(units)) {
                    throw new BadInputException(
                            Words.quote(row.cell(column)) + " under " + Words.quote(names.get(column))
                                    + " is neither a number nor true or false. Correct it, or remove the column.");
                }
                if (units != 0) {
                    products.add(names.get(column), row.line());
                    quantities.add(
                            BigDecimal.valueOf(units)
                                    .setScale(4, RoundingMode.UP)
                                    .toPlainString(),
                            row.line());
                    dates.add(row.cell(dateColumn), row.line());
                    baskets.add(rows);
                }
            }
            rows++;
        }
        return new ReceiptLines(
                rows,
                baskets.toIntArray(),
                Map.of(Role.PRODUCT, products, Role.QUANTITY, quantities, Role.DATE, dates));
    }

    /** No product is in every basket in a different quantity, as an id or a sum is. */
    private static boolean isProduct(String name, int column, List<TableRow> sample) {
        double[] units =
                sample.stream().mapToDouble(row -> units(row.cell(column))).toArray();
        long words = Arrays.stream(units).filter(Double::isNaN).count();
        long distinct = Arrays.stream(units).distinct().count();
        boolean ticks = Arrays.stream(units).allMatch(unit -> unit == 0 || unit == 1);
        boolean label = name.isEmpty()
                || name.startsWith("Unnamed: ")
                || (!ticks && (Heading.of(name).isKnown() || Cells.isTotal(name)));
        return !label && 2 * words <= units.length && (distinct < units.length || units.length <= FEW_ROWS);
    }

    /** Returns NaN for a cell that says no number of units. */
    private static double units(String cell) {
        if (Cells.isMissing(cell) || Cells.isNo(cell)) {
            return 0;
        }
        return Cells.isYes(cell) ? 1 : NumberText.parse(cell);
    }
}
