package sapwalk.gui.internal.layout;

import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/**
 * A shop's links from the strongest down, and its products from the most appealing down. A fitted shop has far more
 * links than a picture can show, and most of them are weak.
 *
 * @param linkEnds the two nodes of each link in turn; empty where the links cannot be ranked, or are few
 */
public record ShopRanking(IntList linkEnds, IntList products) {
    public static final ShopRanking NONE = new ShopRanking(IntList.of(), IntList.of());

    /** This many links can be followed by eye. */
    public static final int USUAL_LINKS = 100;

    /** The fewest links that the user can ask for. */
    public static final int FEWEST_LINKS = 10;

    private static final int MOST_UNLINKED = 150;

    private record Link(int one, int other, double strength) {}

    public static ShopRanking of(SapModel model) {
        SignedNetwork network = model.network();
        if ((long) network.positive().links() + network.negative().links() <= 2 * FEWEST_LINKS) {
            return NONE;
        }
        Appeals appeals = new Appeals(model);
        Comparator<Link> weakestFirst = Comparator.comparingDouble(Link::strength);
        PriorityQueue<Link> strongest = new PriorityQueue<>(weakestFirst);
        // A link adds or prevents about its weight times the purchases that would be made without it. The links that
        // move the most purchases also tend to be those of which a fit is sure.
        network.forEachLink((one, other, weight) -> {
            double strength = Math.abs(weight) * appeals.together(one, other);
            if (strongest.size() < DrawnGraph.MAX_LINKS) {
                strongest.add(new Link(one, other, strength));
            } else if (strength > strongest.element().strength) {
                strongest.remove();
                strongest.add(new Link(one, other, strength));
            }
        });
        List<Link> links = strongest.stream().sorted(weakestFirst.reversed()).toList();
        if (links.get(0).strength == links.get(links.size() - 1).strength) {
            return NONE;
        }
        double[] appeal = IntStream.range(0, network.nodes())
                .mapToDouble(node -> -appeals.mean(node))
                .toArray();
        int[] products = IntStream.range(0, network.nodes()).toArray();
        DoubleArrays.radixSortIndirect(products, appeal, true);
        return new ShopRanking(
                IntArrayList.toList(links.stream().flatMapToInt(link -> IntStream.of(link.one, link.other))),
                IntArrayList.wrap(products));
    }

    public int links() {
        return linkEnds.size() / 2;
    }

    /** Returns the strongest links with their products, followed by the most appealing of the other products. */
    public DrawnGraph strongest(SignedNetwork network, int links) {
        Int2IntMap slots = new Int2IntLinkedOpenHashMap();
        IntList ends = new IntArrayList();
        for (int link = 0; link < Math.min(links, links()) && slots.size() < DrawnGraph.MAX_NODES; link++) {
            for (int node : linkEnds.subList(2 * link, 2 * link + 2)) {
                slots.putIfAbsent(node, slots.size());
                ends.add(slots.get(node));
            }
        }
        IntStream unlinked =
                products.intStream().filter(node -> !slots.containsKey(node)).limit(MOST_UNLINKED);
        return new DrawnGraph(
                network, IntStream.concat(slots.keySet().intStream(), unlinked).toArray(), ends);
    }
}
