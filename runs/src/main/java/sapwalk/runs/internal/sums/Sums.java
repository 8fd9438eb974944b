package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;

/**
 * A growing array of exact sums of any size. Integer sums come out the same in any order, which is why tables do not
 * depend on how work was divided among threads, executors or resumed attempts.
 */
public final class Sums {
    private long[] low = {};

    /** What has not fitted in a long. Most sums never need it, and a large network's counts should not pay for it. */
    private @Nullable BigInteger[] rest = {};

    /** Whether some runs were not counted, having been saved by a version without these sums. */
    private boolean partial;

    public void add(int index, long amount) {
        reserve(index + 1);
        long sum = low[index] + amount;
        if (((low[index] ^ sum) & (amount ^ sum)) >= 0) {
            low[index] = sum;
        } else {
            addToRest(index, BigInteger.valueOf(low[index]));
            low[index] = amount;
        }
    }

    public void add(int index, BigInteger amount) {
        if (amount.bitLength() < Long.SIZE) {
            add(index, amount.longValue());
        } else {
            reserve(index + 1);
            addToRest(index, amount);
        }
    }

    public void addProduct(int index, long a, long b) {
        if (Math.multiplyHigh(a, b) == (a * b) >> (Long.SIZE - 1)) {
            add(index, a * b);
        } else {
            add(index, BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)));
        }
    }

    /** Adds 1 within the {@linkplain #reserve reserved} size. Counting one by one never fills a long. */
    public void countReserved(int index) {
        low[index]++;
    }

    public void reserve(int size) {
        if (size > low.length) {
            low = Arrays.copyOf(low, Math.max(size, 2 * low.length));
        }
    }

    private void addToRest(int index, BigInteger amount) {
        if (index >= rest.length) {
            rest = Arrays.copyOf(rest, 2 * index + 1);
        }
        rest[index] = rest(index).add(amount);
    }

    private BigInteger rest(int index) {
        return Objects.requireNonNullElse(index < rest.length ? rest[index] : null, BigInteger.ZERO);
    }

    void add(Sums other) {
        int size = other.size();
        reserve(size);
        for (int i = 0; i < size; i++) {
            add(i, other.low[i]);
        }
        other.wideIndexes().forEach(i -> add(i, other.rest(i)));
        partial |= other.partial;
    }

    /** Moves the sums into a new object, and leaves these empty. */
    Sums take() {
        Sums taken = new Sums();
        taken.low = low;
        taken.rest = rest;
        taken.partial = partial;
        low = new long[0];
        rest = new BigInteger[0];
        partial = false;
        return taken;
    }

    void markPartial() {
        partial = true;
    }

    /** Returns an index beyond all sums that are not 0. */
    public int size() {
        int size = low.length;
        while (size > 0 && low[size - 1] == 0 && rest(size - 1).signum() == 0) {
            size--;
        }
        return size;
    }

    /** Returns the nearest double; NaN if some runs were not counted. */
    public double get(int index) {
        if (partial) {
            return Double.NaN;
        }
        return rest(index).signum() == 0 ? (double) low(index) : exact(index).doubleValue();
    }

    public BigInteger exact(int index) {
        return rest(index).add(BigInteger.valueOf(low(index)));
    }

    private long low(int index) {
        return index < low.length ? low[index] : 0;
    }

    private IntStream wideIndexes() {
        return IntStream.range(0, rest.length).filter(index -> rest(index).signum() != 0);
    }

    void write(DataOutput out) throws IOException {
        out.writeBoolean(partial);
        Binary.writeLongs(out, Arrays.copyOf(low, size()));
        int[] wide = wideIndexes().toArray();
        Binary.writeInts(out, wide);
        for (int index : wide) {
            Binary.writeBytes(out, rest(index).toByteArray());
        }
    }

    static Sums read(DataInput in) throws IOException {
        Sums sums = new Sums();
        sums.partial = in.readBoolean();
        sums.low = Binary.readLongs(in);
        for (int index : Binary.readInts(in)) {
            sums.add(index, new BigInteger(Binary.readBytes(in)));
        }
        return sums;
    }
}
