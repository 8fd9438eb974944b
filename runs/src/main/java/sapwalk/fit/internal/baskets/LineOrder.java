package sapwalk.fit.internal.baskets;

import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.internal.RandomStream;

/** What the order of the products within baskets turns out to be. */
public enum LineOrder {
    /** Some pairs are neighbours more often than their shared baskets explain. */
    PURCHASE,

    /** A pair comes the same way round nearly every time, as in lines sorted by id, name, price or shelf. */
    SORTED,

    /** It cannot be told from a random order. */
    RANDOM;

    private static final int MOST_PURCHASES = 300_000;
    private static final int SHUFFLES = 20;
    private static final double LEVEL = 0.001;

    /** Products that were bought in no set order come the same way round twice about half of the time. */
    private static final double SORTED_AGREEMENT = 0.9;

    private static final int LEAST_REPEATS = 20;
    private static final int LONG_BASKET = 7;

    public static LineOrder of(Baskets all) {
        int every = 1 + all.purchases() / MOST_PURCHASES;
        Baskets baskets = all.select(basket -> basket % every == 0 && all.size(basket) > 1);
        if (isSorted(baskets)) {
            return SORTED;
        }
        RandomStream random = RandomStream.forNetwork(1, 0, 0);
        Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < SHUFFLES; i++) {
            double shuffled = clumping(baskets, basket -> ArraySampler.shuffle(random, basket), counts);
            sum += shuffled;
            squares += shuffled * shuffled;
        }
        double mean = sum / SHUFFLES;
        double spread = Math.sqrt(Math.max(0, squares - sum * mean) / (SHUFFLES - 1) * (1 + 1.0 / SHUFFLES));
        double bar = mean + spread * TDistribution.of(SHUFFLES - 1).inverseSurvivalProbability(LEVEL);
        return clumping(baskets, basket -> basket, counts) > bar + 1 ? PURCHASE : RANDOM;
    }

    /** Returns the share of all purchases that are in baskets that are long, and sorted in the given order. */
    public static double shareSorted(Baskets baskets, IntComparator order) {
        long sorted = 0;
        for (int basket = 0; basket < baskets.count(); basket++) {
            int[] products = baskets.get(basket);
            long rises = IntStream.range(1, products.length)
                    .filter(i -> order.compare(products[i - 1], products[i]) < 0)
                    .count();
            boolean rising = products.length >= LONG_BASKET && rises >= SORTED_AGREEMENT * (products.length - 1);
            sorted += rising ? products.length : 0;
        }
        return (double) sorted / baskets.purchases();
    }

    /** Compares the first two times that each pair is adjacent, so that a few frequent pairs do not decide. */
    private static boolean isSorted(Baskets baskets) {
        Long2IntMap firstWay = new Long2IntOpenHashMap();
        int repeats = 0;
        int agreements = 0;
        for (int basket = 0; basket < baskets.count(); basket++) {
            int[] products = baskets.get(basket);
            for (int i = 1; i < products.length; i++) {
                long pair = pair(products[i - 1], products[i]);
                int way = products[i - 1] < products[i] ? 1 : -1;
                int earlier = firstWay.get(pair);
                if (Math.abs(earlier) == 1) {
                    repeats++;
                    agreements += earlier == way ? 1 : 0;
                }
                firstWay.put(pair, earlier == 0 ? way : 2);
            }
        }
        return repeats >= LEAST_REPEATS && agreements >= SORTED_AGREEMENT * repeats;
    }

    /** Grows as adjacent products gather in fewer pairs, as n log n does in each pair's count. Reuses the map. */
    private static double clumping(Baskets baskets, UnaryOperator<int[]> order, Long2IntOpenHashMap counts) {
        counts.clear();
        for (int basket = 0; basket < baskets.count(); basket++) {
            int[] products = order.apply(baskets.get(basket));
            for (int i = 1; i < products.length; i++) {
                counts.addTo(pair(products[i - 1], products[i]), 1);
            }
        }
        double sum = 0;
        for (int count : counts.values().toIntArray()) {
            sum += count > 1 ? count * Math.log(count) : 0;
        }
        return sum;
    }

    private static long pair(int product, int other) {
        return (long) Math.min(product, other) << Integer.SIZE | Math.max(product, other);
    }
}
