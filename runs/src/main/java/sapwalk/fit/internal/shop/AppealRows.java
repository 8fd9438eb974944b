package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Gives each product its row in the tables that have a value for each segment. A rare product says too little to have a
 * row of its own, so rare products with equal sales share one. A long tail of them then costs next to no memory.
 */
public final class AppealRows {
    /** A product with up to this many purchases is rare. It gets no links. */
    private static final int RARE_SALES = 2;

    private final int[] sales;
    private final int[] rows;
    private final IntArrayList sizes = new IntArrayList();

    public AppealRows(int[] sales) {
        this.sales = sales;
        rows = new int[sales.length];
        int[] rowBySales = new int[RARE_SALES + 1];
        Arrays.fill(rowBySales, -1);
        for (int product = 0; product < sales.length; product++) {
            int row = isRare(product) ? rowBySales[sales[product]] : -1;
            if (row < 0) {
                row = sizes.size();
                sizes.add(0);
            }
            if (isRare(product)) {
                rowBySales[sales[product]] = row;
            }
            rows[product] = row;
            sizes.set(row, sizes.getInt(row) + 1);
        }
    }

    public int count() {
        return sizes.size();
    }

    public int products() {
        return rows.length;
    }

    public int of(int product) {
        return rows[product];
    }

    /** Returns the number of products that share the row. */
    public int size(int row) {
        return sizes.getInt(row);
    }

    public boolean isRare(int product) {
        return sales[product] <= RARE_SALES;
    }
}
