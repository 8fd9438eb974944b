package sapwalk.fit.internal.receipts;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The mean units of a product in the baskets that have it, with their standard error and their mean price.
 *
 * @param price NaN if no line has one
 * @param revenue all units times their mean price, before that was rounded
 */
record Takings(double unitsPerPurchase, double unitsError, double price, double revenue) {
    private static final int PRICE_DIGITS = 4;

    /** Adds up a product's lines, which come basket by basket. A line without a price is taken to have had the mean price. */
    static Takings of(int[] lines, int[] basketOf, IntToDoubleFunction units, IntToDoubleFunction price) {
        int[] priced = IntStream.of(lines)
                .filter(line -> !Double.isNaN(price.applyAsDouble(line)))
                .toArray();
        double paid = IntStream.of(priced)
                .mapToDouble(line -> units.applyAsDouble(line) * price.applyAsDouble(line))
                .sum();
        double meanPrice = paid / IntStream.of(priced).mapToDouble(units).sum();
        double[] byBasket = new double[lines.length];
        int baskets = 0;
        for (int at = 0; at < lines.length; at++) {
            baskets += at == 0 || basketOf[lines[at]] != basketOf[lines[at - 1]] ? 1 : 0;
            byBasket[baskets - 1] += units.applyAsDouble(lines[at]);
        }
        double allUnits = Arrays.stream(byBasket).sum();
        double mean = allUnits / baskets;
        double squares = Arrays.stream(byBasket, 0, baskets)
                .map(own -> (own - mean) * (own - mean))
                .sum();
        double error = baskets < 2 ? 0 : Math.sqrt(squares / (baskets - 1) / baskets);
        return new Takings(mean, error, rounded(meanPrice), allUnits * meanPrice);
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

    /** Returns the lower of two middle values, or NaN if there is no value. */
    static double median(DoubleStream values) {
        double[] known = values.filter(Double::isFinite).toArray();
        Arrays.sort(known);
        return known.length == 0 ? Double.NaN : known[(known.length - 1) / 2];
    }
}
