package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Gives each product its row in the tables that have a value for each segment. A rare product says too little to have a
 * row of its own, so rare products with equal sales share one. A long tail of them then costs next to no memory.
 */
public final class AppealRows {
    /** A product with up to this many purchases is rare. */
    private static final int RARE_SALES = 2;

    // While more than so many products would have their own row, that limit is raised, up to so many purchases.
    private static final int MANY_ROWS = 30_000;
    private static final int MOST_RARE_SALES = 9;

    private final int rareSales;
    private final int[] sales;
    private final int[] rows;
    private final IntArrayList sizes = new IntArrayList();

    public AppealRows(int[] sales) {
        this.sales = sales;
        rareSales = IntStream.range(RARE_SALES, MOST_RARE_SALES)
                .filter(limit ->
                        IntStream.of(sales).filter(sold -> sold > limit).count() <= MANY_ROWS)
                .findFirst()
                .orElse(MOST_RARE_SALES);
        rows = new int[sales.length];
        int[] rowBySales = new int[rareSales + 1];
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

    /** A rare product gets no links. */
    public boolean isRare(int product) {
        return sales[product] <= rareSales;
    }
}
