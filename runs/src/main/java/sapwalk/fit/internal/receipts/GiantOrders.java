package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/**
 * Adds up each product's lines, but counts a giant order that was returned or mistyped as a purchase of the usual
 * size. A large order that is neither is part of the trade, and counts in full.
 */
final class GiantOrders {
    /** A line is a giant if it is this many times the usual one, and the same quantity was returned. */
    private static final int RETURNED_SIZE = 20;

    /** Without a return it must be this many times the usual line, and {@link #GAP} times the next smaller one. */
    private static final int MISTYPED_SIZE = 100;

    private static final int GAP = 10;

    /** A product with fewer lines does not show what is usual for it, so the whole shop's lines stand in. */
    private static final int FEW_LINES = 3;

    private static final int MEDIAN_OF = 1000;
    private static final int NAMED = 3;

    private record Return(int product, double units) {}

    private record Giant(String product, double units, double price) {}

    private final CodedColumn products;
    private final int[] basketOf;
    private final IntToDoubleFunction units;
    private final IntToDoubleFunction price;
    private final Map<Return, Integer> returns = new HashMap<>();
    private final double shopUnits;
    private final double shopValue;
    private final List<Giant> giants = new ArrayList<>();

    GiantOrders(ReceiptLines purchases, int[] sold) {
        products = purchases.products();
        basketOf = purchases.baskets();
        units = purchases.units();
        price = purchases.unitPrices();
        for (int line = 0; line < basketOf.length; line++) {
            if (units.applyAsDouble(line) < 0) {
                returns.merge(new Return(products.code(line), -units.applyAsDouble(line)), 1, Integer::sum);
            }
        }
        double[] soldUnits = values(sold, units);
        shopUnits = median(soldUnits);
        shopValue = median(times(soldUnits, values(sold, price)));
    }

    /** Returns the revenue of one product's lines. */
    ProductRevenue revenue(String label, int[] lines) {
        double[] ownUnits = values(lines, units);
        double[] prices = values(lines, price);
        double[] values = times(ownUnits, prices);
        boolean few = lines.length < FEW_LINES;
        double usualUnits = few ? shopUnits : median(ownUnits);
        double usualValue = few ? shopValue : median(values);
        double[] sizes = new double[lines.length];
        int[] baskets = new int[lines.length];
        for (int at = 0; at < lines.length; at++) {
            double byUnits = ownUnits[at] / usualUnits;
            double byValue = values[at] / usualValue;
            // Beside the whole shop, a piano is dear and 500 grams are many, but neither is a giant order.
            sizes[at] = Double.isNaN(byValue) ? byUnits : few ? Math.min(byUnits, byValue) : byValue;
            baskets[at] = basketOf[lines[at]];
        }
        for (int at : find(products.code(lines[0]), ownUnits, sizes)) {
            giants.add(new Giant(label, ownUnits[at], prices[at]));
            ownUnits[at] = usualUnits;
            prices[at] = median(prices);
        }
        return ProductRevenue.of(baskets, ownUnits, prices);
    }

    /** Returns the places of the giants among a product's lines, given how many times the usual line each is. */
    private List<Integer> find(int product, double[] ownUnits, double[] sizes) {
        List<Integer> large = new ArrayList<>();
        for (int at = 0; at < sizes.length; at++) {
            if (sizes[at] * GAP >= MISTYPED_SIZE) {
                large.add(at);
            }
        }
        large.sort(Comparator.comparingDouble(at -> sizes[at]));
        List<Integer> found = new ArrayList<>();
        boolean pastGap = false;
        double smaller = 1;
        for (int at : large) {
            pastGap |= sizes[at] >= MISTYPED_SIZE && sizes[at] >= GAP * smaller;
            smaller = sizes[at];
            if (pastGap || (sizes[at] >= RETURNED_SIZE && take(new Return(product, ownUnits[at])))) {
                found.add(at);
            }
        }
        return found;
    }

    /** A return undoes one order only. */
    private boolean take(Return wanted) {
        return returns.merge(wanted, -1, Integer::sum) >= 0;
    }

    private static double[] values(int[] lines, IntToDoubleFunction value) {
        double[] values = new double[lines.length];
        Arrays.setAll(values, at -> value.applyAsDouble(lines[at]));
        return values;
    }

    private static double[] times(double[] units, double[] prices) {
        double[] values = new double[units.length];
        Arrays.setAll(values, at -> units[at] * prices[at]);
        return values;
    }

    /** Returns the lower median of the known values among a thousand or so that are evenly spread, or NaN. */
    private static double median(double[] values) {
        DoubleArrayList known = new DoubleArrayList();
        for (int at = 0; at < values.length; at += 1 + values.length / MEDIAN_OF) {
            if (!Double.isNaN(values[at])) {
                known.add(values[at]);
            }
        }
        known.unstableSort(null);
        return known.isEmpty() ? Double.NaN : known.getDouble((known.size() - 1) / 2);
    }

    void report(Remarks remarks) {
        String largest = giants.stream()
                .sorted(Comparator.comparingDouble(
                        giant -> -giant.units * (Double.isNaN(giant.price) ? 1 : giant.price)))
                .limit(NAMED)
                .map(giant -> plain(giant.units) + " of " + Words.quote(giant.product)
                        + (Double.isNaN(giant.price) ? "" : " at " + plain(giant.price)))
                .collect(Collectors.joining("; "));
        if (!giants.isEmpty()) {
            remarks.note("Set aside " + Words.count(giants.size(), "giant order") + " as returned or mistyped, and"
                    + " counted a purchase of the usual size instead: " + largest
                    + (giants.size() > NAMED ? "; ..." : "."));
        }
    }

    private static String plain(double number) {
        return number % 1 == 0
                ? Words.number((long) number)
                : new BigDecimal(number, MathContext.DECIMAL32)
                        .stripTrailingZeros()
                        .toPlainString();
    }
}
