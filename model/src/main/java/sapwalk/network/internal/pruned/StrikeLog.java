package sapwalk.network.internal.pruned;

import java.util.Arrays;

/** The nodes that one walk has struck, each once and in order, and how many of them had gone before each step. */
public final class StrikeLog {
    /** An observer that is shown each walk's log as its user leaves. */
    public interface Reader {
        void read(StrikeLog log);
    }

    /** Its length is a power of two, so that a mask can stand in for the bounds check. */
    private int[] nodes = new int[16];

    private int size;
    private int[] sizeAtStep = new int[nodes.length];
    private int steps;

    /** Makes room for so many more nodes. Each step strikes its purchase, so that is room for their steps too. */
    public void reserve(int more) {
        if (size + more >= nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * Integer.highestOneBit(size + more));
            sizeAtStep = Arrays.copyOf(sizeAtStep, nodes.length);
        }
    }

    /** Adds the node, in {@linkplain #reserve reserved} room, if {@code isNew} is 1 and not if it is 0. */
    public void add(int node, int isNew) {
        // No branch, since whether a node was struck before is hard to predict.
        nodes[size & (nodes.length - 1)] = node;
        size += isNew;
    }

    /** Moves a node here from an array that has 1 for each node present. */
    public void take(int node, byte[] present) {
        add(node, present[node]);
        present[node] = 0;
    }

    /** Undoes {@link #take} in the array, for the first so many nodes. */
    public void putBack(int count, byte[] present) {
        for (int i = 0; i < count; i++) {
            present[nodes[i] & (present.length - 1)] = 1;
        }
    }

    public void beginStep() {
        sizeAtStep[steps++] = size;
    }

    public void clear() {
        size = 0;
        steps = 0;
    }

    public int size() {
        return size;
    }

    public int node(int place) {
        return nodes[place];
    }

    public int steps() {
        return steps;
    }

    /** Returns how many nodes were missing from the paper's G(t). */
    public int sizeAtStep(int step) {
        return sizeAtStep[step];
    }
}
