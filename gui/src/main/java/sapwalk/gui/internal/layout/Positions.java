package sapwalk.gui.internal.layout;

import java.util.Arrays;

/** Where each slot of a {@link DrawnGraph} lies, in the unit square. Immutable. */
public final class Positions {
    /** Layouts are made for a display this many times as wide as it is high. */
    static final double ASPECT = 1.7;

    private final double[] xs;
    private final double[] ys;
    private final boolean settled;

    private Positions(double[] xs, double[] ys, boolean settled) {
        this.xs = xs;
        this.ys = ys;
        this.settled = settled;
    }

    /** Stretches the points to fill the square. */
    static Positions filling(double[] xs, double[] ys, boolean settled) {
        return new Positions(fit(xs), fit(ys), settled);
    }

    public static Positions at(double[] xs, double[] ys) {
        return new Positions(xs.clone(), ys.clone(), true);
    }

    public double x(int slot) {
        return xs[slot];
    }

    public double y(int slot) {
        return ys[slot];
    }

    /** Tells whether these positions are final. */
    public boolean isSettled() {
        return settled;
    }

    private static double[] fit(double[] values) {
        double least = Arrays.stream(values).min().orElse(0);
        double range = Arrays.stream(values).max().orElse(0) - least;
        return Arrays.stream(values)
                .map(value -> range == 0 ? 0.5 : (value - least) / range)
                .toArray();
    }
}
