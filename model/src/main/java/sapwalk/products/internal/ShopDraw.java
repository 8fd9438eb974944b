package sapwalk.products.internal;

import it.unimi.dsi.fastutil.longs.Long2DoubleMap;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.stream.IntStream;
import org.apache.commons.rng.sampling.ArraySampler;
import sapwalk.internal.RandomStream;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.ProductKeys;

/**
 * One of the shops that a fit's receipts could as well have given: every fitted number is moved within its error.
 *
 * <p>The draws form a Latin hypercube. Each number takes evenly spaced steps across its range, in a random order of its
 * own, so that its variance over the few draws is exact. Products go by id, and so the user's files may have changed.
 *
 * @param draw the draw's number, from 1
 */
public record ShopDraw(FitUncertainty uncertainty, int draw) {
    private static final int DRAWS = ProductKeys.DRAWS;
    /** The standard deviation of the ranks from 0 to DRAWS − 1. */
    private static final double RANK_DEVIATION = Math.sqrt(DRAWS * (DRAWS + 1) / 12.0);
    /** A weight that is further than this share from the fitted one is not just rounded. The user has set it. */
    private static final double ROUNDING = 1e-3;

    /** Receives the factors for a product's appeal and its units per purchase. */
    public interface ProductFactors {
        void accept(String id, double appeal, double units);
    }

    public void forEachProduct(ProductFactors factors) {
        RandomStream random = random(0);
        for (FitUncertainty.OfProduct product : uncertainty.products()) {
            factors.accept(
                    product.id(),
                    factor(product.appealError(), nextRank(random)),
                    factor(product.unitsError(), nextRank(random)));
        }
    }

    /** Returns the network with its fitted links drawn anew. Those that the user has changed stay as they are. */
    public SignedNetwork links(SignedNetwork network) {
        Long2DoubleMap weights = new Long2DoubleOpenHashMap();
        network.forEachLink((source, target, weight) -> weights.put(pair(source, target), weight));
        RandomStream random = random(1);
        for (FitUncertainty.OfLink link : uncertainty.links()) {
            int rank = nextRank(random);
            int source = network.find(link.source()).orElse(-1);
            int target = network.find(link.target()).orElse(-1);
            double fitted = link.linked() ? link.weight() : 0;
            boolean exists = source >= 0 && target >= 0 && source != target;
            if (exists && Math.abs(weights.get(pair(source, target)) - fitted) <= ROUNDING * Math.abs(fitted)) {
                weights.put(pair(source, target), weight(link, rank));
            }
        }
        NetworkBuilder drawn = network.withSameNodes();
        weights.forEach((pair, weight) -> {
            if (weight != 0) {
                drawn.link((int) (pair / Integer.MAX_VALUE), (int) (pair % Integer.MAX_VALUE), weight);
            }
        });
        return drawn.build();
    }

    /** The receipts that would give a link its lightest weights are also those that would not have found it. */
    private static double weight(FitUncertainty.OfLink link, int rank) {
        boolean found = rank + 0.5 > DRAWS * (1 - link.chance());
        double strength = found ? Math.max(0, Math.abs(link.weight()) + link.error() * score(rank)) : 0;
        return link.weight() > 0 ? strength : -Math.min(1, strength);
    }

    /** Returns a factor above 0 whose mean is about 1. */
    private static double factor(double error, int rank) {
        return StrictMath.exp(error * score(rank) - error * error / 2);
    }

    private static double score(int rank) {
        return (rank - (DRAWS - 1) / 2.0) / RANK_DEVIATION;
    }

    private int nextRank(RandomStream random) {
        return ArraySampler.shuffle(random, IntStream.range(0, DRAWS).toArray())[draw - 1];
    }

    /** The seed comes from the fit, so that the errors of two fits that are compared are independent. */
    private RandomStream random(int stage) {
        return RandomStream.forNetwork(Float.floatToIntBits(uncertainty.sizeError()), uncertainty.baskets(), stage);
    }

    private static long pair(int node, int other) {
        return (long) Math.min(node, other) * Integer.MAX_VALUE + Math.max(node, other);
    }
}
