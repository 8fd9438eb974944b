package sapwalk.products.internal.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** A product table as it was read. Every list and array has an entry for each row, in the file's order. Immutable. */
public final class ProductTable {
    private final Path file;
    private final List<String> ids;
    private final int[] lines;
    private final Optional<List<String>> names;
    private final Optional<List<String>> categories;
    private final Optional<double[]> prices;
    private final Optional<double[]> costs;
    private final Optional<double[]> unitsPerPurchase;
    private final Optional<int[]> stock;
    private final Map<String, List<String>> others;
    private final List<String> notes;
    private final List<String> warnings;

    ProductTable(
            Path file,
            List<String> ids,
            int[] lines,
            Optional<List<String>> names,
            Optional<List<String>> categories,
            Optional<double[]> prices,
            Optional<double[]> costs,
            Optional<double[]> unitsPerPurchase,
            Optional<int[]> stock,
            Map<String, List<String>> others,
            Remarks remarks) {
        this.file = file;
        this.ids = ids;
        this.lines = lines;
        this.names = names;
        this.categories = categories;
        this.prices = prices;
        this.costs = costs;
        this.unitsPerPurchase = unitsPerPurchase;
        this.stock = stock;
        this.others = others;
        notes = List.copyOf(remarks.notes());
        warnings = List.copyOf(remarks.warnings());
    }

    ProductTable with(Remarks remarks) {
        return new ProductTable(
                file, ids, lines, names, categories, prices, costs, unitsPerPurchase, stock, others, remarks);
    }

    public List<String> ids() {
        return ids;
    }

    /** Returns the line of the file on which a row, counted from 0, starts. */
    public int line(int row) {
        return lines[row];
    }

    /** Returns the names, with "" where one is missing. */
    public Optional<List<String>> names() {
        return names;
    }

    /** Returns the categories, with "" where one is missing. */
    public Optional<List<String>> categories() {
        return categories;
    }

    /** Returns the prices, with NaN where one is missing. */
    public Optional<double[]> prices() {
        return prices.map(double[]::clone);
    }

    /** Returns what a unit costs the shop, with NaN where that is missing. */
    public Optional<double[]> costs() {
        return costs.map(double[]::clone);
    }

    /** Returns the mean units in one purchase, which are above 0, with NaN where they are missing. */
    public Optional<double[]> unitsPerPurchase() {
        return unitsPerPurchase.map(double[]::clone);
    }

    /** Returns the units in stock, with -1 where they are missing. */
    public Optional<int[]> stock() {
        return stock.map(int[]::clone);
    }

    /** Returns the names of the columns that are none of the above. */
    public List<String> otherColumns() {
        return List.copyOf(others.keySet());
    }

    /** Tells whether one of the {@link #otherColumns} has this name, whatever its case and punctuation. */
    public boolean has(String column) {
        return find(column).isPresent();
    }

    /** Returns one of the {@link #otherColumns} as numbers from 0 up, or throws a {@link BadInputException}. */
    public double[] appeal(String column) {
        List<String> cells = find(column)
                .orElseThrow(() -> new BadInputException(file + ": it has no column " + Words.quote(column)
                        + " to give the appeal. Add it"
                        + (others.isEmpty() ? "." : ", or choose among " + Words.list(others.keySet()) + ".")));
        Amounts amounts = new Amounts(cells, false);
        double[] appeal = new double[cells.size()];
        for (int row = 0; row < appeal.length; row++) {
            try {
                appeal[row] = appeal(cells.get(row), column, amounts);
            } catch (BadInputException fault) {
                throw fault.at(file + ", line " + lines[row]);
            }
        }
        return appeal;
    }

    private static double appeal(String cell, String column, Amounts amounts) {
        double appeal = amounts.readComputed(cell);
        if (appeal >= 0) {
            return appeal + 0.0;
        }
        String fault = Cells.isMissing(cell) ? "missing" : appeal < 0 ? "negative" : "not a number";
        throw new BadInputException("the appeal " + (cell.isEmpty() ? "" : Words.quote(cell) + " ") + "in the column "
                + Words.quote(column) + " is " + fault
                + ". Write a number from 0 up: 1 is as without an appeal, and 0 draws nobody.");
    }

    /** Returns short sentences on which column was taken as what, and on what was skipped. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the reasons to doubt that the file was read as it was meant, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    private Optional<List<String>> find(String column) {
        return Optional.ofNullable(others.get(column))
                .or(() -> others.entrySet().stream()
                        .filter(other -> Cells.same(other.getKey(), column))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
