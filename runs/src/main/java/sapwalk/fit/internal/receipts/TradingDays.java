package sapwalk.fit.internal.receipts;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.fit.internal.receipts.Product.Period;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** The days on which something was sold, with the number of baskets on each. Undated receipts have none. */
record TradingDays(NavigableMap<LocalDate, Integer> baskets) {
    /** An absence is long if it lasts this share of the trading days, and {@link #FEWEST_DAYS} or more. */
    private static final double LONG = 0.25;

    private static final int FEWEST_DAYS = 7;

    /** A product that sells at a steady rate has a smaller chance than this to be called absent. */
    private static final double BY_CHANCE = 0.001;

    private static final int NAMED = 3;

    int count() {
        return baskets.size();
    }

    /** Names the products that came late or have stopped selling. Takes them with their purchases, best sellers first. */
    void noteAbsences(List<Product> products, int[] purchases, Remarks remarks) {
        if (baskets.isEmpty()) {
            return;
        }
        remarks.note("The receipts cover " + Words.count(count(), "trading day") + ", from " + baskets.firstKey()
                + " to " + baskets.lastKey() + ". The fitted shop is their average.");
        List<Product> late = absent(
                products,
                purchases,
                period -> baskets.headMap(period.first(), false).values());
        List<Product> stopped = absent(
                products,
                purchases,
                period -> baskets.tailMap(period.last(), false).values());
        if (!late.isEmpty()) {
            remarks.note(Words.count(late.size(), "product") + " came late, and may sell more today than in the fitted"
                    + " shop: " + examples(late, period -> "first sold " + period.first()));
        }
        if (!stopped.isEmpty()) {
            remarks.note(Words.count(stopped.size(), "product") + " stopped selling long before the end: "
                    + examples(stopped, period -> "last sold " + period.last())
                    + " To fit the shop without one, add --leave-out with its name.");
        }
    }

    private List<Product> absent(
            List<Product> products, int[] purchases, Function<Period, Collection<Integer>> daysWithout) {
        double all = sum(baskets.values());
        return IntStream.range(0, products.size())
                .filter(number -> products.get(number)
                        .onSale()
                        .map(daysWithout)
                        .filter(days -> days.size() >= Math.max(FEWEST_DAYS, LONG * count()))
                        .filter(days -> Math.pow(1 - sum(days) / all, purchases[number]) < BY_CHANCE)
                        .isPresent())
                .mapToObj(products::get)
                .toList();
    }

    private static long sum(Collection<Integer> counts) {
        return counts.stream().mapToLong(count -> count).sum();
    }

    private static String examples(List<Product> products, Function<Period, String> when) {
        return products.stream()
                        .limit(NAMED)
                        .map(product -> Words.quote(product.label()) + " ("
                                + when.apply(product.onSale().orElseThrow()) + ")")
                        .collect(Collectors.joining(", "))
                + (products.size() > NAMED ? " and others." : ".");
    }
}
