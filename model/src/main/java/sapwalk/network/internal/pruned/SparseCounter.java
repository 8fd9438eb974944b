package sapwalk.network.internal.pruned;

import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** Counts by looking at each neighbour, for large networks without hubs. */
final class SparseCounter implements LinkCounter {
    private static final int BLOCK = 128;

    private final Layer positive;
    private final NodeBits present;
    private int[] lost = {};

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private int fetched;

    SparseCounter(SignedNetwork network) {
        positive = network.positive();
        present = new NodeBits(network.nodes());
    }

    @Override
    public int[] countLost(StrikeLog log, int count) {
        if (count >= lost.length) {
            lost = new int[2 * count + 1];
        }
        for (int block = 0; block < count; block += BLOCK) {
            int end = Math.min(block + BLOCK, count);
            fetchRows(log, block, end);
            for (int i = block; i < end; i++) {
                lost[i + 1] = lost[i] + presentNeighbours(log.node(i));
                present.remove(log.node(i));
            }
        }
        present.restore(log);
        return lost;
    }

    private int presentNeighbours(int node) {
        int degree = positive.degree(node);
        int count = 0;
        for (int i = 0; i < degree; i++) {
            count += present.get(positive.neighbour(node, i));
        }
        return count;
    }

    /** With no unpredictable branch between them, these reads all wait for memory at the same time. */
    private void fetchRows(StrikeLog log, int from, int to) {
        int sum = 0;
        for (int i = from; i < to; i++) {
            sum += positive.degree(log.node(i));
        }
        for (int i = from; i < to; i++) {
            int node = log.node(i);
            int degree = positive.degree(node);
            if (degree > 0) {
                sum += positive.neighbour(node, 0) + positive.neighbour(node, degree - 1);
            }
        }
        fetched = sum;
    }
}
