package sapwalk.network;

import java.util.List;
import java.util.OptionalInt;
import sim.field.network.Network;

/**
 * The field that users walk on. A pair of nodes has a positive link (complements), a negative link (substitutes) or
 * none. Nodes are the numbers from 0 to {@code nodes() - 1}. Immutable, so all threads share one.
 */
public final class SignedNetwork {
    private final int nodes;
    private final Layer positive;
    private final Layer negative;
    private final NodeNames names;

    SignedNetwork(int nodes, Layer positive, Layer negative, NodeNames names) {
        this.nodes = nodes;
        this.positive = positive;
        this.negative = negative;
        this.names = names;
    }

    /** Starts a network whose nodes go by their numbers. */
    public static NetworkBuilder builder(int nodes) {
        return new NetworkBuilder(nodes, new NodeNames(nodes, null, null));
    }

    /** Starts a network with one node for each of the ids, which must be distinct. */
    public static NetworkBuilder builder(List<String> ids) {
        return new NetworkBuilder(ids.size(), new NodeNames(ids.size(), List.copyOf(ids), null));
    }

    /** Starts a network whose nodes have a label for display, such as a title, beside their distinct ids. */
    public static NetworkBuilder builder(List<String> ids, List<String> labels) {
        if (labels.size() != ids.size()) {
            throw new IllegalArgumentException(ids.size() + " ids but " + labels.size() + " labels");
        }
        return new NetworkBuilder(ids.size(), new NodeNames(ids.size(), List.copyOf(ids), List.copyOf(labels)));
    }

    /** Starts a network with the nodes of this one and no links. */
    public NetworkBuilder withSameNodes() {
        return new NetworkBuilder(nodes, names);
    }

    public int nodes() {
        return nodes;
    }

    public Layer positive() {
        return positive;
    }

    public Layer negative() {
        return negative;
    }

    /** Returns the name by which files, parameters and results know the node. */
    public String id(int node) {
        return names.id(node);
    }

    /** Returns the node's name for display, which is its id unless the network has labels. */
    public String label(int node) {
        return names.label(node);
    }

    public boolean hasLabels() {
        return names.hasLabels();
    }

    /** Returns the node with this id, if there is one. */
    public OptionalInt find(String id) {
        return names.find(id);
    }

    /** Returns 1 for complements, -1 for substitutes and 0 for a pair with no link. */
    public int sign(int node, int other) {
        if (positive.joins(node, other)) {
            return 1;
        }
        return negative.joins(node, other) ? -1 : 0;
    }

    /** Passes on every link once, with the lower node as its source. */
    public void forEachLink(LinkConsumer consumer) {
        for (int node = 0; node < nodes; node++) {
            forLinksAbove(node, positive, 1, consumer);
            forLinksAbove(node, negative, -1, consumer);
        }
    }

    private static void forLinksAbove(int node, Layer layer, int sign, LinkConsumer consumer) {
        for (int i = 0; i < layer.degree(node); i++) {
            if (layer.neighbour(node, i) > node) {
                consumer.accept(node, layer.neighbour(node, i), sign * layer.weight(node, i));
            }
        }
    }

    /** Returns a copy for MASON code: nodes are {@code Integer}s, and an edge's info is its signed weight. */
    public Network toMasonNetwork() {
        Network copy = new Network(false);
        for (int node = 0; node < nodes; node++) {
            copy.addNode(node);
        }
        forEachLink(copy::addEdge);
        return copy;
    }
}
