package sapwalk.fit.internal.learn;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.SegmentSubset;
import sapwalk.fit.internal.shop.Shop;

/**
 * Each basket's chance of having come from each segment. It is judged by the appeal that the other baskets give: a
 * basket of rare products would otherwise hold itself in whichever segment it first fell into.
 */
final class Memberships {
    /**
     * A basket is followed only in the segments whose appeal gives it this part of the best one's chance, and in those
     * of which it had this membership before.
     */
    private static final double SLIGHT = 0.03;

    private static final double LEAST_FACTOR = 1e-100;

    private final float[][] memberships;
    private @Nullable SegmentCounts source;
    private double shrinkage;

    /** Starts every basket at the segments' shares. */
    Memberships(int baskets, Shop shop) {
        float[] shares = new float[shop.segments()];
        for (int k = 0; k < shares.length; k++) {
            shares[k] = (float) shop.share(k);
        }
        memberships = new float[baskets][];
        Arrays.setAll(memberships, basket -> shares.clone());
    }

    /** Says which counts, made with the present memberships, the appeal now comes from. */
    void appealIsFrom(SegmentCounts counts, double itsShrinkage) {
        source = counts;
        shrinkage = itsShrinkage;
    }

    /** Follows the basket in the segments that it may have come from, and keeps the membership that results. */
    void update(int basket, int[] products, Shop shop, BasketLikelihood likelihood) {
        float[] own = memberships[basket];
        double[] weights = likelihood.weigh(products);
        double[] bySize = shop.stopping().chancesOfSize(products.length);
        double most = 0;
        for (int k = 0; k < own.length; k++) {
            weights[k] *= own[k] > SLIGHT ? bySize[k] * withoutOwnPart(products, k, own[k]) : bySize[k];
            most = weights[k] > most ? weights[k] : most;
        }
        SegmentSubset segments = likelihood.segments();
        segments.clear();
        for (int k = 0; k < own.length; k++) {
            if (weights[k] >= SLIGHT * most || own[k] > SLIGHT) {
                segments.add(k);
            }
            own[k] = 0;
        }
        double[] membership = likelihood.follow(products).membership();
        for (int place = 0; place < segments.size(); place++) {
            own[segments.segment(place)] = (float) membership[place];
        }
    }

    int drawSegment(int basket, UniformRandomProvider random) {
        float[] own = memberships[basket];
        int segment = 0;
        for (double left = random.nextDouble() - own[0]; left > 0 && segment + 1 < own.length; left -= own[segment]) {
            segment++;
        }
        return segment;
    }

    /** Returns by what factor a segment's appeals of the products would fall without the basket itself. */
    private double withoutOwnPart(int[] products, int segment, double membership) {
        double factor = 1;
        if (source != null) {
            for (int product : products) {
                factor *= 1 - membership / (source.bought(product)[segment] + shrinkage);
            }
        }
        return Math.max(LEAST_FACTOR, factor);
    }
}
