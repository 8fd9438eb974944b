package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;

/**
 * Exact sums of any size, by an index from 0. Integer sums come out the same in any order, which is why tables do not
 * depend on how work was divided among threads, executors or resumed attempts.
 */
public final class Sums {
    /** The array grows to take in the sparse sums once they would fill one in this many of its new cells. */
    private static final int SPARSEST = 8;

    private static final long[] NONE = {};

    // The flags that stand before stored sums.
    private static final int INCOMPLETE = 1;
    private static final int PACKED = 2;

    /** The lowest 64 bits of each sum, as a signed number. */
    private long[] low = NONE;

    /** The same for large indexes while they are few, such as the busy ticks of a market that is mostly idle. */
    private @Nullable Int2LongOpenHashMap sparse;

    private int lastSparse;

    /** How many times 2^64 each sum has besides. Most sums fit in a long, and should not pay for this. */
    private @Nullable Sums high;

    /** Whether some runs were not counted, having been saved by a version without these sums. */
    private boolean incomplete;

    public void add(int index, long amount) {
        long before = low(index);
        long sum = before + amount;
        if (((before ^ sum) & (amount ^ sum)) < 0) {
            addHigh(index, Long.signum(amount));
        }
        if (index < low.length) {
            low[index] = sum;
        } else {
            setBeyondArray(index, sum);
        }
    }

    public void addProduct(int index, long a, long b) {
        add128(index, Math.multiplyHigh(a, b), a * b);
    }

    /** Adds {@code amount} × 2^bits, for bits from 1 to 64. */
    public void addShifted(int index, long amount, int bits) {
        add128(index, amount >> (Long.SIZE - bits), amount << 1 << (bits - 1));
    }

    private void add128(int index, long upperHalf, long unsignedLowerHalf) {
        add(index, unsignedLowerHalf);
        // Taken as signed, a lower half with its top bit set was 2^64 too small.
        long upper = upperHalf + (unsignedLowerHalf >>> 63);
        if (upper != 0) {
            addHigh(index, upper);
        }
    }

    public void add(int index, BigInteger amount) {
        add(index, amount.longValue());
        if (amount.bitLength() >= Long.SIZE) {
            BigInteger rest = amount.subtract(BigInteger.valueOf(amount.longValue()));
            high().add(index, rest.shiftRight(Long.SIZE));
        }
    }

    private void addHigh(int index, long amount) {
        high().add(index, amount);
    }

    private Sums high() {
        if (high == null) {
            high = new Sums();
        }
        return high;
    }

    /** Adds a count within the {@linkplain #reserve reserved} size. Such small amounts never fill a long. */
    public void countReserved(int index, int count) {
        low[index] += count;
    }

    public void reserve(int size) {
        if (size > low.length) {
            grow(size);
        }
    }

    private void grow(int size) {
        low = Arrays.copyOf(low, Math.max(size, 2 * low.length));
        if (sparse != null) {
            Int2LongOpenHashMap moved = sparse;
            sparse = null;
            lastSparse = 0;
            moved.int2LongEntrySet().fastForEach(sum -> {
                if (sum.getIntKey() < low.length) {
                    low[sum.getIntKey()] = sum.getLongValue();
                } else {
                    putSparse(sum.getIntKey(), sum.getLongValue());
                }
            });
        }
    }

    private void setBeyondArray(int index, long sum) {
        if (index < SparseIndex.NEAR) {
            grow(index + 1);
            low[index] = sum;
        } else if ((long) SPARSEST * putSparse(index, sum) > lastSparse - low.length) {
            grow(lastSparse + 1);
        }
    }

    /** Returns how many sparse sums there are now. */
    private int putSparse(int index, long sum) {
        if (sparse == null) {
            sparse = new Int2LongOpenHashMap();
        }
        sparse.put(index, sum);
        lastSparse = Math.max(lastSparse, index);
        return sparse.size();
    }

    void add(Sums other) {
        int size = other.sizeInArray();
        reserve(size);
        for (int index = 0; index < size; index++) {
            add(index, other.low[index]);
        }
        if (other.sparse != null) {
            other.sparseIndexes().forEach(index -> add(index, other.low(index)));
        }
        if (other.high != null) {
            high().add(other.high);
        }
        incomplete |= other.incomplete;
    }

    /** Moves the sums into a new object, and leaves these empty. */
    Sums take() {
        Sums taken = new Sums();
        taken.low = low;
        taken.sparse = sparse;
        taken.lastSparse = lastSparse;
        taken.high = high;
        taken.incomplete = incomplete;
        low = NONE;
        reset();
        return taken;
    }

