package sapwalk.gui.internal.inspect;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.Appeals;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.Strike;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Segment;
import sapwalk.products.Products;
import sapwalk.products.internal.ProductColumns;
import sapwalk.table.internal.text.Words;
import sim.display.GUIState;

/** Shows a node's sales, stock and neighbours, and who ruled it out. */
public final class NodeInspector extends FactInspector {
    private static final int MOST_STRIKES = 4;
    private static final int MOST_SEGMENTS = 4;

    private final int node;

    public NodeInspector(GUIState simulation, ViewState viewState, int node) {
        super(simulation, viewState.history(), title(viewState.model(), node));
        this.node = node;
        SignedNetwork network = model.network();
        addFact("Name", () -> network.label(node));
        if (network.hasLabels()) {
            addFact("Id", () -> network.id(node));
        }
        if (viewState.isMarket()) {
            addWide(new InterventionForm(viewState, node, this::updateInspector), 8);
        }
        addProductFacts(model.products());
        addFact("Sales", this::sales, () -> model.sales(node));
        addFact(
                "Stock",
                this::stock,
                () -> model.stock(node).isPresent() ? model.stock(node).getAsInt() : Double.NaN);
        if (SegmentRules.anyMayMissWish(model.parameters())) {
            addFact("Missed", this::missed, () -> model.lostSales(node));
        }
        if (SegmentRules.anySubstitutes(model.parameters())) {
            addFact("Replacements", this::replacements);
        }
        Appeals appeals = new Appeals(model);
        int[] complements = appeals.strongestNeighbours(network.positive(), node);
        int[] substitutes = appeals.strongestNeighbours(network.negative(), node);
        addFact("Complements", () -> listed(complements, MOST_NAMES));
        addFact("Substitutes", () -> listed(substitutes, MOST_NAMES));
        addFact("Ruled out", () -> strikes(viewState.showsWholeMarket() ? User.NONE : viewState.user()));
        addButton("Show its neighbourhood", () -> viewState.showProduct(node));
        updateInspector();
    }

    /** The fixed first word keeps MASON's list from taking a name for HTML. */
    public static String title(SapModel model, int node) {
        return (Phrases.isShop(model) ? "Product " : "Node ")
                + Phrases.shorten(model.network().label(node), 60);
    }

    private void addProductFacts(Products products) {
        if (!products.categories().isEmpty()) {
            addFact("Category", () -> products.category(node).isEmpty() ? "none" : products.category(node));
        }
        if (products.hasPrices()) {
            DoubleSupplier revenue = () -> model.revenue(node);
            addFact("Price", () -> Phrases.money(model.products().price(node)));
            if (!Double.isNaN(products.cost(node))) {
                addFact("Cost", () -> Phrases.money(products.cost(node)));
            }
            addFact("Revenue", () -> Phrases.money(revenue.getAsDouble()), revenue);
        }
        List<Segment> segments = model.parameters().segments();
        if (IntStream.range(0, segments.size()).anyMatch(ProductColumns.of(products)::hasAppeal)) {
            addFact("Appeal", () -> appeal(products, segments));
        }
    }

    /** Of many segments, only those with the lowest and the highest appeal are named. */
    private String appeal(Products products, List<Segment> segments) {
        List<String> rising = IntStream.range(0, segments.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> products.appeal(i, node)))
                .map(i -> (float) products.appeal(i, node)
                        + (segments.size() > 1 ? " for " + segments.get(i).name() : ""))
                .toList();
        return rising.size() > MOST_SEGMENTS
                ? "from " + rising.get(0) + " to " + rising.get(rising.size() - 1)
                : String.join("\n", rising);
    }

    private String sales() {
        double units = model.products().unitsPerPurchase(node);
        return Words.count(model.sales(node), "purchase")
                + (units == 1 ? "" : String.format(Locale.ROOT, " of %,.2f units each", units));
    }

    private String replacements() {
        return listed(
                model.replacements(node).keySet().stream()
                        .mapToInt(Integer::intValue)
                        .toArray(),
                MOST_NAMES);
    }

    private String stock() {
        OptionalInt units = model.stock(node);
        if (units.isEmpty()) {
            return "unlimited";
        }
        OptionalInt soldOut = model.soldOutAt(node);
        return Words.count(units.getAsInt(), "unit")
                + (soldOut.isPresent() ? "; first sold out at tick " + soldOut.getAsInt() : "");
    }

    private String missed() {
        return Words.count(model.lostSales(node), "lost sale") + ", " + Words.number(model.substitutedSales(node))
                + " replaced";
    }

    /** Lists the followed user's strike first, and then the latest strikes of other users. */
    private String strikes(int followedUser) {
        List<Strike> strikes = history.strikesOf(node);
        if (strikes.isEmpty()) {
            return "by nobody";
        }
        String listed = strikes.stream()
                .sorted(Comparator.comparing((Strike strike) -> strike.user() != followedUser)
                        .thenComparingInt(strike -> -strike.tick()))
                .limit(MOST_STRIKES)
                .map(strike -> Phrases.why(strike, model.network()))
                .collect(Collectors.joining("\n"));
        return strikes.size() > MOST_STRIKES
                ? listed + "\nand by " + Words.count(strikes.size() - MOST_STRIKES, "more user")
                : listed;
    }
}
