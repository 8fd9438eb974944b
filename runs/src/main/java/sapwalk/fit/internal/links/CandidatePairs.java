package sapwalk.fit.internal.links;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.BasketsByProduct;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.fit.internal.shop.AppealRows;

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

    private final WeightedBaskets weighted;
    private final Baskets baskets;
    private final boolean ordered;
    private final BasketsByProduct byProduct;
    private final int largestBasket;
    private final int[] sales;
    private final Row[] rows;

    /** One product's partners in ascending order, the baskets shared with each, and those where the two are adjacent. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(int[] partners, int[] together, int[] adjacent) {}

    public CandidatePairs(WeightedBaskets weighted, AppealRows appealRows, boolean ordered, Workers workers) {
        this.weighted = weighted;
        baskets = weighted.merged();
        this.ordered = ordered;
        byProduct = new BasketsByProduct(baskets);
        largestBasket = largestCounted(weighted.original());
        sales = weighted.original().sales();
        int[] bestsellers = IntStream.range(0, sales.length)
                .filter(product -> !appealRows.isRare(product))
                .boxed()
                .sorted((one, other) -> sales[other] - sales[one])
                .mapToInt(Integer::intValue)
                .toArray();
        double pairs = IntStream.range(0, baskets.count())
                .filter(this::countsPairsOf)
                .mapToDouble(basket -> (baskets.size(basket) - 1.0) * baskets.size(basket) * weighted.weight(basket))
                .sum();
        double purchases = weighted.original().purchases();
        double leastSales = LEAST_EXPECTED * purchases * purchases / pairs;
        rows = new Row[sales.length];
        Arrays.fill(rows, new Row(new int[0], new int[0], new int[0]));
        workers.forEach(bestsellers.length, () -> new Counter(appealRows), (counter, rank) -> {
            int product = bestsellers[rank];
            byProduct.forEach(product, basket -> counter.count(product, basket));
            for (int i = 0;
                    i < bestsellers.length && (double) sales[product] * sales[bestsellers[i]] >= leastSales;
                    i++) {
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

    WeightedBaskets baskets() {
        return weighted;
    }

    boolean ordered() {
        return ordered;
    }

    BasketsByProduct byProduct() {
        return byProduct;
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

        private final AppealRows appealRows;

        Counter(AppealRows appealRows) {
            this.appealRows = appealRows;
        }

        void count(int product, int basket) {
            int weight = weighted.weight(basket);
            int first = baskets.start(basket);
            int end = baskets.start(basket + 1);
            for (int purchase = first; purchase < end; purchase++) {
                int other = baskets.product(purchase);
                if (countsPairsOf(basket)) {
                    add(together, other, weight);
                }
                if (ordered && other == product && purchase > first) {
                    add(adjacent, baskets.product(purchase - 1), weight);
                }
                if (ordered && other == product && purchase + 1 < end) {
                    add(adjacent, baskets.product(purchase + 1), weight);
                }
            }
        }

        private void add(int[] counts, int other, int weight) {
            if (together[other] + adjacent[other] == 0) {
                met.add(other);
            }
            counts[other] += weight;
        }

        Row takeRow(int product) {
            IntStream repeated = met.intStream()
                    .filter(other -> ordered ? adjacent[other] >= LEAST_ADJACENT : together[other] >= LEAST_TOGETHER);
            int[] partners = IntStream.concat(repeated, popular.intStream())
                    .filter(other -> other != product && !appealRows.isRare(other))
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
