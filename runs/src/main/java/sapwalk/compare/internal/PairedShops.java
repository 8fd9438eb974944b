package sapwalk.compare.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.network.internal.generate.NetworkChanges;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.params.WalkKeys;
import sapwalk.params.internal.Edit;
import sapwalk.products.internal.ProductColumns;

/** Both scenarios on one network of the batch, with their products matched by id. Immutable. */
final class PairedShops {
    /** One of the two. */
    record Side(Scenario scenario, SignedNetwork network, ProductColumns products, IntList rowOf) {
        int users() {
            return scenario.parameters().get(MarketKeys.USERS);
        }
    }

    private final int index;
    private final Side before;
    private final Side after;

    /** Nodes of the first network from here on stand in for new products, and nobody sees them. */
    private final int realNodes;

    // A row is a product of either: the first's, and then those that only the second has.
    private final List<String> ids = new ArrayList<>();
    private final List<String> labels = new ArrayList<>();
    private final List<String> categories = new ArrayList<>();
    private final BitSet delisted = new BitSet();

    PairedShops(Scenario first, Scenario second, int index) {
        this.index = index;
        SignedNetwork original = first.network(index);
        SignedNetwork changed =
                NetworkChanges.recipe(first.parameters()).equals(NetworkChanges.recipe(second.parameters()))
                        ? original
                        : second.network(index);
        realNodes = original.nodes();
        Optional<Scenario> shadowed = withStandIns(first, original, second.parameters());
        Map<String, Integer> rowById = new HashMap<>();
        before = side(
                shadowed.orElse(first), shadowed.map(it -> it.network(index)).orElse(original), rowById);
        after = side(second, changed, rowById);
        markInStock(before, realNodes, true);
        markInStock(after, changed.nodes(), false);
    }

    /**
     * A new product shifts every draw among all products, and the runs of a pair would have little in common. So the
     * first scenario gets it too, struck from every view. That leaves its chances as they are, unless users go by degree.
     */
    private static Optional<Scenario> withStandIns(Scenario first, SignedNetwork network, Parameters second) {
        Parameters parameters = first.parameters();
        List<Edit> standIns = second.get(ProductKeys.EDITS).stream()
                .filter(edit -> edit instanceof Edit.OfProduct added
                        && network.find(added.product()).isEmpty()
                        && added.like()
                                .filter(like -> NodeLookup.named(network, like).length == 1)
                                .isPresent())
                .toList();
        boolean byDegree = SegmentRules.of(parameters)
                .anyMatch(rules -> rules.get(WalkKeys.START).byDegree()
                        || rules.get(WalkKeys.PREFERENCE) == WalkKeys.Preference.DEGREE);
        if (standIns.isEmpty() || byDegree) {
            return Optional.empty();
        }
        Parameters more = parameters;
        for (Edit edit : standIns) {
            Edit.OfProduct added = (Edit.OfProduct) edit;
            Map<String, Object> fields = new HashMap<>(
                    Map.of("product", added.product(), "like", added.like().orElseThrow()));
            added.appealTimes().ifPresent(factor -> fields.put("appealTimes", factor));
            more = more.withEdit(fields);
        }
        return Optional.of(first.with(more));
    }

    private Side side(Scenario scenario, SignedNetwork network, Map<String, Integer> rowById) {
        ProductColumns products = ProductColumns.of(scenario.products(network));
        int[] rowOf = new int[network.nodes()];
        for (int node = 0; node < rowOf.length; node++) {
            rowOf[node] = rowById.computeIfAbsent(network.id(node), id -> ids.size());
            if (rowOf[node] == ids.size()) {
                ids.add(network.id(node));
                labels.add(network.label(node));
                categories.add(products.category(node));
            }
        }
        return new Side(scenario, network, products, IntList.of(rowOf));
    }

    /** Delisted are those that the first has in stock and the second has not. */
    private void markInStock(Side side, int nodes, boolean value) {
        int[] stock = side.products().initialStock();
        IntStream.range(0, nodes)
                .filter(node -> stock.length == 0 || stock[node] > 0)
                .forEach(node -> delisted.set(side.rowOf().getInt(node), value));
    }

    Side before() {
        return before;
    }

    Side after() {
        return after;
    }

    SapModel modelBefore() {
        SapModel model = before.scenario().model(before.network(), index);
        if (before.network().nodes() > realNodes) {
            model.changeStartRule(usual -> user -> {
                IntStream.range(realNodes, before.network().nodes()).forEach(user::strike);
                return usual.first(user);
            });
        }
        return model;
    }

    SapModel modelAfter() {
        return after.scenario().model(after.network(), index);
    }

    int rows() {
        return ids.size();
    }

    String id(int row) {
        return ids.get(row);
    }

    String label(int row) {
        return labels.get(row);
    }

    String category(int row) {
        return categories.get(row);
    }

    boolean isNew(int row) {
        return row >= realNodes;
    }

    boolean isDelisted(int row) {
        return delisted.get(row);
    }

    /** Returns the rows of the delisted products' substitutes. */
    BitSet substitutesOfDelisted() {
        BitSet substitutes = new BitSet();
        Layer negative = before.network().negative();
        delisted.stream()
                .forEach(node -> IntStream.range(0, negative.degree(node))
                        .forEach(i -> substitutes.set(before.rowOf().getInt(negative.neighbour(node, i)))));
        return substitutes;
    }
}
