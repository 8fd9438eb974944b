package sapwalk.runs.internal.measure;

/** Exact sums for a series of means of real numbers, which are rounded to multiples of 2^-30. */
final class Means {
    private static final double SCALE = 0x1p30;
    private static final int FIELDS = 3;

    final Sums sums = new Sums();

    static long scale(double value) {
        return (long) (value * SCALE + 0.5);
    }

    /** Adds one value to each of the first means. */
    void add(double... values) {
        for (int index = 0; index < values.length; index++) {
            long scaled = scale(values[index]);
            addScaled(index, 1, scaled);
            sums.addProduct(FIELDS * index + 2, scaled, scaled);
        }
    }

    /** Adds so many whole numbers to one mean. */
    void addWhole(int index, long count, long sum, long sumOfSquares) {
        long one = scale(1);
        sums.count(FIELDS * index, count);
        sums.addProduct(FIELDS * index + 1, sum, one);
        sums.addProduct(FIELDS * index + 2, sumOfSquares, one * one);
    }

    /** Adds so many {@linkplain #scale scaled} values to one mean, but not yet their squares. */
    void addScaled(int index, long count, long sum) {
        sums.count(FIELDS * index, count);
        sums.addProduct(FIELDS * index + 1, sum, 1);
    }

    /** Adds low + middle × 2^32 + high × 2^64 to the squares of one mean's scaled values. */
    void addToSquares(int index, long low, long middle, long high) {
        sums.addWide(FIELDS * index + 2, low, high);
        sums.addProduct(FIELDS * index + 2, middle, 1L << Integer.SIZE);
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
