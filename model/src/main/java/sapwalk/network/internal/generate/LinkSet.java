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

    private final Pairs pairs;

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private long fetched;

    LinkSet(int expectedLinks) {
        pairs = new Pairs(expectedLinks);
    }

    /** Prepares for the pairs of so many ends, whose reads then all wait for memory at the same time. */
    void fetch(int[] ends, int count) {
        long sum = 0;
        for (int end = 0; end < count; end += 2) {
            sum += pairs.firstLook(pair(ends[end], ends[end + 1]));
        }
        fetched = sum;
    }

    /** Takes the pair, unless it is taken or a loop. */
    boolean take(int node, int other) {
        return node != other && pairs.add(pair(node, other));
    }

    boolean isFree(int node, int other) {
        return node != other && !pairs.contains(pair(node, other));
    }

    void release(int node, int other) {
        pairs.remove(pair(node, other));
    }

    private static long pair(int node, int other) {
        return ((long) Math.min(node, other) << 32) | Math.max(node, other);
    }
}
