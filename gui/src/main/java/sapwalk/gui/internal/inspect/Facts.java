package sapwalk.gui.internal.inspect;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.gui.internal.story.Neighbours;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Strike;
import sapwalk.gui.internal.story.Trip;
import sapwalk.gui.internal.story.Words;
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
    public static String nodeTitle(Story story, int node) {
        return (Words.noun(story.model()).equals("node") ? "Node " : "Product ")
                + Words.shorten(story.model().network().label(node), 60);
    }

    public static String userTitle(Trip trip) {
        return "User " + trip.user();
    }

    static Map<String, String> ofNode(Story story, int node, int followedUser) {
        SapModel model = story.model();
        SignedNetwork network = model.network();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Name", network.label(node));
        if (network.hasLabels()) {
            facts.put("Id", network.id(node));
        }
        describeProduct(model, node, facts);
        facts.put("Sales", Words.number(model.sales(node)));
        facts.put("Stock", stock(model, node));
        if (SegmentRules.anyNoticesSoldOut(model.parameters())) {
            facts.put(
                    "Missed",
                    Words.count(model.lostSales(node), "lost sale") + ", " + Words.number(model.substitutedSales(node))
                            + " substituted");
        }
        facts.put("Complements", neighbours(model, network.positive(), node));
        facts.put("Substitutes", neighbours(model, network.negative(), node));
        facts.put("Ruled out", strikes(story, node, followedUser));
        return facts;
    }

    static Map<String, String> ofUser(Story story, Trip trip) {
        SapModel model = story.model();
        SignedNetwork network = model.network();
        int[] basket = IntStream.range(0, trip.purchases()).map(trip::purchase).toArray();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Segment", model.parameters().segments().get(trip.segment()).name());
        facts.put("Arrived", "tick " + trip.arrivalTick());
        facts.put(
                "State",
                trip.departure().map(reason -> "left: " + Words.why(reason)).orElse("shopping"));
        facts.put("Basket", listed(network, basket, MOST_PURCHASES));
        if (model.products().hasPrices()) {
            facts.put("Spent", Words.money(trip.spent(model)));
        }
        if (SegmentRules.anyNoticesSoldOut(model.parameters())) {
            facts.put("Found sold out", listed(network, trip.missed(), MOST_NAMES));
        }
        facts.put("Just ruled out", listed(network, trip.justRuledOut(), MOST_NAMES));
        facts.put(
                trip.browses(model) ? "Open complements" : "Open choices",
                listed(network, trip.choices(model), MOST_NAMES));
        facts.put("In view", Words.count(network.nodes() - trip.strikes().size(), Words.noun(model)));
        return facts;
    }

    private static void describeProduct(SapModel model, int node, Map<String, String> facts) {
        Products products = model.products();
        if (!products.categories().isEmpty()) {
            facts.put("Category", products.category(node).isEmpty() ? "none" : products.category(node));
        }
        if (products.hasPrices()) {
            facts.put("Price", Words.money(products.price(node)));
            facts.put("Revenue", Words.money(products.price(node) * model.sales(node)));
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
        return nodes.length == 0 ? "0" : Words.number(nodes.length) + "  (" + Words.names(network, nodes, most) + ")";
    }

    private static String stock(SapModel model, int node) {
        OptionalInt units = model.stock(node);
        if (units.isEmpty()) {
            return "unlimited";
        }
        OptionalInt soldOut = model.soldOutAt(node);
        return Words.count(units.getAsInt(), "unit")
                + (soldOut.isPresent() ? "; first sold out at tick " + soldOut.getAsInt() : "");
    }

    /** Lists the followed user's strike first, and then the latest of the others. */
    private static String strikes(Story story, int node, int followedUser) {
        List<Strike> strikes = story.strikesOf(node);
        if (strikes.isEmpty()) {
            return "by nobody";
        }
        String listed = strikes.stream()
                .sorted(Comparator.comparing((Strike strike) -> strike.user() != followedUser)
                        .thenComparingInt(strike -> -strike.tick()))
                .limit(MOST_STRIKES)
                .map(strike -> Words.why(strike, story.model().network()))
                .collect(Collectors.joining("\n"));
        return strikes.size() > MOST_STRIKES
                ? listed + "\nand by " + Words.count(strikes.size() - MOST_STRIKES, "more user")
                : listed;
    }
}
