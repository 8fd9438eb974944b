package sapwalk.fit.internal.links;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.BasketsByProduct;

/**
 * The pairs that could be linked, with their counts: those seen repeatedly, and those popular enough to be missed.
 * There are never more of them than there are pairs in the baskets. Each has two slots, one in the row of each of its
 * products.
 */
public final class CandidatePairs {
    /** The count that popularity alone must give a pair, for its absence to be looked into. */
    private static final double LEAST_EXPECTED = 1.5;

    /** The pairs of larger baskets are not counted as shared, unless such baskets are usual: they would drown the rest. */
    private static final int LARGE_BASKET = 50;

    private static final int LEAST_ADJACENT = 2;
    private static final int LEAST_TOGETHER = 3;

    private final Baskets baskets;
    private final boolean ordered;
    private final BasketsByProduct holders;
    private final int largestBasket;
    private final int[] sales;
    private final Row[] rows;

    /** One product's partners in ascending order, the baskets shared with each, and those where the two are adjacent. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(int[] partners, int[] together, int[] adjacent) {}

    public CandidatePairs(Baskets baskets, boolean ordered, Workers workers) {
        this.baskets = baskets;
        this.ordered = ordered;
        holders = new BasketsByProduct(baskets);
        largestBasket = largestCounted(baskets);
        sales = baskets.sales();
        int[] bestsellers = IntStream.range(0, sales.length)
                .boxed()
                .sorted((one, other) -> sales[other] - sales[one])
                .mapToInt(Integer::intValue)
                .toArray();
        double pairs = IntStream.range(0, baskets.count())
                .filter(this::countsPairsOf)
                .mapToDouble(basket -> baskets.size(basket) * (baskets.size(basket) - 1.0))
                .sum();
        double leastSales = LEAST_EXPECTED * baskets.purchases() * baskets.purchases() / pairs;
        rows = new Row[sales.length];
        workers.forEach(rows.length, Counter::new, (counter, product) -> {
            holders.forEach(product, basket -> counter.count(product, basket));
            for (int i = 0; i < sales.length && (double) sales[product] * sales[bestsellers[i]] >= leastSales; i++) {
                counter.popular.add(bestsellers[i]);
            }
            rows[product] = counter.takeRow(product);
        });
    }

    /** Returns the size above which a basket's pairs are not counted as shared. */
    public static int largestCounted(Baskets baskets) {
        return (int) Math.max(LARGE_BASKET, 3 * baskets.meanSize());
    }

    boolean countsPairsOf(int basket) {
        return baskets.size(basket) <= largestBasket;
    }

    Baskets baskets() {
        return baskets;
    }

    boolean ordered() {
        return ordered;
    }

    BasketsByProduct holders() {
        return holders;
    }

    int sales(int product) {
        return sales[product];
    }

    Row row(int product) {
        return rows[product];
    }

    private final class Counter {
        private final int[] together = new int[baskets.products()];
        private final int[] adjacent = new int[baskets.products()];
        private final IntArrayList met = new IntArrayList();
        private final IntArrayList popular = new IntArrayList();

        void count(int product, int basket) {
            int first = baskets.start(basket);
            int end = baskets.start(basket + 1);
            for (int purchase = first; purchase < end; purchase++) {
                int other = baskets.product(purchase);
                if (countsPairsOf(basket)) {
                    add(together, other);
                }
                if (ordered && other == product && purchase > first) {
                    add(adjacent, baskets.product(purchase - 1));
                }
                if (ordered && other == product && purchase + 1 < end) {
                    add(adjacent, baskets.product(purchase + 1));
                }
            }
        }

        private void add(int[] counts, int other) {
            if (together[other] + adjacent[other] == 0) {
                met.add(other);
            }
            counts[other]++;
        }

        Row takeRow(int product) {
            IntStream repeated = met.intStream()
                    .filter(other -> ordered ? adjacent[other] >= LEAST_ADJACENT : together[other] >= LEAST_TOGETHER);
            int[] partners = IntStream.concat(repeated, popular.intStream())
                    .filter(other -> other != product)
                    .sorted()
                    .distinct()
                    .toArray();
            Row row = new Row(partners, pick(together, partners), pick(adjacent, partners));
            met.forEach(other -> {
                together[other] = 0;
                adjacent[other] = 0;
            });
            met.clear();
            popular.clear();
            return row;
        }

        private static int[] pick(int[] counts, int[] partners) {
            return Arrays.stream(partners).map(other -> counts[other]).toArray();
        }
    }
}
