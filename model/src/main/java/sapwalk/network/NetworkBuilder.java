package sapwalk.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Collects links and packs them into a {@link SignedNetwork}, in time linear in nodes and links. */
public final class NetworkBuilder {
    private final int nodes;
    private final NodeNames names;

    /** Two entries for each link. Row {@code 2 * node} is the node's positive row, and the next its negative. */
    private final IntArrayList rows = new IntArrayList();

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
            while (weights.size() < rows.size() / 2) {
                weights.add(1.0);
            }
            weights.add(Math.abs(signedWeight));
        }
        int side = signedWeight > 0 ? 0 : 1;
        rows.add(2 * source + side);
        rows.add(2 * target + side);
        return this;
    }

    /**
     * Returns the network.
     *
     * @throws IllegalArgumentException if a pair was linked twice
     */
    public SignedNetwork build() {
        int[] bounds = rowBounds();
        int[] neighbours = new int[rows.size()];
        double[] strengths = weights.isEmpty() ? null : new double[rows.size()];
        fillRows(bounds, neighbours, strengths);
        requireSimple(bounds, neighbours);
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

    private int[] rowBounds() {
        int[] bounds = new int[2 * nodes + 1];
        for (int end = 0; end < rows.size(); end++) {
            bounds[rows.getInt(end) + 1]++;
        }
        for (int row = 1; row < bounds.length; row++) {
            bounds[row] += bounds[row - 1];
        }
        return bounds;
    }

    /** Groups link ends by row, then hands each to the row at its far end, which so fills in ascending order. */
    private void fillRows(int[] bounds, int[] neighbours, double @Nullable [] strengths) {
        int[] next = bounds.clone();
        int[] endsByRow = new int[rows.size()];
        for (int end = 0; end < rows.size(); end++) {
            endsByRow[next[rows.getInt(end)]++] = end;
        }
        System.arraycopy(bounds, 0, next, 0, bounds.length);
        for (int end : endsByRow) {
            int slot = next[rows.getInt(end ^ 1)]++;
            neighbours[slot] = rows.getInt(end) / 2;
            if (strengths != null) {
                strengths[slot] = end / 2 < weights.size() ? weights.getDouble(end / 2) : 1;
            }
        }
    }

    private void requireSimple(int[] bounds, int[] neighbours) {
        int[] lastSeenFrom = new int[nodes];
        Arrays.fill(lastSeenFrom, -1);
        for (int node = 0; node < nodes; node++) {
            for (int slot = bounds[2 * node]; slot < bounds[2 * node + 2]; slot++) {
                int other = neighbours[slot];
                if (lastSeenFrom[other] == node) {
                    throw new IllegalArgumentException(
                            names.id(node) + " and " + names.id(other) + " are linked twice");
                }
                lastSeenFrom[other] = node;
            }
        }
    }
}
