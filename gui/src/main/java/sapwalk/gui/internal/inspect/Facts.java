package sapwalk.gui.internal.inspect;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.gui.internal.state.Neighbours;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.Strike;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.model.SapModel;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Segment;
import sapwalk.products.Products;
import sapwalk.products.internal.ProductColumns;

/** What the inspectors say of a node and of a user. */
public final class Facts {
    private static final int MOST_NAMES = 12;
    private static final int MOST_STRIKES = 4;
    private static final int MOST_SEGMENTS = 4;
    private static final int MOST_PURCHASES = 200;

    private Facts() {}

    /** The fixed first word keeps MASON's list from taking a name for HTML. */
    public static String nodeTitle(RunHistory history, int node) {
        return (Phrases.noun(history.model()).equals("node") ? "Node " : "Product ")
                + Phrases.shorten(history.model().network().label(node), 60);
    }

    public static String userTitle(UserWalk walk) {
        return "User " + walk.user();
    }

    static Map<String, String> ofNode(RunHistory history, int node, int followedUser) {
        SapModel model = history.model();
        SignedNetwork network = model.network();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", network.label(node));
        if (network.hasLabels()) {
            facts.put("Id", network.id(node));
        }
        describeProduct(model, node, facts);
        facts.put("Sales", Phrases.number(model.sales(node)));
        facts.put("Stock", stock(model, node));
        if (SegmentRules.anyNoticesSoldOut(model.parameters())) {
            facts.put(
                    "Missed",
                    Phrases.count(model.lostSales(node), "lost sale") + ", " + Phrases.number(model.substitutedSales(node))
                            + " substituted");
        }
        facts.put("Complements", neighbours(model, network.positive(), node));
        facts.put("Substitutes", neighbours(model, network.negative(), node));
        facts.put("Ruled out", strikes(history, node, followedUser));
        return facts;
    }

    static Map<String, String> ofUser(RunHistory history, UserWalk walk) {
        SapModel model = history.model();
        SignedNetwork network = model.network();
        int[] basket = IntStream.range(0, walk.purchases()).map(walk::purchase).toArray();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Segment", model.parameters().segments().get(walk.segment()).name());
        facts.put("Arrived", "tick " + walk.arrivalTick());
        facts.put(
                "State",
                walk.departure().map(reason -> "left: " + Phrases.why(reason)).orElse("shopping"));
        facts.put("Basket", listed(network, basket, MOST_PURCHASES));
        if (model.products().hasPrices()) {
            facts.put("Spent", Phrases.money(walk.spent(model)));
        }
        if (SegmentRules.anyNoticesSoldOut(model.parameters())) {
            facts.put("Found sold out", listed(network, walk.missed(), MOST_NAMES));
        }
        facts.put("Just ruled out", listed(network, walk.justRuledOut(), MOST_NAMES));
        facts.put(
                walk.browses(model) ? "Open complements" : "Open choices",
                listed(network, walk.choices(model), MOST_NAMES));
        facts.put("In view", Phrases.count(network.nodes() - walk.strikes().size(), Phrases.noun(model)));
        return facts;
    }

    private static void describeProduct(SapModel model, int node, Map<String, String> facts) {
        Products products = model.products();
        if (!products.categories().isEmpty()) {
            facts.put("Category", products.category(node).isEmpty() ? "none" : products.category(node));
        }
        if (products.hasPrices()) {
            facts.put("Price", Phrases.money(products.price(node)));
            facts.put("Revenue", Phrases.money(products.price(node) * model.sales(node)));
        }
        List<Segment> segments = model.parameters().segments();
        if (IntStream.range(0, segments.size()).anyMatch(ProductColumns.of(products)::hasAppeal)) {
            facts.put("Appeal", appeal(products, segments, node));
        }
    }

    /** Of many segments, only the two extremes are named. */
    private static String appeal(Products products, List<Segment> segments, int node) {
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

    private static String neighbours(SapModel model, Layer layer, int node) {
        return listed(model.network(), Neighbours.strongestFirst(model, layer, node), MOST_NAMES);
    }

    private static String listed(SignedNetwork network, int[] nodes, int most) {
        return nodes.length == 0 ? "0" : Phrases.number(nodes.length) + "  (" + Phrases.names(network, nodes, most) + ")";
    }

    private static String stock(SapModel model, int node) {
        OptionalInt units = model.stock(node);
        if (units.isEmpty()) {
            return "unlimited";
        }
        OptionalInt soldOut = model.soldOutAt(node);
        return Phrases.count(units.getAsInt(), "unit")
                + (soldOut.isPresent() ? "; first sold out at tick " + soldOut.getAsInt() : "");
    }

    /** Lists the followed user's strike first, and then the latest of the others. */
    private static String strikes(RunHistory history, int node, int followedUser) {
        List<Strike> strikes = history.strikesOf(node);
        if (strikes.isEmpty()) {
            return "by nobody";
        }
        String listed = strikes.stream()
                .sorted(Comparator.comparing((Strike strike) -> strike.user() != followedUser)
                        .thenComparingInt(strike -> -strike.tick()))
                .limit(MOST_STRIKES)
                .map(strike -> Phrases.why(strike, history.model().network()))
                .collect(Collectors.joining("\n"));
        return strikes.size() > MOST_STRIKES
                ? listed + "\nand by " + Phrases.count(strikes.size() - MOST_STRIKES, "more user")
                : listed;
    }
}
