package sapwalk.gui.internal.layout;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The nodes and links that are drawn: all of them or, past a size, the best-connected nodes and the links among those.
 * Each drawn node has a slot, counted from 0. Immutable.
 */
public final class Part {
    public static final int MAX_NODES = 10_000;
    public static final int MAX_LINKS = 150_000;

    /** The slot of a node that is not drawn. */
    public static final int HIDDEN = -1;

    private final SignedNetwork network;
    private final int[] slots;
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final BitSet negative = new BitSet();

    public Part(SignedNetwork network) {
        this.network = network;
        slots = new int[network.nodes()];
        Arrays.fill(slots, HIDDEN);
        int[] byDegree = IntStream.range(0, network.nodes()).toArray();
        IntArrays.stableSort(byDegree, (one, other) -> Integer.compare(degree(other), degree(one)));
        for (int node : byDegree) {
            int[] complements = drawnNeighbours(network.positive(), node);
            int[] substitutes = drawnNeighbours(network.negative(), node);
            if (size() == MAX_NODES || links() + complements.length + substitutes.length > MAX_LINKS) {
                break;
            }
            slots[node] = size();
            nodes.add(node);
            link(slots[node], complements);
            negative.set(links(), links() + substitutes.length);
            link(slots[node], substitutes);
        }
    }

    public SignedNetwork network() {
        return network;
    }

    public boolean isWhole() {
        return size() == network.nodes();
    }

    /** Returns the number of slots. Lower slots have higher degrees. */
    public int size() {
        return nodes.size();
    }

    public int node(int slot) {
        return nodes.getInt(slot);
    }

    public int slot(int node) {
        return slots[node];
    }

    public int links() {
        return ends.size() / 2;
    }

    /** Returns the slot at one end of a link. */
    public int from(int link) {
        return ends.getInt(2 * link);
    }

    /** Returns the slot at the other end. */
    public int to(int link) {
        return ends.getInt(2 * link + 1);
    }

    public boolean isNegative(int link) {
        return negative.get(link);
    }

    private int degree(int node) {
        return network.positive().degree(node) + network.negative().degree(node);
    }

    private int[] drawnNeighbours(Layer layer, int node) {
        return IntStream.range(0, layer.degree(node))
                .map(i -> slots[layer.neighbour(node, i)])
                .filter(slot -> slot != HIDDEN)
                .toArray();
    }

    private void link(int slot, int[] others) {
        for (int other : others) {
            ends.add(other);
            ends.add(slot);
        }
    }
}
