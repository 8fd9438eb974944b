package sapwalk.fit.internal.shop;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import sapwalk.network.Layer;

/**
 * Finds the chance that a shop gives to a basket. An instance serves one thread, and holds what it found until the next
 * basket.
 *
 * <p>A purchase's chance is its weight over the weight of all that is in view. {@link #weigh} multiplies the appeals,
 * which is cheap and does not depend on the order. {@link #follow} does the rest, in the chosen {@link #segments}. The
 * weight in view is the whole shop's less what was ruled out, so a step costs the same however many products there are.
 */
public final class BasketLikelihood {
    /** Scanning this many complements costs as much as looking one up. */
    static final int LOOKUP_COST = 2;

    private static final double LEAST_TOTAL = 1e-12;

    /** Products of chances are scaled back after this many steps, before a double could fail to hold them. */
    private static final int STEPS_PER_SCALING = 8;

    private final Shop shop;
    private final ViewChances chances;
    private final SegmentSubset segments;
    private final Losses ruledOut = new Losses();
    private final Losses unlinked = new Losses();

    // By segment, and the logarithm of what they were divided by.
    private final double[] weights;
    private double logWeightScale;

    // By place in the subset.
    private final double[] inView;
    private final double[] membership;

    /** By step and then place in the subset: one over the total weight in view. */
    private double[][] rates = new double[0][];

    // The rest of the likelihood is the first times the exponential of the second.
    private double chance;
    private double logScale;

    public BasketLikelihood(Shop shop) {
        this.shop = shop;
        chances = new ViewChances(shop);
        segments = new SegmentSubset(shop.segments());
        weights = new double[shop.segments()];
        inView = new double[shop.segments()];
        membership = new double[shop.segments()];
    }

    /**
     * Returns, in proportion, each segment's share times its appeals of the products. The caller may multiply in what
     * else it knows of the basket's segment.
     */
    public double[] weigh(int[] basket) {
        Arrays.setAll(weights, shop::share);
        logWeightScale = 0;
        for (int step = 0; step < basket.length; step++) {
            Vectors.multiply(weights, shop.appeal(basket[step]));
            if (step % STEPS_PER_SCALING == STEPS_PER_SCALING - 1) {
                logWeightScale += Math.log(Vectors.normalise(weights, weights.length));
            }
        }
        return weights;
    }

    /** Returns the segments that baskets are followed in, for the caller to choose. */
    public SegmentSubset segments() {
        return segments;
    }

    /** Prepares to follow the basket in every segment. */
    BasketLikelihood inAllSegments(int[] basket) {
        weigh(basket);
        segments.clear();
        for (int segment = 0; segment < weights.length; segment++) {
            segments.add(segment);
        }
        return this;
    }

    /** Prepares to follow baskets in one segment. Their likelihoods then lack a factor that is the same in any order. */
    public BasketLikelihood inSegment(int segment) {
        weights[segment] = 1;
        logWeightScale = 0;
        segments.clear();
        segments.add(segment);
        return this;
    }

    /** Takes the products that were weighed, in the order of purchase. */
    public BasketLikelihood follow(int[] order) {
        begin(order.length);
        for (int step = 1; step < order.length; step++) {
            int last = order[step - 1];
            buy(step, last);
            findRates(step, last);
            chance *= (1 + shop.links().preference(last, order[step])) * chances.of(order[step]);
            if (step % STEPS_PER_SCALING == 0) {
                logScale += Math.log(chance * Vectors.normalise(membership, segments.size()));
                chance = 1;
            }
        }
        chance *= Vectors.normalise(membership, segments.size());
        return this;
    }

    /** Returns the log-likelihood of all the purchases, given their number. */
    public double log() {
        return logWeightScale + logScale + Math.log(chance);
    }

    /** Returns the chance that the basket came from each segment, by place in the subset. */
    public double[] membership() {
        return membership;
    }

    /** Returns one over the total weight in view at a step, by place in the subset. */
    public double[] rates(int step) {
        return rates[step];
    }

    /** Returns the parts of products that were ruled out, each with the first step that lacked it. */
    public Losses ruledOut() {
        return ruledOut;
    }

    /** Returns the parts of link weights that a step lacked, because the complement had been ruled out. */
    public Losses unlinked() {
        return unlinked;
    }

    private void begin(int steps) {
        chances.reset();
        ruledOut.clear();
        unlinked.clear();
        chance = 1;
        logScale = 0;
        if (rates.length < steps) {
            rates = new double[2 * steps][shop.segments()];
        }
        for (int place = 0; place < segments.size(); place++) {
            rates[0][place] = 1;
            inView[place] = 1;
            membership[place] = weights[segments.segment(place)];
        }
    }

    private void buy(int step, int last) {
        int losses = chances.buy(last);
        for (int i = 0; i < losses; i++) {
            segments.gather(inView, -chances.lostChance(i), shop.appeal(chances.lostProduct(i)));
            ruledOut.add(step, chances.lostProduct(i), chances.lostChance(i));
        }
    }

    private void findRates(int step, int last) {
        double[] rate = rates[step];
        double[] pull = shop.pull(last);
        for (int place = 0; place < segments.size(); place++) {
            rate[place] = inView[place] + pull[segments.segment(place)];
        }
        unlinkRuledOut(step, last);
        for (int place = 0; place < segments.size(); place++) {
            rate[place] = 1 / (Math.abs(rate[place]) + LEAST_TOTAL);
            membership[place] *= rate[place];
        }
    }

    /** Goes through the complements of the last purchase or through what is ruled out, whichever is quicker. */
    private void unlinkRuledOut(int step, int last) {
        Layer complements = shop.links().complements();
        int degree = complements.degree(last);
        boolean scan = degree <= LOOKUP_COST * chances.loweredCount();
        int count = scan ? degree : chances.loweredCount();
        for (int i = 0; i < count; i++) {
            int other = scan ? complements.neighbour(last, i) : chances.lowered(i);
            double weight = scan ? complements.weight(last, i) : shop.links().preference(last, other);
            double lost = weight * (1 - chances.of(other));
            if (lost > 0) {
                segments.gather(rates[step], -lost, shop.appeal(other));
                unlinked.add(step, other, lost);
            }
        }
    }

    /** Amounts that products lost, in the order of the steps. */
    public final class Losses {
        private final IntArrayList steps = new IntArrayList();
        private final IntArrayList products = new IntArrayList();
        private final DoubleArrayList amounts = new DoubleArrayList();

        /** Takes each amount × the values of its step, by place in the subset, from the sums of its product's row. */
        public void subtract(double[][] byStep, double[][] byRow) {
            for (int i = 0; i < steps.size(); i++) {
                segments.scatter(
                        byRow[shop.rows().of(products.getInt(i))], -amounts.getDouble(i), byStep[steps.getInt(i)]);
            }
        }

        private void add(int step, int product, double amount) {
            steps.add(step);
            products.add(product);
            amounts.add(amount);
        }

        private void clear() {
            steps.clear();
            products.clear();
            amounts.clear();
        }
    }
}
