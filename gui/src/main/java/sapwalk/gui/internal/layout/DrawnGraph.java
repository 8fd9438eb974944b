package sapwalk.gui.internal.layout;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** The nodes and links that are drawn. Each drawn node has a slot, counted from 0. Immutable. */
public final class DrawnGraph {
    public static final int MAX_NODES = 10_000;
    public static final int MAX_LINKS = 150_000;

    /** The slot of a node that is not drawn. */
    public static final int HIDDEN = -1;

    private final SignedNetwork network;
    private final Int2IntMap slots = new Int2IntOpenHashMap();
    private final IntArrayList nodes = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final BitSet negative = new BitSet();

    /** Takes the whole network or, past a size, the best-connected nodes and the links among those. */
    public DrawnGraph(SignedNetwork network) {
        this.network = network;
        for (int node : bestConnected()) {
            int[] others = IntStream.concat(
                            drawnNeighbours(network.positive(), node), drawnNeighbours(network.negative(), node))
                    .toArray();
            if (links() + others.length > MAX_LINKS) {
                break;
            }
            addNode(node);
            Arrays.stream(others).forEach(other -> addLink(other, size() - 1));
        }
    }

    /**
     * Takes these nodes in this order. A node that is given twice has two slots, of which {@link #slot} gives the first.
     *
     * @param linkEnds the two slots of each link in turn
     */
    public DrawnGraph(SignedNetwork network, int[] chosen, IntList linkEnds) {
        this.network = network;
        Arrays.stream(chosen).forEach(this::addNode);
        for (int end = 0; end < linkEnds.size(); end += 2) {
            addLink(linkEnds.getInt(end), linkEnds.getInt(end + 1));
        }
    }

    public SignedNetwork network() {
        return network;
    }

    public boolean isWhole() {
        return size() == network.nodes();
    }

    /** Returns the number of slots. */
    public int size() {
        return nodes.size();
    }

    /** Returns the number of slots up to the last that has a link. The nodes without links come after them. */
    public int linkedSize() {
        return ends.intStream().max().orElse(-1) + 1;
    }

    public int node(int slot) {
        return nodes.getInt(slot);
    }

    public int slot(int node) {
        return slots.getOrDefault(node, HIDDEN);
    }

    public int links() {
        return ends.size() / 2;
    }

    /** Returns the slot at one end of a link. */
    public int from(int link) {
        return ends.getInt(2 * link);
    }

    /** Returns the slot at the other end of a link. */
    public int to(int link) {
        return ends.getInt(2 * link + 1);
    }

    public boolean isNegative(int link) {
        return negative.get(link);
    }

    /**
     * Returns the nodes of highest degree. Counting finds the lowest degree among them sooner than sorting all nodes.
     */
    private int[] bestConnected() {
        int[] counts =
                new int[network.positive().maxDegree() + network.negative().maxDegree() + 1];
        IntStream.range(0, network.nodes()).forEach(node -> counts[degree(node)]++);
        int least = counts.length - 1;
        int room = MAX_NODES;
        while (least > 0 && counts[least] < room) {
            room -= counts[least--];
        }
        IntArrayList best = new IntArrayList();
        for (int node = 0; node < network.nodes(); node++) {
            if (degree(node) > least || (degree(node) == least && room-- > 0)) {
                best.add(node);
            }
        }
        best.sort((int one, int other) -> Integer.compare(degree(other), degree(one)));
        return best.toIntArray();
    }

    private void addNode(int node) {
        slots.putIfAbsent(node, size());
        nodes.add(node);
    }

    private void addLink(int from, int to) {
        negative.set(links(), network.sign(node(to), node(from)) < 0);
        ends.add(from);
        ends.add(to);
    }

    private int degree(int node) {
        return network.positive().degree(node) + network.negative().degree(node);
    }

    private IntStream drawnNeighbours(Layer layer, int node) {
        return IntStream.range(0, layer.degree(node))
                .map(i -> slot(layer.neighbour(node, i)))
                .filter(slot -> slot != HIDDEN);
    }
}
