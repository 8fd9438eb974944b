package sapwalk.network.internal.generate;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/** The pairs that are taken, by a link of either sign. */
final class LinkSet {
    private final LongOpenHashSet pairs;

    LinkSet(int expectedLinks) {
        pairs = new LongOpenHashSet(expectedLinks);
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
