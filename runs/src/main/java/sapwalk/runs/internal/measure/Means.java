package sapwalk.runs.internal.measure;

/** Exact sums for a series of means of real numbers, which are rounded to multiples of 2^-30. */
final class Means {
    private static final double SCALE = 0x1p30;
    private static final int FIELDS = 3;

    final Sums sums = new Sums();

    void add(int index, double value) {
        long scaled = (long) (value * SCALE + 0.5);
        int at = FIELDS * index;
        sums.count(at, 1);
        sums.addProduct(at + 1, scaled, 1);
        sums.addProduct(at + 2, scaled, scaled);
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
