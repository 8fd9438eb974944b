package sapwalk.gui.internal.layout;

import java.util.Arrays;

/** Where each slot of a {@link DrawnGraph} lies, in the unit square. Immutable. */
public final class Positions {
    /** Layouts are made for a display this many times as wide as it is high. */
    static final double ASPECT = 1.7;

    // Shares of the width, for the nodes that stand in rows at the side.
    private static final double COLUMN = 0.02;
    private static final double WIDEST_SIDE = 0.15;
    private static final double ROOM_FOR_NAMES = 0.16;

    private static final int FEWEST_ROWS = 20;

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

    /** Adds further slots, up to this many in all. They fill columns at the right, from the top down. */
    Positions withRowsAtTheSide(int size) {
        int added = size - xs.length;
        if (added == 0) {
            return this;
        }
        int rows = Math.max(FEWEST_ROWS, (int) Math.ceil(Math.sqrt(xs.length == 0 ? added : 4 * added)));
        int lastColumn = (added - 1) / rows;
        double side = xs.length == 0 ? 1 : Math.min(WIDEST_SIDE, COLUMN * lastColumn);
        double[] allXs = new double[size];
        double[] allYs = Arrays.copyOf(ys, size);
        for (int slot = 0; slot < xs.length; slot++) {
            allXs[slot] = xs[slot] * (1 - side - ROOM_FOR_NAMES);
        }
        for (int i = 0; i < added; i++) {
            int column = i / rows;
            allXs[xs.length + i] = 1 - side + side * column / Math.max(1, lastColumn);
            allYs[xs.length + i] = i % rows / (rows - 1.0);
        }
        return new Positions(allXs, allYs, settled);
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
