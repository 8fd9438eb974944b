package sapwalk.network.internal.pruned;

import java.util.Arrays;

/** A bit for each node, set while it is present. A million nodes fit in the processor's cache. */
public final class NodeBits {
    /** About this many words can be filled in the time that it takes to seek one out. */
    private static final int FILLS_PER_SEEK = 16;

    private final long[] words;

    public NodeBits(int nodes) {
        words = new long[nodes / Long.SIZE + 1];
        Arrays.fill(words, -1);
    }

    /** Returns 1 for a node that is present, and otherwise 0. */
    public int get(int node) {
        return (int) (words[node >>> 6] >>> node) & 1;
    }

    public void remove(int node) {
        words[node >>> 6] &= ~(1L << node);
    }

    /** Makes all nodes present, given a log that has all the missing ones. */
    public void restore(StrikeLog log) {
        if (log.size() > words.length / FILLS_PER_SEEK) {
            Arrays.fill(words, -1);
            return;
        }
        for (int i = 0; i < log.size(); i++) {
            words[log.node(i) >>> 6] = -1;
        }
    }
}
