package sapwalk.fit.internal.shop;

/**
 * The segments that a basket is followed in. Most baskets could have come from only a few. A shop's tables have a value
 * for every segment, and a basket's working arrays have one for each place in this subset.
 */
public final class SegmentSubset {
    private final int[] segments;
    private int size;

    SegmentSubset(int capacity) {
        segments = new int[capacity];
    }

    public int size() {
        return size;
    }

    public int segment(int place) {
        return segments[place];
    }

    public void clear() {
        size = 0;
    }

    public void add(int segment) {
        segments[size++] = segment;
    }

    /** Adds {@code times ×} the values by segment to the sums by place. */
    void gather(double[] sums, double times, double[] values) {
        for (int place = 0; place < size; place++) {
            sums[place] += times * values[segments[place]];
        }
    }

    /** Adds {@code times ×} the values by place to the sums by segment. */
    public void scatter(double[] sums, double times, double[] values) {
        for (int place = 0; place < size; place++) {
            sums[segments[place]] += times * values[place];
        }
    }
}
