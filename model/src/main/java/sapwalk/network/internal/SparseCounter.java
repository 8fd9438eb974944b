package sapwalk.network.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** Counts by looking at each neighbour, for networks without large hubs. */
final class SparseCounter implements LinkCounter {
    private static final int BLOCK = 128;

    private final Layer positive;
    private final @Nullable RowHeads heads;

    /** 1 for a node that is still there, and 0 for the filler of the heads. */
    private final byte[] present;

    /** Keeps the JIT from dropping reads that are made only to fill the cache. */
    @SuppressWarnings("unused")
    private int fetched;

    SparseCounter(SignedNetwork network) {
        positive = network.positive();
        heads = RowHeads.ifSmall(positive, network.nodes());
        present = new byte[RowHeads.arrayLength(network.nodes())];
        Arrays.fill(present, 0, network.nodes(), (byte) 1);
    }

    @Override
    public void count(int[] order, int from, int to, int[] linksAfter) {
        if (heads != null) {
            countByHeads(heads, order, from, to, linksAfter);
            return;
        }
        for (int block = from; block < to; block += BLOCK) {
            int end = Math.min(block + BLOCK, to);
            fetchRows(order, block, end);
            for (int next = block; next < end; next++) {
                linksAfter[next + 1] = linksAfter[next] - presentFrom(order[next], 0);
                present[order[next]] = 0;
            }
        }
    }

    private void countByHeads(RowHeads of, int[] order, int from, int to, int[] linksAfter) {
        int links = linksAfter[from];
        for (int next = from; next < to; next++) {
            int node = order[next];
            links -= presentOf(of.firstFour(node)) + presentOf(of.lastFour(node));
            if (of.rowGoesOn(node)) {
                links -= presentFrom(node, RowHeads.WIDTH);
            }
            present[node] = 0;
            linksAfter[next + 1] = links;
        }
    }

    private int presentOf(long four) {
        return present[RowHeads.index(four, 0, present)]
                + present[RowHeads.index(four, 1, present)]
                + present[RowHeads.index(four, 2, present)]
                + present[RowHeads.index(four, 3, present)];
    }

    private int presentFrom(int node, int first) {
        int degree = positive.degree(node);
        int count = 0;
        for (int i = first; i < degree; i++) {
            count += present[positive.neighbour(node, i)];
        }
        return count;
    }

    /** With no unpredictable branch between them, these reads all wait for memory at the same time. */
    private void fetchRows(int[] order, int from, int to) {
        int sum = 0;
        for (int next = from; next < to; next++) {
            sum += positive.degree(order[next]);
        }
        for (int next = from; next < to; next++) {
            int degree = positive.degree(order[next]);
            if (degree > 0) {
                sum += positive.neighbour(order[next], 0) + positive.neighbour(order[next], degree - 1);
            }
        }
        fetched = sum;
    }

    @Override
    public void restore(int[] order, int removed) {
        for (int i = 0; i < removed; i++) {
            present[order[i]] = 1;
        }
    }
}
