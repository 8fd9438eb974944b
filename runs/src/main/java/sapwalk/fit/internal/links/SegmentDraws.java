package sapwalk.fit.internal.links;

import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.shop.BasketLikelihood;

/**
 * One segment for each basket, drawn by its membership, and the weights in view along the basket in that segment.
 * Pairs then cost the same with any number of segments, and their expected counts gain next to no noise.
 */
public final class SegmentDraws {
    private final Baskets baskets;
    private final int[] segments;
    private final float[] rates;

    public SegmentDraws(Baskets baskets) {
        this.baskets = baskets;
        segments = new int[baskets.count()];
        rates = new float[baskets.purchases()];
    }

    /** Follows the basket in the segment that was drawn for it. */
    public void set(int basket, int segment, BasketLikelihood likelihood) {
        segments[basket] = segment;
        likelihood.inSegment(segment).follow(baskets.get(basket));
        for (int step = 0; step < baskets.size(basket); step++) {
            rates[baskets.start(basket) + step] = (float) likelihood.rates(step)[0];
        }
    }

    int segment(int basket) {
        return segments[basket];
    }

    /** Returns one over the total weight that was in view for a purchase. */
    double rate(int purchase) {
        return rates[purchase];
    }
}
