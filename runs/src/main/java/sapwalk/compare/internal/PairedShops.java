package sapwalk.compare.internal;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import sapwalk.fit.internal.uncertainty.Assumption;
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
import sapwalk.products.internal.Replacements;

/** Both scenarios on one network of the batch, with their products matched by id. Immutable. */
final class PairedShops {
    /**
     * One of the two.
     *
     * @param rowOf the row of each of its nodes
     */
    record Side(boolean isAfter, Scenario scenario, SignedNetwork network, ProductColumns products, IntList rowOf) {
        int users() {
            return scenario.parameters().get(MarketKeys.USERS);
        }
    }

    private final ScenarioPair pair;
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

    /** Each row's node in the second network, or -1. In the first network, the row is the node. */
    private final int[] nodeAfter;

    PairedShops(Scenario first, Scenario second, int index) {
        this.index = index;
        pair = new ScenarioPair(first.parameters(), second.parameters());
        SignedNetwork original = first.network(index);
        SignedNetwork changed =
                NetworkChanges.recipe(first.parameters()).equals(NetworkChanges.recipe(second.parameters()))
                        ? original
                        : second.network(index);
        realNodes = original.nodes();
        Optional<Scenario> shadowed = withStandIns(first, original, second.parameters());
        Map<String, Integer> rowById = new HashMap<>();
        before = side(
                false,
                shadowed.orElse(first),
                shadowed.map(it -> it.network(index)).orElse(original),
                rowById);
        after = side(true, second, changed, rowById);
        nodeAfter = new int[rows()];
        Arrays.fill(nodeAfter, -1);
        IntStream.range(0, changed.nodes())
                .forEach(node -> nodeAfter[after.rowOf().getInt(node)] = node);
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

    private Side side(boolean isAfter, Scenario scenario, SignedNetwork network, Map<String, Integer> rowById) {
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
        return new Side(isAfter, scenario, network, products, IntList.of(rowOf));
    }

    /** Delisted are those that the first has in stock and the second has not. */
    private void markInStock(Side side, int nodes, boolean value) {
        int[] stock = side.products().initialStock();
        IntStream.range(0, nodes)
                .filter(node -> stock(stock, node) > 0)
                .forEach(node -> delisted.set(side.rowOf().getInt(node), value));
    }

    ScenarioPair pair() {
        return pair;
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

    /** Returns what one event in a run is per user; 0 if the scenarios are the same, so that no event can differ. */
    double oneEvent() {
        return pair.differingKeys().isEmpty() ? 0 : 1.0 / after.users();
    }

    /** Returns the most that a purchase of the product brings in either scenario; 0 without a price. */
    double purchaseValue(int row) {
        double was = isNew(row) ? 0 : before.products().revenuePerPurchase(row);
        double is = nodeAfter[row] < 0 ? 0 : after.products().revenuePerPurchase(nodeAfter[row]);
        return DoubleStream.of(0, was, is).filter(Double::isFinite).max().orElseThrow();
    }

    /** Returns the products that only one scenario has, or whose stock, price or appeal differs. */
    IntStream changedRows() {
        int[] was = before.products().initialStock();
        int[] is = after.products().initialStock();
        return IntStream.range(0, rows())
                .filter(row -> !isInBoth(row)
                        || isRepriced(row)
                        || stock(was, row) != stock(is, nodeAfter[row])
                        || before.products().appeal(0, row) != after.products().appeal(0, nodeAfter[row]));
    }

    private static int stock(int[] column, int node) {
        return column.length == 0 ? ProductColumns.UNLIMITED : column[node];
    }

    boolean isInBoth(int row) {
        return !isNew(row) && nodeAfter[row] >= 0;
    }

    /** Tells whether users react to a price that the second scenario changes by such a factor. */
    boolean reactsTo(DoublePredicate factor) {
        return SegmentRules.anyReactsToPrices(pair.after())
                && IntStream.range(0, rows()).mapToDouble(this::priceRatio).anyMatch(factor);
    }

    /** Tells whether some price differs without any user reacting to that. */
    boolean ignoresAPrice() {
        boolean reacts = SegmentRules.anyReactsToPrices(pair.after());
        return IntStream.range(0, rows()).anyMatch(row -> isRepriced(row) && !(reacts && priceRatio(row) != 1));
    }

    /** Tells whether an edit changes the product's price, or the product tables give it two. */
    private boolean isRepriced(int row) {
        return priceRatio(row) != 1
                || (isInBoth(row)
                        && Math.abs(before.products().price(row)
                                        - after.products().price(nodeAfter[row]))
                                > 0);
    }

    /** Returns the second scenario's price over the first's, as far as edits change it. Users react only to those. */
    double priceRatio(int row) {
        double was = isNew(row) ? 1 : before.products().priceFactor(row);
        double is = nodeAfter[row] < 0 ? was : after.products().priceFactor(nodeAfter[row]);
        return is == was ? 1 : is / was;
    }

    /** Tells whether the answer may hang on an assumption, which is not itself what the scenarios differ in. */
    boolean dependsOn(Assumption assumption) {
        boolean applies = switch (assumption) {
            case SUBSTITUTION ->
                before.products().limitStock() || after.products().limitStock() || reactsTo(factor -> factor > 1);
            case ELASTICITY -> reactsTo(factor -> factor != 1);
        };
        return applies && assumption.isMadeBy(pair.before()) && !assumption.differs(pair.before(), pair.after());
    }

    /** Returns the rows of what users may take instead of the delisted products. */
    BitSet replacementsOfDelisted() {
        BitSet rows = new BitSet();
        Layer negative = before.network().negative();
        delisted.stream().forEach(node -> {
            Replacements.Choices listed = before.products().replacements().of(node);
            IntStream choices = listed != null
                    ? IntStream.range(0, listed.products().length)
                            .filter(i -> listed.weights()[i] > 0)
                            .map(i -> listed.products()[i])
                    : IntStream.range(0, negative.degree(node)).map(i -> negative.neighbour(node, i));
            choices.forEach(rows::set);
        });
        return rows;
    }
}
