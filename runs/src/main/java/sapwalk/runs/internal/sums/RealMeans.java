package sapwalk.runs.internal.sums;

import java.math.BigDecimal;
import java.math.MathContext;
import sapwalk.runs.internal.sums.Ratio.Cell;

/** A series of means of real numbers, which are rounded to multiples of 2^-30 so that they sum exactly. */
public final class RealMeans {
    public static final int FRACTION_BITS = 30;

    private static final double SCALE = 1L << FRACTION_BITS;

    /** The standard deviation of that rounding. */
    public static final double ROUNDING_ERROR = 1 / SCALE / Math.sqrt(12);

    /** Eight decimals show enough of an error from this size up. */
    private static final double SMALL = 1e-6;

    private final SumRegistry registry;
    private final Sums count;
    private final Sums x;
    private final Sums xx;
    private final NetworkRatios overNetworks;

    RealMeans(SumRegistry registry, String name) {
        this.registry = registry;
        count = registry.sums(name + ".count");
        x = registry.sums(name + ".x");
        xx = registry.sums(name + ".xx");
        overNetworks = registry.overNetworks(name);
        if (registry.hasSeveralNetworks()) {
            registry.whenNetworkFinishes(this::finishNetwork);
        }
    }

    public static long scale(double value) {
        return (long) (value * SCALE + 0.5);
    }

    public void add(int index, double value) {
        long scaled = scale(value);
        count.add(index, 1);
        x.add(index, scaled);
        xx.addProduct(index, scaled, scaled);
    }

    /** Returns the number of values. With the next two, it lets a measure add many values at once. */
    public Sums count() {
        return count;
    }

    /** Returns the sum of the {@linkplain #scale scaled} values. */
    public Sums scaledSum() {
        return x;
    }

    public Sums scaledSquares() {
        return xx;
    }

    private void finishNetwork(FinishedNetwork network) {
        int size = size();
        for (int index = 0; index < size; index++) {
            network.add(overNetworks, index, x.get(index) / SCALE, count.get(index));
        }
    }

    public int size() {
        return count.size();
    }

    public Ratio get(int index) {
        return registry.hasSeveralNetworks() ? overNetworks.get(index) : overValues(index);
    }

    /** Returns the mean with the single values as its units. */
    public Ratio overValues(int index) {
        return Ratio.ofMean(new Cell(count, index), new Cell(x, index), new Cell(xx, index))
                .over(SCALE);
    }

    /** Drops the digits of a mean that come from the rounding, but none that its error vouches for. */
    public static double trim(double mean, double error) {
        double scale = error > 0 && error < SMALL / 10 ? 1e11 : 1e8;
        return Math.rint(mean * scale) / scale;
    }

    /** Drops such digits of an error or a spread, but leaves it three. */
    public static double trim(double error) {
        return error > 0 && error < SMALL
                ? new BigDecimal(error, new MathContext(3)).doubleValue()
                : Math.rint(error * 1e8) / 1e8;
    }
}
