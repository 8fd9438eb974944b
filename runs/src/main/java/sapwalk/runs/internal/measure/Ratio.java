package sapwalk.runs.internal.measure;

import org.apache.commons.statistics.distribution.TDistribution;

/**
 * The estimate Σx / Σy from independent units that each gave a pair (x, y), with its standard error by the delta
 * method. Where every y is 1, these are the mean of x and its usual standard error.
 */
public record Ratio(double units, double x, double y, double xx, double xy, double yy) {
    /** A spread below this share of Σx² is the rounding of the sums. */
    private static final double ROUNDING = 1e-14;

    static Ratio ofMean(double units, double x, double xx) {
        return new Ratio(units, x, units, xx, x, units);
    }

    public double value() {
        return x / y;
    }

    /** Returns NaN for fewer than two units. */
    public double standardError() {
        return units < 2 ? Double.NaN : Math.sqrt(squaredResiduals() * units / (units - 1)) / y;
    }

    /** Returns the standard deviation of x, where every y is 1. */
    double deviation() {
        return units < 2 ? 0 : Math.sqrt(squaredResiduals() / (units - 1));
    }

    private double squaredResiduals() {
        double squares = xx - 2 * value() * xy + value() * value() * yy;
        return squares < ROUNDING * xx ? 0 : squares;
    }

    /** Returns how many standard errors a 95% interval reaches to each side, by Student's t. */
    public static double intervalFactor(long units) {
        return units < 2 ? Double.NaN : TDistribution.of((double) units - 1).inverseCumulativeProbability(0.975);
    }
}
