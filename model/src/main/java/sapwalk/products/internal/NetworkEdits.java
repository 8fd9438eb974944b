package sapwalk.products.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import sapwalk.BadInputException;
import sapwalk.network.Layer;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.MoreNodes;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.internal.Edit;

/** Applies the edits that add products or change links. The network is copied once, however many they are. */
public final class NetworkEdits {
    private record Pair(int lower, int higher) {
        static Pair of(int node, int other) {
            return new Pair(Math.min(node, other), Math.max(node, other));
        }
    }

    private final SignedNetwork original;

    /** All nodes, the new ones too, without links. */
    private final SignedNetwork names;

    /** Signed weights, with 0 for no link. */
    private final Map<Pair, Double> changed = new LinkedHashMap<>();

    private int nodes;

    private NetworkEdits(SignedNetwork original, List<String> newIds) {
        this.original = original;
        names = MoreNodes.builder(original, newIds).build();
        nodes = original.nodes();
    }

    public static SignedNetwork apply(List<Edit> edits, SignedNetwork network) {
        List<String> newIds = new ArrayList<>();
        forEach(edits, edit -> {
            if (edit instanceof Edit.OfProduct change && change.like().isPresent()) {
                if (network.find(change.product()).isPresent() || newIds.contains(change.product())) {
                    throw new BadInputException("'" + change.product()
                            + "' is a product already, and like makes a new one. Give it another id.");
                }
                newIds.add(change.product());
            }
        });
        if (newIds.isEmpty() && edits.stream().noneMatch(Edit.OfLink.class::isInstance)) {
            return network;
        }
        NetworkEdits edited = new NetworkEdits(network, newIds);
        forEach(edits, edited::apply);
        return edited.build();
    }

    /** Passes on the edits in order, and says which is at fault. */
    static void forEach(List<Edit> edits, Consumer<Edit> action) {
        for (int i = 0; i < edits.size(); i++) {
            try {
                action.accept(edits.get(i));
            } catch (BadInputException fault) {
                throw fault.at("edits, entry " + (i + 1));
            }
        }
    }

    private void apply(Edit edit) {
        if (edit instanceof Edit.OfLink link) {
            Pair pair = Pair.of(find(link.source(), "link"), find(link.target(), "link"));
            if (pair.lower() == pair.higher()) {
                throw new BadInputException("a link joins two products, and this names one twice.");
            }
            changed.put(pair, link.weight());
        } else if (edit instanceof Edit.OfProduct change) {
            change.like()
                    .ifPresentOrElse(like -> addCopyOf(find(like, "like")), () -> find(change.product(), "product"));
        }
    }

    private void addCopyOf(int model) {
        int copy = nodes++;
        Map<Integer, Double> links = new TreeMap<>();
        if (model < original.nodes()) {
            for (int sign : new int[] {1, -1}) {
                Layer layer = sign > 0 ? original.positive() : original.negative();
                for (int i = 0; i < layer.degree(model); i++) {
                    links.put(layer.neighbour(model, i), sign * layer.weight(model, i));
                }
            }
        }
        changed.forEach((pair, weight) -> {
            if (pair.lower() == model || pair.higher() == model) {
                links.put(pair.lower() + pair.higher() - model, weight);
            }
        });
        links.put(model, -1.0);
        links.forEach((other, weight) -> changed.put(Pair.of(copy, other), weight));
    }

    private int find(String product, String field) {
        int node = NodeLookup.requireByIdOrName(names, product, field);
        if (node >= nodes) {
            throw new BadInputException("'" + product + "' is added only by a later edit. Put that one first.");
        }
        return node;
    }

    private SignedNetwork build() {
        NetworkBuilder edited = names.withSameNodes();
        original.forEachLink((source, target, weight) -> {
            if (!changed.containsKey(Pair.of(source, target))) {
                edited.link(source, target, weight);
            }
        });
        changed.forEach((pair, weight) -> {
            if (weight != 0) {
                edited.link(pair.lower(), pair.higher(), weight);
            }
        });
        return edited.build();
    }
}
