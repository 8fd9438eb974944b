package sapwalk.runs.internal.measure;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import sapwalk.internal.Binary;

/**
 * A growing array of exact, non-negative sums of up to 128 bits. Integer sums come out the same in any order, which is
 * why tables do not depend on how work was divided among threads, executors or resumed attempts.
 */
final class Sums {
    private static final double TWO_TO_THE_64 = 0x1p64;

    private long[] low = {};

    /** Grows only as far as wide sums reach. */
    private long[] high = {};

    /** Adds to a count: a sum that cannot outgrow a long. */
    void count(int index, long amount) {
        reserve(index + 1);
        low[index] += amount;
    }

    /** Adds 1 to a count within the {@linkplain #reserve reserved} size. */
    void countReserved(int index) {
        low[index]++;
    }

    void addProduct(int index, long a, long b) {
        addWide(index, a * b, Math.multiplyHigh(a, b));
    }

    void addWide(int index, long lowBits, long highBits) {
        reserve(index + 1);
        // Most sums never need their high half, and a large network's counts should not pay for one.
        if (highBits == 0 && (low[index] | lowBits) >= 0) {
            low[index] += lowBits;
        } else {
            reserveWide(index + 1);
            addReserved(index, lowBits, highBits);
        }
    }

    private void addReserved(int index, long lowBits, long highBits) {
        long before = low[index];
        long sum = before + lowBits;
        low[index] = sum;
        high[index] += highBits + (((before & lowBits) | ((before | lowBits) & ~sum)) >>> 63);
    }

    private void reserveWide(int size) {
        if (size > high.length) {
            reserve(size);
            high = Arrays.copyOf(high, low.length);
        }
    }

    void reserve(int size) {
        if (size > low.length) {
            low = Arrays.copyOf(low, Math.max(size, 2 * low.length));
        }
    }

    void add(Sums other) {
        int size = other.size();
        reserve(size);
        for (int i = 0; i < size; i++) {
            addWide(i, other.low[i], other.high(i));
        }
    }

    /** Returns the index after the last sum that is not 0. */
    int size() {
        int size = low.length;
        while (size > 0 && low[size - 1] == 0 && high(size - 1) == 0) {
            size--;
        }
        return size;
    }

    long get(int index) {
        return index < low.length ? low[index] : 0;
    }

    double wide(int index) {
        long bits = get(index);
        return high(index) * TWO_TO_THE_64 + (bits >= 0 ? (double) bits : (double) bits + TWO_TO_THE_64);
    }

    private long high(int index) {
        return index < high.length ? high[index] : 0;
    }

    void write(DataOutput out) throws IOException {
        int size = size();
        Binary.writeLongs(out, Arrays.copyOf(low, size));
        Binary.writeLongs(out, Arrays.copyOf(high, Math.min(size, high.length)));
    }

    void read(DataInput in) throws IOException {
        low = Binary.readLongs(in);
        high = Binary.readLongs(in);
    }
}
