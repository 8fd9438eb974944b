package sapwalk.fit.internal.learn;

import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.Vectors;

/**
 * Each basket's chance of having come from each segment. It is judged by the appeal that the other baskets give: a
 * basket of rare products would otherwise hold itself in whichever segment it first fell into.
 */
final class Memberships {
    /** A smaller membership has no say in a segment's appeal. */
    private static final double SLIGHT = 0.002;

    private final float[][] memberships;
    private @Nullable SegmentCounts source;
    private double shrinkage;

    Memberships(int baskets, int segments) {
        memberships = new float[baskets][segments];
    }

    /** Says which sums, made with the present memberships, the appeal now comes from. */
    void appealIsFrom(SegmentCounts counts, double itsShrinkage) {
        source = counts;
        shrinkage = itsShrinkage;
    }

    /** Takes the trail that has just followed the basket, and returns the new membership. */
    double[] update(int basket, int[] products, BasketLikelihood likelihood) {
        double[] membership = likelihood.membership();
        float[] own = memberships[basket];
        if (source != null) {
            for (int k = 0; k < own.length; k++) {
                if (own[k] > SLIGHT) {
                    for (int product : products) {
                        membership[k] *= 1 - own[k] / (source.bought(product)[k] + shrinkage);
                    }
                    membership[k] += Double.MIN_NORMAL;
                }
            }
            Vectors.normalise(membership);
        }
        for (int k = 0; k < own.length; k++) {
            own[k] = (float) membership[k];
        }
        return membership;
    }

    double[] of(int basket) {
        double[] membership = new double[memberships[basket].length];
        for (int k = 0; k < membership.length; k++) {
            membership[k] = memberships[basket][k];
        }
        return membership;
    }
}
