package sapwalk.fit.internal.links;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.runs.internal.sums.FalseDiscoveries;

/** The pairs that are bought together more or less often than a shop would have it without their link. */
public final class Evidence {
    /** The share of the sure links of each sign that chance is expected to have made. */
    public static final double FALSE_DISCOVERY_RATE = 0.01;

    /** No rule links a pair whose count is likelier than this. */
    static final double LOOSEST = 0.3;

    /** A pair expected less often cannot be told from a pair of substitutes. */
    private static final double LEAST_EXPECTED = 4;

    /** Substitutes must be surely below this part of their expected count. With much data, any slight misfit is sure. */
    private static final double RARE_ENOUGH = 0.85;

    private static final double NEARLY_NEVER = 1e-6;

    private final List<TestedPair> pairs;
    private final int products;
    private final double sureIfFrequent;
    private final double sureIfRare;

    public Evidence(Shop shop, CandidatePairs candidates, SegmentDraws draws, Workers workers) {
        products = shop.products();
        double[][] appeal = new double[shop.segments()][shop.rows().count()];
        for (int row = 0; row < shop.rows().count(); row++) {
            for (int k = 0; k < appeal.length; k++) {
                appeal[k][row] = shop.appealOfRow(row)[k];
            }
        }
        ExpectedCounts.Row[] expectations = new ExpectedCounts.Row[products];
        workers.forEach(
                products,
                () -> new ExpectedCounts(shop, appeal, candidates, draws),
                (tool, product) -> expectations[product] = tool.of(product));

        TestedPair[][] found = new TestedPair[products][];
        int[] testedAsRare = new int[products];
        workers.forEach(products, ArrayList<TestedPair>::new, (row, product) -> {
            row.clear();
            testedAsRare[product] = test(product, candidates, expectations, row);
            found[product] = row.toArray(TestedPair[]::new);
        });
        pairs = Arrays.stream(found).flatMap(Arrays::stream).toList();
        sureIfRare = threshold(true, IntStream.of(testedAsRare).sum());
        // Any pair at all might have turned up too often.
        sureIfFrequent = threshold(false, products * (products - 1.0) / 2);
    }

    /** Returns the pairs in ascending order, with the lower product as the source. */
    public List<TestedPair> pairs() {
        return pairs;
    }

    /** Tells whether the pair stands out on its own, at the {@link #FALSE_DISCOVERY_RATE}. */
    public boolean isSure(TestedPair pair) {
        return pair.p() <= sureLevel(pair);
    }

    /** Returns the largest p at which the pair would be sure. */
    double sureLevel(TestedPair pair) {
        return pair.isTooRare() ? sureIfRare : sureIfFrequent;
    }

    int products() {
        return products;
    }

    /** Tests a product with its higher partners, and returns how many of them could have been too rare. */
    private static int test(
            int product, CandidatePairs candidates, ExpectedCounts.Row[] expectations, List<TestedPair> found) {
        CandidatePairs.Row row = candidates.row(product);
        int tested = 0;
        for (int slot = 0; slot < row.partners().length; slot++) {
            int other = row.partners()[slot];
            if (other < product) {
                continue;
            }
            int mirror = Arrays.binarySearch(candidates.row(other).partners(), product);
            ExpectedCounts.Row there = expectations[product];
            ExpectedCounts.Row back = expectations[other];
            int together = row.together()[slot];
            double expected = there.later()[slot] + back.later()[mirror] + NEARLY_NEVER;
            double shared = shared(together, expected, candidates.sales(product) + candidates.sales(other));
            double rare = 1;
            if (expected >= LEAST_EXPECTED) {
                tested++;
                double bar = shared * RARE_ENOUGH;
                rare = together < bar ? PoissonDistribution.of(bar).cumulativeProbability(together) : 1;
            }
            TestedPair frequent;
            if (candidates.ordered()) {
                double next = there.next()[slot] + back.next()[mirror] + NEARLY_NEVER;
                frequent = frequent(product, other, true, row.adjacent()[slot], next, next);
            } else {
                double next = there.countedNext()[slot] + back.countedNext()[mirror];
                frequent = frequent(product, other, false, together, expected, next);
            }
            if (rare < Math.min(frequent.p(), FALSE_DISCOVERY_RATE)) {
                found.add(new TestedPair(product, other, false, together, shared, expected, rare));
            } else if (frequent.p() <= LOOSEST) {
                found.add(frequent);
            }
        }
        return tested;
    }

    /**
     * Returns the baskets that a pair would share. The summed chances overstate that where purchases are missing, since
     * a product that is never bought goes on being offered, but could have been bought only once.
     */
    private static double shared(int together, double chances, int sales) {
        double withOne = sales - 2.0 * together;
        return chances <= together || withOne == 0
                ? Math.min(chances, together)
                : together - withOne * Math.expm1((together - chances) / withOne);
    }

    private static TestedPair frequent(
            int source, int target, boolean adjacent, int seen, double expected, double perWeight) {
        double p = seen > expected + 1 ? PoissonDistribution.of(expected).survivalProbability(seen - 1) : 1;
        return new TestedPair(source, target, adjacent, seen, expected, perWeight, p);
    }

    private double threshold(boolean rare, double tests) {
        double[] small = pairs.stream()
                .filter(pair -> pair.isTooRare() == rare && pair.p() <= FALSE_DISCOVERY_RATE)
                .mapToDouble(TestedPair::p)
                .toArray();
        double largestSure = FalseDiscoveries.threshold(Arrays.stream(small), tests, FALSE_DISCOVERY_RATE);
        long sure = Arrays.stream(small).filter(p -> p <= largestSure).count();
        // The same pairs pass this bound, which also tells how far each pair is from the other side.
        return FALSE_DISCOVERY_RATE * (double) Math.max(1, sure) / Math.max(1, tests);
    }
}
