package sapwalk.runs.internal.sums;

import java.math.BigInteger;
import java.util.function.DoubleSupplier;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.measures.Estimate;
import sapwalk.params.Parameters;

/**
 * The estimate Σx / Σy from independent units that each gave a pair (x, y), with its standard error by the delta
 * method. Where every y is 1, these are the mean of x and its usual standard error.
 *
 * @param residuals Σ(x − value × y)²
 */
public record Ratio(double units, double x, double y, double residuals) implements Estimate {
    /** Residuals below this share of Σx² lose too many digits when they are found by subtracting doubles. */
    static final double CANCELLATION = 1e-11;

    /** Takes the sums of x, y and their products, and a way to the residuals that is slower but loses no digits. */
    static Ratio of(double units, double x, double y, double xx, double xy, double yy, DoubleSupplier careful) {
        double value = x / y;
        double residuals = xx - 2 * value * xy + value * value * yy;
        return new Ratio(units, x, y, residuals < CANCELLATION * xx ? careful.getAsDouble() : residuals);
    }

    /** Takes exact sums, each at an index. */
    public static Ratio of(double units, Cell x, Cell y, Cell xx, Cell xy, Cell yy) {
        return of(units, x.get(), y.get(), xx.get(), xy.get(), yy.get(), () -> {
            BigInteger residuals = xx.exact()
                    .multiply(y.exact().pow(2))
                    .subtract(xy.exact().multiply(x.exact()).multiply(y.exact()).shiftLeft(1))
                    .add(yy.exact().multiply(x.exact().pow(2)));
            // Only sums that had overflowed before they were saved can give less than 0.
            return residuals.signum() < 0 ? Double.NaN : residuals.doubleValue() / y.get() / y.get();
        });
    }

    public static Ratio ofMean(Cell units, Cell x, Cell xx) {
        return of(units.get(), x, units, xx, x, units);
    }

    /** One of some exact sums. */
    public record Cell(Sums sums, int index) {
        public double get() {
            return sums.get(index);
        }

        BigInteger exact() {
            return sums.exact(index);
        }
    }

    /** Returns the estimate for every x divided by a number. */
    public Ratio over(double divisor) {
        return new Ratio(units, x / divisor, y, residuals / divisor / divisor);
    }

    @Override
    public double value() {
        return x / y;
    }

    @Override
    public double standardError() {
        return units < 2 ? Double.NaN : Math.sqrt(residuals * units / (units - 1)) / y;
    }

    /** Returns the standard deviation of x, where every y is 1. */
    public double deviation() {
        return units < 2 ? 0 : Math.sqrt(residuals / (units - 1));
    }

    /** Returns how many standard errors a 95% interval reaches to each side, by Student's t. */
    public static double intervalFactor(long units) {
        return units < 2 ? Double.NaN : TDistribution.of((double) units - 1).inverseCumulativeProbability(0.975);
    }

    /** Returns how many independent units are behind a point's errors: its networks, or the runs on its only one. */
    public static long units(Parameters point) {
        return point.networks() > 1 ? point.networks() : point.runs();
    }
}
