package sapwalk.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Arrays;
import java.util.Objects;
import sapwalk.internal.Cancellation;

/**
 * Collects links and packs them into a {@link SignedNetwork}. The time is linear in nodes and links, but for a binary
 * search to place each weight.
 */
public final class NetworkBuilder {
    private final int nodes;
    private final NodeNames names;

    /** Row {@code 2 * node} is the node's positive row, and the next its negative. */
    private final RowPairs links = new RowPairs();

    /** One entry for each link, up to the last whose weight is not 1. */
    private final DoubleArrayList weights = new DoubleArrayList();

    NetworkBuilder(int nodes, NodeNames names) {
        if (nodes < 1) {
            throw new IllegalArgumentException("a network needs at least one node");
        }
        this.nodes = nodes;
        this.names = names;
    }

    /** Links two different nodes. The sign and magnitude of {@code signedWeight} are the link's. */
    public NetworkBuilder link(int source, int target, double signedWeight) {
        Objects.checkIndex(source, nodes);
        Objects.checkIndex(target, nodes);
        if (source == target || signedWeight == 0 || !Double.isFinite(signedWeight)) {
            throw new IllegalArgumentException("not a link: " + source + ", " + target + ", " + signedWeight);
        }
        if (Math.abs(signedWeight) != 1) {
            while (weights.size() < links.size()) {
                weights.add(1.0);
            }
            weights.add(Math.abs(signedWeight));
        }
        int side = signedWeight > 0 ? 0 : 1;
        links.add(2 * source + side, 2 * target + side);
        return this;
    }

    /**
     * Returns the network.
     *
     * @throws IllegalArgumentException if a pair was linked twice
     */
    public SignedNetwork build() {
        int[] bounds = new int[2 * nodes + 1];
        int[] neighbours = inOrder(links.groupByRow(bounds), bounds);
        Cancellation.check();
        double[] strengths = weights.isEmpty() ? null : strengths(bounds, neighbours);
        char[] narrow = nodes <= Character.MAX_VALUE ? narrowed(neighbours) : null;
        Layer positive = new Layer(bounds, neighbours, narrow, strengths, 0);
        Layer negative = new Layer(bounds, neighbours, narrow, strengths, 1);
        return new SignedNetwork(nodes, positive, negative, names);
    }

    private static char[] narrowed(int[] neighbours) {
        char[] narrow = new char[neighbours.length];
        for (int slot = 0; slot < narrow.length; slot++) {
            narrow[slot] = (char) neighbours[slot];
        }
        return narrow;
    }

    private double[] strengths(int[] bounds, int[] neighbours) {
        double[] strengths = new double[neighbours.length];
        Arrays.fill(strengths, 1);
        for (int end = 0; end < 2 * weights.size(); end++) {
            int row = links.row(end);
            int slot = Arrays.binarySearch(neighbours, bounds[row], bounds[row + 1], links.row(end ^ 1) / 2);
            strengths[slot] = weights.getDouble(end / 2);
        }
        return strengths;
    }

    /**
     * Hands each node in turn to the rows of its neighbours, which so fill in ascending order. A pair that is linked
     * twice shows as a neighbour that gets the same node twice running.
     */
    private int[] inOrder(int[] farRows, int[] bounds) {
        int[] next = bounds.clone();
        int[] sorted = new int[farRows.length];
        int[] lastSeenFrom = new int[nodes];
        Arrays.fill(lastSeenFrom, -1);
        for (int node = 0; node < nodes; node++) {
            for (int slot = bounds[2 * node]; slot < bounds[2 * node + 2]; slot++) {
                int other = farRows[slot] / 2;
                if (lastSeenFrom[other] == node) {
                    throw new IllegalArgumentException(
                            names.id(node) + " and " + names.id(other) + " are linked twice");
                }
                lastSeenFrom[other] = node;
                sorted[next[farRows[slot]]++] = node;
            }
        }
        return sorted;
    }
}
