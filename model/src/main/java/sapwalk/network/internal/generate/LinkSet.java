package sapwalk.network.internal.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** The pairs that are taken, by a link of either sign. */
final class LinkSet {
    private static final class Pairs extends LongOpenHashSet {
        private static final long serialVersionUID = 1;

        Pairs(int expected) {
            super(expected);
        }

        /** Reads the place where a search for the pair would begin. */
        long firstLook(long pair) {
            return key[(int) HashCommon.mix(pair) & mask];
        }
    }

    /** A bit for every pair is quicker than hashing, for as long as it takes about as much memory. */
    private static final int MOST_BITS_PER_LINK = 512;

    private final Pairs pairs;

    /** Takes the place of {@link #pairs} on a small network, and is empty on a large one. */
    private final long[] bits;

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private long fetched;

    LinkSet(int nodes, int expectedLinks) {
        long all = (long) nodes * (nodes - 1) / 2;
        boolean small = nodes <= Short.MAX_VALUE && all <= (long) MOST_BITS_PER_LINK * expectedLinks;
        bits = new long[small ? (int) (all / Long.SIZE) + 1 : 0];
        pairs = new Pairs(small ? 0 : expectedLinks);
    }

    /** Prepares for the pairs of so many ends, whose reads then all wait for memory at the same time. */
    void fetch(int[] ends, int count) {
        long sum = 0;
        for (int end = 0; bits.length == 0 && end < count; end += 2) {
            sum += pairs.firstLook(pair(ends[end], ends[end + 1]));
        }
        fetched = sum;
    }

    /** Takes the pair, unless it is taken or a loop. */
    boolean take(int node, int other) {
        if (node == other) {
            return false;
        }
        if (bits.length == 0) {
            return pairs.add(pair(node, other));
        }
        int bit = bit(node, other);
        long before = bits[bit >>> 6];
        bits[bit >>> 6] = before | (1L << bit);
        return (before & (1L << bit)) == 0;
    }

    boolean isFree(int node, int other) {
        int bit = bit(node, other);
        return node != other
                && (bits.length == 0 ? !pairs.contains(pair(node, other)) : (bits[bit >>> 6] & (1L << bit)) == 0);
    }

    void release(int node, int other) {
        if (bits.length == 0) {
            pairs.remove(pair(node, other));
        } else {
            bits[bit(node, other) >>> 6] &= ~(1L << bit(node, other));
        }
    }

    /** Numbers the pairs of the lower triangle, row by row. It has no branch, since either node may be the higher. */
    private static int bit(int node, int other) {
        int swap = (node - other) & ((node - other) >> 31);
        int higher = node - swap;
        return ((higher * (higher - 1)) >>> 1) + other + swap;
    }

    private static long pair(int node, int other) {
        return ((long) Math.min(node, other) << 32) | Math.max(node, other);
    }
}
