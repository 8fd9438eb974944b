package sapwalk.gui.internal.display;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2DoubleLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.gui.internal.layout.Appeals;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.layout.Positions;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.Strike;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The few nodes around a product or a user, in two columns. The names are written outwards, so no name can hide
 * another, whatever the network's size.
 */
final class Neighbourhood {
    static final int ROWS = 20;

    /** Fewer than the rows, to leave room for the arrows. */
    private static final int MOST_PURCHASES = 12;

    private static final double WIDEST_PITCH = 1.0 / 8;
    private static final double BEND = 0.16;
    private static final int[] NOTHING = {};

    private final SignedNetwork network;
    private final IntArrayList nodes = new IntArrayList();
    private final DoubleArrayList xs = new DoubleArrayList();
    private final DoubleArrayList ys = new DoubleArrayList();

    /** Maps each node to the node because of which it is shown. Only these links are drawn. */
    private final Int2IntMap causes = new Int2IntOpenHashMap();

    /** The slots of the replacements, each with its share of the users who switch. */
    private final Int2DoubleMap shareBySlot = new Int2DoubleLinkedOpenHashMap();

    private Neighbourhood(SignedNetwork network) {
        this.network = network;
        causes.defaultReturnValue(User.NONE);
    }

    /**
     * Puts a product between its complements, on the left, and its replacements and substitutes. Complements take any
     * rows to spare on the right. A replacement that also has a link to the product stands in both groups.
     */
    static PlacedGraph ofProduct(SapModel model, int product) {
        Appeals appeals = new Appeals(model);
        int[] complements = appeals.strongestNeighbours(model.network().positive(), product);
        int[] substitutes = appeals.strongestNeighbours(model.network().negative(), product);
        Map<Integer, Double> shares = model.replacements(product);
        int[] replacements = shares.keySet().stream()
                .limit(ROWS / 2)
                .mapToInt(Integer::intValue)
                .toArray();
        int[] rivals = range(substitutes, 0, rowsBeside(replacements.length));
        int[] left = range(complements, 0, ROWS);
        int[] more = replacements.length > 0 ? NOTHING : range(complements, ROWS, ROWS + rowsBeside(rivals.length));
        Neighbourhood around = new Neighbourhood(model.network());
        around.add(product, 0.5, 0.5);
        around.addColumn(-1, BEND, left, NOTHING);
        for (int i = 0; i < replacements.length; i++) {
            around.shareBySlot.put(
                    around.nodes.size() + i,
                    shares.getOrDefault(replacements[i], 0.0).doubleValue());
        }
        around.addColumn(1, BEND, replacements.length > 0 ? replacements : more, rivals);
        around.nodes.intStream().skip(1).forEach(node -> around.causes.put(node, product));
        return around.place(Phrases.some("strongest", left.length + more.length, complements.length, "complement")
                + (shares.isEmpty()
                        ? ""
                        : ", " + Phrases.some("likeliest", replacements.length, shares.size(), "replacement"))
                + ", and " + Phrases.some("strongest", rivals.length, substitutes.length, "substitute"));
    }

    /** The user's purchases on the left. On the right is what they ruled out, and below that what may come next. */
    static PlacedGraph ofUser(SapModel model, Optional<UserWalk> begun) {
        Neighbourhood around = new Neighbourhood(model.network());
        if (begun.isEmpty()) {
            return around.place("no purchases yet");
        }
        UserWalk walk = begun.get();
        int[] basket = walk.basket();
        IntSet bought = new IntOpenHashSet(basket);
        List<Strike> strikes = walk.strikes().stream()
                .filter(strike -> strike.user() == walk.user() && !bought.contains(strike.node()))
                .toList();
        int[] open = strongestChoices(model, walk);
        int[] ruledOut =
                last(strikes.stream().mapToInt(Strike::node).toArray(), Math.max(ROWS / 2, rowsBeside(open.length)));
        int[] choices = range(open, 0, rowsBeside(ruledOut.length));
        int[] purchases = last(basket, MOST_PURCHASES);
        around.addColumn(-1, 0, purchases, NOTHING);
        around.addColumn(1, 0, ruledOut, choices);
        strikes.forEach(strike -> around.causes.put(strike.node(), strike.purchase()));
        Arrays.stream(choices).forEach(node -> around.causes.put(node, walk.lastPurchase()));
        return around.place(Phrases.some("last", purchases.length, basket.length, "purchase") + ", "
                + Phrases.some("last", ruledOut.length, strikes.size(), Phrases.noun(model)) + " ruled out, and "
                + Phrases.some("strongest", choices.length, open.length, "open complement"));
    }