    /** Sets all sums to 0, and keeps the array for the next ones. */
    void reset() {
        Arrays.fill(low, 0);
        sparse = null;
        lastSparse = 0;
        high = null;
        incomplete = false;
    }

    void markIncomplete() {
        incomplete = true;
    }

    /** Returns the index after the last sum that is not 0. */
    public int size() {
        return sparse == null
                ? sizeInArray()
                : Math.max(sizeInArray(), 1 + sparseIndexes().max().orElse(-1));
    }

    private int sizeInArray() {
        int size = low.length;
        while (size > 0 && !isSet(size - 1)) {
            size--;
        }
        return size;
    }

    /** Returns the indexes of the sums that are not 0, in order. */
    public int[] indexes() {
        IntArrayList indexes = new IntArrayList();
        for (int index = 0; index < low.length; index++) {
            if (isSet(index)) {
                indexes.add(index);
            }
        }
        if (sparse != null) {
            sparseIndexes().sorted().forEach(indexes::add);
        }
        return indexes.toIntArray();
    }

    private IntStream sparseIndexes() {
        return sparse == null ? IntStream.empty() : sparse.keySet().intStream().filter(this::isSet);
    }

    private boolean isSet(int index) {
        return low(index) != 0 || exceedsLong(index);
    }

    private boolean exceedsLong(int index) {
        return high != null && high.isSet(index);
    }

    /** Returns the nearest double; NaN if some runs were not counted. */
    public double get(int index) {
        if (incomplete) {
            return Double.NaN;
        }
        return exceedsLong(index) ? exact(index).doubleValue() : (double) low(index);
    }

    /** Returns the first so many sums as {@link #get} would. */
    public double[] toArray(int size) {
        double[] sums = new double[size];
        if (high != null || sparse != null || incomplete) {
            Arrays.setAll(sums, this::get);
            return sums;
        }
        for (int index = 0; index < Math.min(size, low.length); index++) {
            sums[index] = (double) low[index];
        }
        return sums;
    }

    public BigInteger exact(int index) {
        BigInteger lowest = BigInteger.valueOf(low(index));
        return high == null ? lowest : high.exact(index).shiftLeft(Long.SIZE).add(lowest);
    }

    private long low(int index) {
        return index < low.length ? low[index] : sparse == null ? 0 : sparse.get(index);
    }

    /**
     * Writes the sums that are not 0. Each follows the distance of its index from the one before, which is negated if
     * the sum exceeds a long. A distance of 0 ends them.
     */
    void pack(Varints out) {
        int last = -1;
        for (int index = 0; index < low.length; index++) {
            if (isSet(index)) {
                pack(index, index - last, out);
                last = index;
            }
        }
        if (sparse != null) {
            for (int index : sparseIndexes().sorted().toArray()) {
                pack(index, index - last, out);
                last = index;
            }
        }
        out.add(0);
    }

    private void pack(int index, int distance, Varints out) {
        long lowest = low(index);
        if (high == null || !high.isSet(index)) {
            out.add(distance);
            out.add(lowest);
            return;
        }
        out.add(-distance);
        if (Math.abs(high.get(index)) < 0x1p62) {
            out.add128(high.low(index) + (lowest >> 63), lowest);
        } else {
            out.add(exact(index));
        }
    }

    /** Adds the sums that were packed. */
    void unpack(Varints in) {
        int index = -1;
        for (int distance = in.nextInt(); distance != 0; distance = in.nextInt()) {
            index += Math.abs(distance);
            if (distance > 0) {
                add(index, in.next());
            } else {
                add(index, in.nextBig());
            }
        }
    }

    void write(DataOutput out) throws IOException {
        Varints packed = new Varints();
        pack(packed);
        out.writeByte(PACKED | (incomplete ? INCOMPLETE : 0));
        Binary.writeBytes(out, packed.toBytes());
    }

    /** Reads the plain arrays of saved progress of format 2 as well. */
    static Sums read(DataInput in) throws IOException {
        Sums sums = new Sums();
        int flags = in.readByte();
        sums.incomplete = (flags & INCOMPLETE) != 0;
        if ((flags & PACKED) != 0) {
            sums.unpack(new Varints(Binary.readBytes(in)));
            return sums;
        }
        sums.low = Binary.readLongs(in);
        for (int index : Binary.readInts(in)) {
            sums.add(index, new BigInteger(Binary.readBytes(in)));
        }
        return sums;
    }
}
