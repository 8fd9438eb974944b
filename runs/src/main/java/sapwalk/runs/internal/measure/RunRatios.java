package sapwalk.runs.internal.measure;

/** Exact sums for a series of {@link Ratio}s, to which each run adds a pair of whole numbers. */
final class RunRatios {
    private static final int FIELDS = 6;

    final Sums sums = new Sums();

    void add(int index, long x, long y) {
        int at = FIELDS * index;
        sums.count(at, 1);
        sums.addProduct(at + 1, x, 1);
        sums.count(at + 2, y);
        sums.addProduct(at + 3, x, x);
        sums.addProduct(at + 4, x, y);
        sums.addProduct(at + 5, y, y);
    }

    Ratio get(int index) {
        int at = FIELDS * index;
        return new Ratio(
                sums.wide(at),
                sums.wide(at + 1),
                sums.wide(at + 2),
                sums.wide(at + 3),
                sums.wide(at + 4),
                sums.wide(at + 5));
    }
}