    private static int[] strongestChoices(SapModel model, UserWalk walk) {
        IntSet open = new IntOpenHashSet(walk.choices(model));
        return open.isEmpty()
                ? NOTHING
                : Arrays.stream(new Appeals(model)
                                .strongestNeighbours(model.network().positive(), walk.lastPurchase()))
                        .filter(open::contains)
                        .toArray();
    }

    /** Returns the rows that one group of nodes leaves for a second group in its column, after an empty row. */
    private static int rowsBeside(int taken) {
        return taken == 0 ? ROWS : Math.max(0, ROWS - taken - 1);
    }

    private static int[] range(int[] all, int from, int to) {
        return Arrays.copyOfRange(all, Math.min(from, all.length), Math.min(to, all.length));
    }

    private static int[] last(int[] all, int most) {
        return range(all, Math.max(0, all.length - most), all.length);
    }

    private void addColumn(int side, double bend, int[] upper, int[] lower) {
        int firstLower = upper.length + (upper.length > 0 && lower.length > 0 ? 1 : 0);
        int rows = firstLower + lower.length;
        double pitch = Math.min(WIDEST_PITCH, 1.0 / Math.max(1, rows - 1));
        for (int row = 0; row < rows; row++) {
            if (row < upper.length || row >= firstLower) {
                double down = (row - (rows - 1) / 2.0) * pitch;
                int node = row < upper.length ? upper[row] : lower[row - firstLower];
                add(node, 0.5 + side * (0.5 - 4 * bend * down * down), 0.5 + down);
            }
        }
    }

    private void add(int node, double x, double y) {
        nodes.add(node);
        xs.add(x);
        ys.add(y);
    }

    private PlacedGraph place(String description) {
        IntList linkEnds = new IntArrayList();
        List<String> labels = new ArrayList<>();
        for (int slot = 0; slot < nodes.size(); slot++) {
            int node = nodes.getInt(slot);
            int cause = causes.get(node);
            if (shareBySlot.containsKey(slot)) {
                labels.add(String.format(Locale.ROOT, "%.1f%%", 100 * shareBySlot.get(slot)));
            } else if (nodes.contains(cause) && network.sign(cause, node) != 0) {
                linkEnds.addAll(IntList.of(nodes.indexOf(cause), slot));
                labels.add(weight(cause, node));
            } else {
                labels.add("");
            }
        }
        boolean weighted = labels.stream().anyMatch(label -> !label.isEmpty() && !label.equals("1"));
        return new PlacedGraph(
                new DrawnGraph(network, nodes.toIntArray(), linkEnds),
                Positions.at(xs.toDoubleArray(), ys.toDoubleArray()),
                true,
                labels.stream().map(label -> weighted ? label : "").toList(),
                new IntArrayList(shareBySlot.keySet()),
                description);
    }

    private String weight(int from, int to) {
        Layer layer = network.sign(to, from) < 0 ? network.negative() : network.positive();
        return IntStream.range(0, layer.degree(to))
                .filter(i -> layer.neighbour(to, i) == from)
                .mapToObj(i -> new BigDecimal(layer.weight(to, i), new MathContext(3)))
                .map(weight -> weight.stripTrailingZeros().toPlainString())
                .findFirst()
                .orElse("");
    }
}
