package sapwalk.network.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The size of the paper's G(t): the nodes and positive links that are left as nodes are removed. Not thread-safe.
 *
 * <p>Links are counted only when asked for, for all removals since the last time. Those counts do not wait for each
 * other, so it is much quicker to remove all that a walk struck and then to ask about each step.
 */
public final class PrunedNetwork {
    private final SignedNetwork network;
    private final Layer negative;
    private final @Nullable RowHeads negativeHeads;
    private final LinkCounter counter;

    /** 1 for a node that is still there, and 0 for the filler of the heads. */
    private final byte[] present;

    /** The removed nodes in order, with one more place for a write that is not kept. */
    private final int[] order;

    /** The positive links left after so many removals. */
    private final int[] linksAfter;

    private int removed;
    private int counted;

    public PrunedNetwork(SignedNetwork network) {
        this.network = network;
        negative = network.negative();
        negativeHeads = RowHeads.ifSmall(negative, network.nodes());
        counter = HubCounter.ifWorthwhile(network).orElseGet(() -> new SparseCounter(network));
        present = new byte[RowHeads.arrayLength(network.nodes())];
        Arrays.fill(present, 0, network.nodes(), (byte) 1);
        order = new int[present.length];
        linksAfter = new int[network.nodes() + 1];
        linksAfter[0] = network.positive().links();
        reset();
    }

    /** Puts every node back, in time proportional to those removed. */
    public void reset() {
        for (int i = 0; i < removed; i++) {
            present[order[i]] = 1;
        }
        counter.restore(order, counted);
        removed = 0;
        counted = 0;
    }

    /** Removes a node if it is still there. */
    public void remove(int node) {
        removed = remove(node, removed);
    }

    public void removeSubstitutesOf(int node) {
        if (negativeHeads == null) {
            removeSubstitutesFrom(node, 0);
            return;
        }
        removed = removeFour(negativeHeads.lastFour(node), removeFour(negativeHeads.firstFour(node), removed));
        if (negativeHeads.rowGoesOn(node)) {
            removeSubstitutesFrom(node, RowHeads.WIDTH);
        }
    }

    private void removeSubstitutesFrom(int node, int first) {
        int degree = negative.degree(node);
        int count = removed;
        for (int i = first; i < degree; i++) {
            count = remove(negative.neighbour(node, i), count);
        }
        removed = count;
    }

    private int removeFour(long four, int before) {
        int count = before;
        for (int i = 0; i < 4; i++) {
            int node = RowHeads.index(four, i, present);
            order[count & (order.length - 1)] = node;
            count += present[node];
            present[node] = 0;
        }
        return count;
    }

    /** Takes no branch, since whether the node is there is hard to predict. */
    private int remove(int node, int count) {
        int wasThere = present[node];
        present[node] = 0;
        order[count] = node;
        return count + wasThere;
    }

    public int nodes() {
        return network.nodes() - removed;
    }

    public double meanPositiveDegree() {
        countLinks();
        return meanPositiveDegreeAt(nodes());
    }

    public void countLinks() {
        counter.count(order, counted, removed, linksAfter);
        counted = removed;
    }

    /** Returns the mean positive degree at the moment, before the last count, when so many nodes were left. */
    public double meanPositiveDegreeAt(int nodes) {
        return nodes == 0 ? 0 : 2.0 * linksAfter[network.nodes() - nodes] / nodes;
    }
}
