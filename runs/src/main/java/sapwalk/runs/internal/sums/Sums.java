package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.Int2LongOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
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
    /** Far sums join the array once they would fill one in so many of the cells that this adds. */
    private static final int SPARSEST = 8;

    private static final long[] NONE = {};
    private static final int PARTIAL = 1;
    private static final int PACKED = 2;

    private long[] low = NONE;

    /** The sums beyond {@link #low} while they are few, such as those of a market that is mostly idle. */
    private @Nullable Int2LongOpenHashMap far;

    private int farthest;

    /** What has not fitted in a long. Most sums never need it, and a large network's counts should not pay for it. */
    private @Nullable Int2ObjectOpenHashMap<BigInteger> rest;

    /** Whether some runs were not counted, having been saved by a version without these sums. */
    private boolean partial;

    public void add(int index, long amount) {
        long before = low(index);
        long sum = before + amount;
        if (((before ^ sum) & (amount ^ sum)) < 0) {
            addToRest(index, BigInteger.valueOf(before));
            sum = amount;
        }
        if (index < low.length) {
            low[index] = sum;
        } else {
            setBeyond(index, sum);
        }
    }

    public void add(int index, BigInteger amount) {
        if (amount.bitLength() < Long.SIZE) {
            add(index, amount.longValue());
        } else {
            add(index, 0);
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
            grow(size);
        }
    }

    private void grow(int size) {
        low = Arrays.copyOf(low, Math.max(size, 2 * low.length));
        if (far != null) {
            Int2LongOpenHashMap moved = far;
            far = null;
            farthest = 0;
            moved.int2LongEntrySet().fastForEach(sum -> {
                if (sum.getIntKey() < low.length) {
                    low[sum.getIntKey()] = sum.getLongValue();
                } else {
                    putFar(sum.getIntKey(), sum.getLongValue());
                }
            });
        }
    }

    private void setBeyond(int index, long sum) {
        if (index < SparseIndex.NEAR) {
            grow(index + 1);
            low[index] = sum;
        } else if ((long) SPARSEST * putFar(index, sum) > farthest - low.length) {
            grow(farthest + 1);
        }
    }

    /** Returns how many far sums there are. */
    private int putFar(int index, long sum) {
        if (far == null) {
            far = new Int2LongOpenHashMap();
        }
        far.put(index, sum);
        farthest = Math.max(farthest, index);
        return far.size();
    }

    private void addToRest(int index, BigInteger amount) {
        if (rest == null) {
            rest = new Int2ObjectOpenHashMap<>();
        }
        rest.put(index, rest(index).add(amount));
    }

    private BigInteger rest(int index) {
        return rest == null ? BigInteger.ZERO : rest.getOrDefault(index, BigInteger.ZERO);
    }

    void add(Sums other) {
        int size = other.nearSize();
        reserve(size);
        for (int i = 0; i < size; i++) {
            add(i, other.low[i]);
        }
        if (other.far != null) {
            other.farIndexes().forEach(index -> add(index, other.low(index)));
        }
        if (other.rest != null) {
            other.rest.int2ObjectEntrySet().fastForEach(wide -> add(wide.getIntKey(), wide.getValue()));
        }
        partial |= other.partial;
    }

    /** Moves the sums into a new object, and leaves these empty. */
    Sums take() {
        Sums taken = new Sums();
        taken.low = low;
        taken.far = far;
        taken.farthest = farthest;
        taken.rest = rest;
        taken.partial = partial;
        clear();
        return taken;
    }

    public void clear() {
        low = NONE;
        far = null;
        farthest = 0;
        rest = null;
        partial = false;
    }

    void markPartial() {
        partial = true;
    }

    boolean isEmpty() {
        return !partial && size() == 0;
    }

    /** Returns an index beyond all sums that are not 0. */
    public int size() {
        return far == null
                ? nearSize()
                : Math.max(nearSize(), 1 + farIndexes().max().orElse(-1));
    }

    private int nearSize() {
        int size = low.length;
        while (size > 0 && !isSet(size - 1)) {
            size--;
        }
        return size;
    }

    /** Returns the indexes of the sums that are not 0, in order. */
    public int[] indexes() {
        IntArrayList indexes = new IntArrayList(Math.min(low.length, SparseIndex.NEAR));
        for (int index = 0; index < low.length; index++) {
            if (isSet(index)) {
                indexes.add(index);
            }
        }
        if (far != null) {
            farIndexes().sorted().forEach(indexes::add);
        }
        return indexes.toIntArray();
    }

    private IntStream farIndexes() {
        return far == null ? IntStream.empty() : far.keySet().intStream().filter(this::isSet);
    }

    private boolean isSet(int index) {
        return low(index) != 0 || isWide(index);
    }

    private boolean isWide(int index) {
        return rest != null && rest(index).signum() != 0;
    }

    /** Returns the nearest double; NaN if some runs were not counted. */
    public double get(int index) {
        if (partial) {
            return Double.NaN;
        }
        return isWide(index) ? exact(index).doubleValue() : (double) low(index);
    }

    public BigInteger exact(int index) {
        return rest(index).add(BigInteger.valueOf(low(index)));
    }

    private long low(int index) {
        return index < low.length ? low[index] : far == null ? 0 : far.get(index);
    }

    /** Each sum follows its distance from the last, which is negative for a wide one. 0 ends them. */
    void pack(Varints out) {
        int last = -1;
        for (int index : indexes()) {
            if (!isWide(index)) {
                out.add(index - last);
                out.add(low(index));
            } else {
                out.add(last - index);
                out.add(exact(index));
            }
            last = index;
        }
        out.add(0);
    }

    /** Adds what was packed. */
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
        out.writeByte(PACKED | (partial ? PARTIAL : 0));
        Binary.writeBytes(out, packed.toBytes());
    }

    /** Reads the plain arrays of saved progress of format 2 as well. */
    static Sums read(DataInput in) throws IOException {
        Sums sums = new Sums();
        int form = in.readByte();
        sums.partial = (form & PARTIAL) != 0;
        if ((form & PACKED) != 0) {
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
