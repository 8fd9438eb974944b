package sapwalk.internal;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

/**
 * Commons RNG's xoroshiro128++, addressed by (seed, network, run, user) so that any run can be replayed alone. It
 * can be pointed at another stream without allocating, and its whole state is two longs.
 */
public final class RandomStream extends XoRoShiRo128PlusPlus {
    /** The run of streams that belong to a network as a whole. */
    private static final long NO_RUN = -1;

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    public RandomStream() {
        super(GOLDEN_GAMMA, GOLDEN_GAMMA);
    }

    /** Returns the stream for one stage of making a network. Stages are numbered by the caller. */
    public static RandomStream forNetwork(long seed, int network, int stage) {
        RandomStream stream = new RandomStream();
        stream.moveTo(child(child(root(seed), network), NO_RUN), stage);
        return stream;
    }

    /** Returns the address at the top of a seed's tree of streams. */
    public static long root(long seed) {
        return mix(seed);
    }

    /** Returns the address of a branch. Branches of one parent never share an address. */
    public static long child(long parent, long index) {
        return mix(parent + GOLDEN_GAMMA * (index + 1));
    }

    /** Goes to the start of the stream of a branch. */
    public void moveTo(long parent, long index) {
        state0 = child(parent, index);
        // With the parent in the second word, two branches whose addresses collide still differ.
        state1 = mix(state0 ^ Long.rotateLeft(parent, 32)) | 1;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(state0);
        out.writeLong(state1);
    }

    public void read(DataInput in) throws IOException {
        state0 = in.readLong();
        state1 = in.readLong();
    }

    // The inherited nextInt and nextBoolean keep unused bits for later: more state, and a branch per draw.

    @Override
    public int nextInt() {
        return (int) (next() >>> 32);
    }

    @Override
    public boolean nextBoolean() {
        return next() < 0;
    }

    /**
     * Scales 63 random bits, which misses each value's chance by less than 2^-63. The inherited method redraws instead,
     * about once in a billion calls, and from that moment the JIT compiles the whole walk around the rare case.
     */
    @Override
    public int nextInt(int bound) {
        if (bound <= 0) {
            throw new IllegalArgumentException("the bound must be above 0, not " + bound);
        }
        return (int) Math.multiplyHigh(next() >>> 1, 2L * bound);
    }

    /** Returns a chance in the form that {@link #nextHit} takes. */
    public static long odds(double chance) {
        return (long) Math.ceil(chance * 0x1p53);
    }

    /** Returns 1 where {@code nextDouble() < chance} would hold and otherwise 0, without a branch. */
    public int nextHit(long odds) {
        return (int) (((next() >>> 11) - odds) >>> 63);
    }

    /** Returns what {@link #nextInt(int)} would, without advancing the stream. */
    public int peekInt(int bound) {
        long first = state0;
        long second = state1;
        int next = nextInt(bound);
        state0 = first;
        state1 = second;
        return next;
    }

    /**
     * Returns a number from 0 to below 1 that is unrelated to the stream's own, without advancing the stream. Two runs
     * that differ only in such a draw go on with the same numbers. Draws at one place of the stream need different
     * keys.
     */
    public double sideDraw(int key) {
        return (double) (mix(child(state0, key) ^ state1) >>> 11) * 0x1p-53;
    }

    /** Stafford's variant 13 of the MurmurHash3 finaliser, a bijection. */
    private static long mix(long bits) {
        long x = (bits ^ (bits >>> 30)) * 0xbf58476d1ce4e5b9L;
        x = (x ^ (x >>> 27)) * 0x94d049bb133111ebL;
        return x ^ (x >>> 31);
    }
}
