package sapwalk.theory;

/** The distribution of a walk's length H, up to where less than 10^-12 of it is left. Immutable. */
public final class LengthDistribution {
    static final double TAIL = 1e-12;

    private final double[] probabilities;
    private final double[] atLeast;

    LengthDistribution(double[] probabilities) {
        this.probabilities = probabilities;
        atLeast = new double[probabilities.length + 1];
        for (int length = probabilities.length - 1; length >= 0; length--) {
            atLeast[length] = atLeast[length + 1] + probabilities[length];
        }
    }

    /** Returns the length beyond which all probabilities are taken as 0. */
    public int longest() {
        return probabilities.length - 1;
    }

    /** Returns Pr[H = length]. */
    public double probability(int length) {
        return length < 0 || length > longest() ? 0 : probabilities[length];
    }

    /** Returns Pr[H ≥ length]. */
    public double atLeast(int length) {
        return length > longest() ? 0 : atLeast[Math.max(0, length)];
    }

    /** Returns E[H]. */
    public double mean() {
        double mean = 0;
        for (int length = longest(); length > 0; length--) {
            mean += atLeast[length];
        }
        return mean;
    }
}
