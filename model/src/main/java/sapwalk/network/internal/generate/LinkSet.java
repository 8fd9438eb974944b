package sapwalk.network.internal.generate;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** The pairs that are taken, by a link of either sign. */
abstract class LinkSet {
    /** A bit for every pair is quicker than hashing, for as long as it takes about as much memory. */
    private static final int MOST_BITS_PER_LINK = 512;

    static LinkSet of(int nodes, int expectedLinks) {
        long pairs = (long) nodes * (nodes - 1) / 2;
        return nodes <= Short.MAX_VALUE && pairs <= (long) MOST_BITS_PER_LINK * expectedLinks
                ? new BitMatrix((int) pairs)
                : new Hashed(expectedLinks);
    }

    /** Takes the pair, unless it is taken or a loop. */
    abstract boolean take(int node, int other);

    abstract boolean isFree(int node, int other);

    abstract void release(int node, int other);

    /** Prepares for the pairs of so many ends, whose reads then all wait for memory at the same time. */
    void fetch(int[] ends, int count) {}

    private static final class BitMatrix extends LinkSet {
        private final long[] words;

        BitMatrix(int pairs) {
            words = new long[pairs / Long.SIZE + 1];
        }

        @Override
        boolean take(int node, int other) {
            if (!isFree(node, other)) {
                return false;
            }
            flip(bit(node, other));
            return true;
        }

        @Override
        boolean isFree(int node, int other) {
            int bit = bit(node, other);
            return node != other && (words[bit >>> 6] & (1L << bit)) == 0;
        }

        @Override
        void release(int node, int other) {
            flip(bit(node, other));
        }

        private void flip(int bit) {
            words[bit >>> 6] ^= 1L << bit;
        }

        /** Numbers the pairs of the lower triangle, row by row. */
        private static int bit(int node, int other) {
            int higher = Math.max(node, other);
            return ((higher * (higher - 1)) >>> 1) + Math.min(node, other);
        }
    }

    private static final class Hashed extends LinkSet {
        private final Pairs pairs;

        /** Keeps the JIT from dropping reads that are made only to fill the cache. */
        @SuppressWarnings("unused")
        private long fetched;

        Hashed(int expectedLinks) {
            pairs = new Pairs(expectedLinks);
        }

        @Override
        void fetch(int[] ends, int count) {
            long sum = 0;
            for (int end = 0; end < count; end += 2) {
                sum += pairs.firstLook(pair(ends[end], ends[end + 1]));
            }
            fetched = sum;
        }

        @Override
        boolean take(int node, int other) {
            return node != other && pairs.add(pair(node, other));
        }

        @Override
        boolean isFree(int node, int other) {
            return node != other && !pairs.contains(pair(node, other));
        }

        @Override
        void release(int node, int other) {
            pairs.remove(pair(node, other));
        }

        private static long pair(int node, int other) {
            return ((long) Math.min(node, other) << 32) | Math.max(node, other);
        }
    }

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
}
