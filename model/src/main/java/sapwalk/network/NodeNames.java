package sapwalk.network;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** The ids and display labels of a network's nodes. A node without an id goes by its number. */
final class NodeNames {
    private final int nodes;
    private final @Nullable List<String> ids;
    private final @Nullable List<String> labels;
    private @Nullable Map<String, Integer> nodeById;

    NodeNames(int nodes, @Nullable List<String> ids, @Nullable List<String> labels) {
        this.nodes = nodes;
        this.ids = ids;
        this.labels = labels;
    }

    String id(int node) {
        return ids == null ? Integer.toString(Objects.checkIndex(node, nodes)) : ids.get(node);
    }

    String label(int node) {
        return labels == null ? id(node) : labels.get(node);
    }

    boolean hasLabels() {
        return labels != null;
    }

    /** The index is built on first use, since most runs never look a node up. */
    synchronized OptionalInt find(String id) {
        if (nodeById == null) {
            nodeById = new HashMap<>();
            for (int node = 0; node < nodes; node++) {
                nodeById.put(id(node), node);
            }
        }
        Integer node = nodeById.get(id);
        return node == null ? OptionalInt.empty() : OptionalInt.of(node);
    }
}
