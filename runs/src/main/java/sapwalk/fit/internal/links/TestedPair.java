package sapwalk.fit.internal.links;

/**
 * A pair whose count departs from what the shop expects of it without its link.
 *
 * @param adjacent whether the counts are of one bought straight after the other, and not of shared baskets
 * @param perWeight how much the count changes for each unit of the link's weight
 * @param p the Poisson chance of a count this far out on its side
 */
public record TestedPair(
        int source, int target, boolean adjacent, int observed, double expected, double perWeight, double p) {
    public boolean isTooRare() {
        return observed < expected;
    }

    /** Returns half the Poisson deviance, which still ranks pairs where p is too small for a double. */
    public double deviance() {
        return (observed == 0 ? 0 : observed * Math.log(observed / expected)) - observed + expected;
    }
}
