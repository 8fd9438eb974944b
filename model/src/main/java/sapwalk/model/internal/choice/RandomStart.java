package sapwalk.model.internal.choice;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.Start;

/** Draws the first product among the candidates: all nodes or a list, evenly or by positive degree. */
final class RandomStart implements Draw {
    private final int candidates;

    /** The candidates that {@code walk.start} lists; empty when every node is one. */
    private final int[] listed;

    /** The nodes' positive degrees; null for an even draw. */
    private final @Nullable FixedWeights degrees;

    private final Layer positive;
    private final Shelves shelves;
    private final boolean sharesView;
    private long foundNothingAtRefill = -1;

    RandomStart(Start start, SegmentChoices taste) {
        SignedNetwork network = taste.network;
        if (start.byDegree() && network.positive().links() == 0) {
            throw new BadInputException("walk.start is degree, but the network has no positive link. Use uniform.");
        }
        positive = network.positive();
        listed = start.nodes().stream()
                .mapToInt(id -> NodeLookup.require(network, id, "walk.start"))
                .toArray();
        candidates = listed.length > 0 ? listed.length : network.nodes();
        degrees = start.byDegree() ? FixedWeights.of(network.nodes(), positive::degree) : null;
        shelves = taste.shelves;
        sharesView = taste.sharesView();
    }

    @Override
    public int wish(Shopper shopper) {
        int node = guess(shopper.random());
        return shopper.mayWishFor(node) ? node : searchOn(shopper);
    }

    /** Guesses again for about as long as a full search would take, and only then makes one. */
    private int searchOn(Shopper shopper) {
        // Without this, each newcomer to an empty shop would search it all.
        if (foundNothingAtRefill == shelves.refills()) {
            return Shopper.NONE;
        }
        for (int tries = candidates / 8; tries > 0; tries--) {
            int node = guess(shopper.random());
            if (shopper.mayWishFor(node)) {
                return node;
            }
        }
        int node = drawFromList(shopper);
        if (node == Shopper.NONE && isEmptyForAll(shopper)) {
            foundNothingAtRefill = shelves.refills();
        }
        return node;
    }

    private boolean isEmptyForAll(Shopper shopper) {
        return sharesView
                || IntStream.range(0, candidates)
                        .map(this::node)
                        .noneMatch(node -> weight(node) > 0 && shopper.isOffered(node));
    }

    private int guess(RandomStream random) {
        return degrees != null ? degrees.draw(random) : node(random.nextInt(candidates));
    }

    /** Keeps each candidate that may be wished for with its share of the weight seen so far. */
    private int drawFromList(Shopper shopper) {
        int kept = Shopper.NONE;
        int seen = 0;
        for (int i = 0; i < candidates; i++) {
            int node = node(i);
            if (weight(node) > 0 && shopper.mayWishFor(node)) {
                seen += weight(node);
                kept = shopper.random().nextInt(seen) < weight(node) ? node : kept;
            }
        }
        return kept;
    }

    /** Returns the weight in this draw of each of so many nodes. */
    double[] weights(int nodes) {
        double[] weights = new double[nodes];
        IntStream.range(0, candidates).map(this::node).forEach(node -> weights[node] += weight(node));
        return weights;
    }

    private int weight(int node) {
        return degrees != null ? positive.degree(node) : 1;
    }

    private int node(int candidate) {
        return listed.length > 0 ? listed[candidate] : candidate;
    }
}
