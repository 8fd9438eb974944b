package sapwalk.runs.internal.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import sapwalk.internal.Binary;

/** Sums for a series of {@link Ratio}s over networks. They are doubles, so networks must be added in order. */
final class NetworkRatios {
    private static final int FIELDS = 6;

    private double[] sums = {};

    void add(int index, Ratio ofOneNetwork) {
        add(index, ofOneNetwork.x(), ofOneNetwork.y());
    }

    void add(int index, double x, double y) {
        if (y == 0 || Double.isNaN(x)) {
            return;
        }
        int at = FIELDS * index;
        if (at >= sums.length) {
            sums = Arrays.copyOf(sums, 2 * (at + FIELDS));
        }
        sums[at]++;
        sums[at + 1] += x;
        sums[at + 2] += y;
        sums[at + 3] += x * x;
        sums[at + 4] += x * y;
        sums[at + 5] += y * y;
    }

    /** Returns an index beyond all that were added to. */
    int bound() {
        return sums.length / FIELDS;
    }

    Ratio get(int index) {
        int at = FIELDS * index;
        return at >= sums.length
                ? Ratio.ofMean(0, 0, 0)
                : new Ratio(sums[at], sums[at + 1], sums[at + 2], sums[at + 3], sums[at + 4], sums[at + 5]);
    }

    void write(DataOutput out) throws IOException {
        Binary.writeLongs(
                out, Arrays.stream(sums).mapToLong(Double::doubleToLongBits).toArray());
    }

    void read(DataInput in) throws IOException {
        sums = Arrays.stream(Binary.readLongs(in))
                .mapToDouble(Double::longBitsToDouble)
                .toArray();
    }
}
