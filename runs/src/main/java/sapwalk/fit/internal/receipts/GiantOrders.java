package sapwalk.fit.internal.receipts;

import static sapwalk.fit.internal.receipts.Takings.median;

import it.unimi.dsi.fastutil.ints.IntLinkedOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

    private static final int NAMED = 3;

    private record Return(int product, double units) {}

    private record Giant(String product, double units, double price) {}

    private final Coded products;
    private final int[] basketOf;
    private final IntToDoubleFunction units;
    private final IntToDoubleFunction price;
    private final Map<Return, Integer> returns = new HashMap<>();
    private final double shopUnits;
    private final double shopValue;
    private final List<Giant> giants = new ArrayList<>();

    GiantOrders(Purchases purchases, int[] sold) {
        products = purchases.products();
        basketOf = purchases.baskets();
        units = purchases.units();
        price = purchases.unitPrices();
        IntStream.range(0, products.size())
                .filter(line -> units.applyAsDouble(line) < 0)
                .forEach(line ->
                        returns.merge(new Return(products.code(line), -units.applyAsDouble(line)), 1, Integer::sum));
        shopUnits = median(IntStream.of(sold).mapToDouble(units));
        shopValue = median(IntStream.of(sold).mapToDouble(this::value));
    }

    /** Returns the takings of one product's lines. */
    Takings takings(String label, int[] lines) {
        boolean few = lines.length < FEW_LINES;
        double usualUnits = few ? shopUnits : median(IntStream.of(lines).mapToDouble(units));
        double usualValue = few ? shopValue : median(IntStream.of(lines).mapToDouble(this::value));
        double usualPrice = median(IntStream.of(lines).mapToDouble(price));
        IntSet found = find(lines, line -> {
            double byUnits = units.applyAsDouble(line) / usualUnits;
            double byValue = value(line) / usualValue;
            // Beside the whole shop, a piano is dear and 500 grams are many, but neither is a giant order.
            return Double.isNaN(byValue) ? byUnits : few ? Math.min(byUnits, byValue) : byValue;
        });
        found.intStream()
                .forEach(line -> giants.add(new Giant(label, units.applyAsDouble(line), price.applyAsDouble(line))));
        return Takings.of(
                lines,
                basketOf,
                line -> found.contains(line) ? usualUnits : units.applyAsDouble(line),
                line -> found.contains(line) ? usualPrice : price.applyAsDouble(line));
    }

    /** Returns the giants among a product's lines, given how many times the usual line each is. */
    private IntSet find(int[] lines, IntToDoubleFunction size) {
        List<Integer> large = IntStream.of(lines)
                .filter(line -> size.applyAsDouble(line) >= MISTYPED_SIZE / GAP)
                .boxed()
                .sorted(Comparator.comparingDouble(size::applyAsDouble))
                .toList();
        IntSet found = new IntLinkedOpenHashSet();
        boolean pastGap = false;
        double smaller = 1;
        for (int line : large) {
            double own = size.applyAsDouble(line);
            pastGap |= own >= MISTYPED_SIZE && own >= GAP * smaller;
            smaller = own;
            if (pastGap || (own >= RETURNED_SIZE && takeReturnOf(line))) {
                found.add(line);
            }
        }
        return found;
    }

    /** A return undoes one order only. */
    private boolean takeReturnOf(int line) {
        Return same = new Return(products.code(line), units.applyAsDouble(line));
        return returns.merge(same, -1, Integer::sum) >= 0;
    }

    private double value(int line) {
        return units.applyAsDouble(line) * price.applyAsDouble(line);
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
