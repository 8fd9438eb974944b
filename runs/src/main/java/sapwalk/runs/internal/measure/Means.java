package sapwalk.runs.internal.measure;

import java.util.Arrays;

/** Exact sums for a series of means of real numbers, which are rounded to multiples of 2^-30. */
final class Means {
    private static final double SCALE = 0x1p30;
    private static final int FIELDS = 3;

    final Sums sums = new Sums();

    static long scale(double value) {
        return (long) (value * SCALE + 0.5);
    }

    static long scale(int value) {
        return value * (long) SCALE;
    }

    /** Adds one {@linkplain #scale scaled} value to each of the first means. */
    void add(long[] scaled, int count) {
        sums.addMoments(scaled, count);
    }

    void add(double... values) {
        add(Arrays.stream(values).mapToLong(Means::scale).toArray(), values.length);
    }

    int size() {
        return (sums.size() + FIELDS - 1) / FIELDS;
    }

    Ratio get(int index) {
        int at = FIELDS * index;
        return Ratio.ofMean(sums.wide(at), sums.wide(at + 1) / SCALE, sums.wide(at + 2) / SCALE / SCALE);
    }

    /** Drops the digits that come from the rounding. */
    static double trim(double mean) {
        return Math.rint(mean * 1e8) / 1e8;
    }
}
