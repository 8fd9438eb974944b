package sapwalk.products.internal.io;

import it.unimi.dsi.fastutil.ints.IntList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/**
 * A product table as it was read. Every list and array has an entry for each row, in the file's order, and must not be
 * changed. A missing text is "", and a missing number NaN.
 *
 * @param lines the line of the file on which each row starts
 * @param costs what a unit costs the shop
 * @param unitsPerPurchase the mean units in one purchase, which are above 0
 * @param stock the units in stock, with -1 where they are missing
 * @param others the cells of the columns that are none of the above, by their names
 * @param isOwn whether a fit wrote the table
 * @param remarks which column was taken as what, and any reason to doubt that
 */
public record ProductTable(
        Path file,
        List<String> ids,
        IntList lines,
        Optional<List<String>> names,
        Optional<List<String>> categories,
        Optional<double[]> prices,
        Optional<double[]> costs,
        Optional<double[]> unitsPerPurchase,
        Optional<int[]> stock,
        Map<String, List<String>> others,
        boolean isOwn,
        Remarks remarks) {
    /** Returns the file and line of a row, counted from 0, to stand in front of a message. */
    public String place(int row) {
        return file + ", line " + lines.getInt(row);
    }

    /** Tells whether one of the {@link #others} has this name, whatever its case and punctuation. */
    public boolean has(String column) {
        return find(column).isPresent();
    }

    /** Returns one of the {@link #others} as numbers from 0 up, or throws a {@link BadInputException}. */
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
                throw fault.at(place(row));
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

    private Optional<List<String>> find(String column) {
        return Optional.ofNullable(others.get(column))
                .or(() -> others.entrySet().stream()
                        .filter(other -> Cells.same(other.getKey(), column))
                        .map(Map.Entry::getValue)
                        .findFirst());
    }
}
