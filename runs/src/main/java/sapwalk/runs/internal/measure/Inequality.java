package sapwalk.runs.internal.measure;

import java.util.Arrays;

/**
 * How unevenly sales fall on products. Both measures are NaN without a sale.
 *
 * @param gini 0 when all sell alike, and (N - 1) / N when one has all
 * @param topShare the share of the best-selling 1% of products, rounded up to a whole product
 */
record Inequality(double gini, double topShare) {
    /** Takes whole numbers, and sorts them in place. Products beyond its length sold nothing. */
    static Inequality of(double[] sales, int products) {
        sort(sales);
        int top = (products + 99) / 100;
        double total = 0;
        double ofTop = 0;
        double rankWeighted = 0;
        for (int i = 0; i < sales.length; i++) {
            int above = sales.length - 1 - i;
            total += sales[i];
            ofTop += above < top ? sales[i] : 0;
            rankWeighted += (products - 1.0 - 2.0 * above) * sales[i];
        }
        return new Inequality(rankWeighted / (products * total), ofTop / total);
    }

    /** A run's sales are mostly small numbers, which are quicker counted than compared. */
    private static void sort(double[] sales) {
        long most = 0;
        for (double units : sales) {
            most = Math.max(most, (long) units);
        }
        if (most > sales.length) {
            Arrays.sort(sales);
            return;
        }
        int[] products = new int[(int) most + 1];
        for (double units : sales) {
            products[(int) units]++;
        }
        for (int units = 0, from = 0; units <= most; from += products[units++]) {
            Arrays.fill(sales, from, from + products[units], units);
        }
    }
}
