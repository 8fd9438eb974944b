package sapwalk.fit.internal.receipts;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * The mean units of a product in the baskets that have it, with their standard error and their mean price.
 *
 * @param price NaN if no line has one
 * @param revenue all units times their mean price, before that was rounded
 */
record ProductRevenue(double unitsPerPurchase, double unitsError, double price, double revenue) {
    private static final int PRICE_DIGITS = 4;

    /**
     * Adds up a product's lines, which come basket by basket, given the basket, units and unit price of each. A line
     * without a price is taken to have had the mean price.
     */
    static ProductRevenue of(int[] baskets, double[] units, double[] prices) {
        double pricedUnits = 0;
        double paid = 0;
        double allUnits = 0;
        double squares = 0;
        double inBasket = 0;
        int purchases = 0;
        for (int line = 0; line < baskets.length; line++) {
            if (!Double.isNaN(prices[line])) {
                pricedUnits += units[line];
                paid += units[line] * prices[line];
            }
            inBasket += units[line];
            if (line + 1 == baskets.length || baskets[line + 1] != baskets[line]) {
                purchases++;
                allUnits += inBasket;
                squares += inBasket * inBasket;
                inBasket = 0;
            }
        }
        double mean = allUnits / purchases;
        double variance = purchases < 2 ? 0 : Math.max(0, squares - mean * allUnits) / (purchases - 1);
        double meanPrice = paid / pricedUnits;
        return new ProductRevenue(mean, Math.sqrt(variance / purchases), rounded(meanPrice), allUnits * meanPrice);
    }

    /** Keeps the cents, and four digits at least. */
    private static double rounded(double price) {
        if (!Double.isFinite(price)) {
            return Double.NaN;
        }
        BigDecimal exact = new BigDecimal(price);
        int decimals = Math.max(2, PRICE_DIGITS - exact.precision() + exact.scale());
        return exact.setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
    }
}
