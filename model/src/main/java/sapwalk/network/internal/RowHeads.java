package sapwalk.network.internal;

import org.jspecify.annotations.Nullable;
import sapwalk.network.Layer;

/**
 * A copy of the first eight neighbours of each node in a small layer, four to a long. Short rows are filled up by a node
 * that does not exist: the one after the last. Reading all eight costs less than mispredicting where a short row ends.
 */
final class RowHeads {
    static final int WIDTH = 8;

    /** Leaves the top bit of a long free to say that the row goes on. */
    private static final int MAX_NODES = Short.MAX_VALUE;

    private final long[] fours;

    private RowHeads(Layer layer, int nodes) {
        fours = new long[2 * nodes];
        for (int node = 0; node < nodes; node++) {
            int degree = layer.degree(node);
            for (int i = 0; i < WIDTH; i++) {
                long neighbour = i < degree ? layer.neighbour(node, i) : nodes;
                fours[2 * node + i / 4] |= neighbour << (Character.SIZE * (i % 4));
            }
            if (degree > WIDTH) {
                fours[2 * node + 1] |= Long.MIN_VALUE;
            }
        }
    }

    static @Nullable RowHeads ifSmall(Layer layer, int nodes) {
        return nodes <= MAX_NODES ? new RowHeads(layer, nodes) : null;
    }

    /** Returns the length for an array that heads index, filler included. */
    static int arrayLength(int nodes) {
        return nodes <= MAX_NODES ? 2 * Integer.highestOneBit(nodes) : nodes + 1;
    }

    /** Returns one of four. Masking by a power-of-two length is what lets the JIT drop its bounds check. */
    static int index(long four, int i, byte[] into) {
        return (int) (four >>> (Character.SIZE * i)) & (into.length - 1);
    }

    long firstFour(int node) {
        return fours[2 * node];
    }

    long lastFour(int node) {
        return fours[2 * node + 1];
    }

    boolean rowGoesOn(int node) {
        return lastFour(node) < 0;
    }
}
