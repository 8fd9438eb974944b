package sapwalk.network;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The links of one sign, as a compressed adjacency. Each node's neighbours are in ascending order. Immutable and
 * safe to share between threads.
 *
 * <p>These methods are the inner loop of every walk, so they do not check that {@code i < degree(node)}.
 */
public final class Layer {
    // Both layers share these arrays, with a node's negative row right after its positive row. A step reads
    // both rows, and on a large network it then waits for memory once instead of twice.
    private final int[] bounds;
    private final int[] neighbours;

    /** The neighbours again in half the space, if the nodes are few enough, so that more of them stay in the cache. */
    private final char @Nullable [] narrowNeighbours;

    private final double @Nullable [] weights;
    private final int side;
    private final int links;
    private final int maxDegree;

    Layer(int[] bounds, int[] neighbours, char @Nullable [] narrowNeighbours, double @Nullable [] weights, int side) {
        this.bounds = bounds;
        this.neighbours = neighbours;
        this.narrowNeighbours = narrowNeighbours;
        this.weights = weights;
        this.side = side;
        int ends = 0;
        int largest = 0;
        for (int node = 0; node < bounds.length / 2; node++) {
            ends += degree(node);
            largest = Math.max(largest, degree(node));
        }
        links = ends / 2;
        maxDegree = largest;
    }

    /** Returns the number of links, each counted once. */
    public int links() {
        return links;
    }

    public int degree(int node) {
        return bounds[2 * node + side + 1] - first(node);
    }

    public int maxDegree() {
        return maxDegree;
    }

    public double meanDegree() {
        int nodes = bounds.length / 2;
        return 2.0 * links / nodes;
    }

    /** Returns the node's {@code i}-th neighbour, counting from 0. */
    public int neighbour(int node, int i) {
        int slot = first(node) + i;
        return narrowNeighbours == null ? neighbours[slot] : narrowNeighbours[slot];
    }

    /** Returns the strength, always above 0, of the link to the node's {@code i}-th neighbour. */
    public double weight(int node, int i) {
        return weights == null ? 1 : weights[first(node) + i];
    }

    /** Tells whether this layer links the two nodes, in time logarithmic in the degree of the first. */
    public boolean joins(int node, int other) {
        int first = first(node);
        return Arrays.binarySearch(neighbours, first, first + degree(node), other) >= 0;
    }

    private int first(int node) {
        return bounds[2 * node + side];
    }
}
