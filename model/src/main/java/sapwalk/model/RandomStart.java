package sapwalk.model;

import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.BadInputException;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.Start;

/** Draws the first product among the open candidates: all nodes or a list, evenly or by positive degree. */
final class RandomStart implements StartRule {
    private final int candidates;

    /** Empty when every node is a candidate. */
    private final int[] listed;

    /** Running totals of the candidates' degrees; empty for an even draw. */
    private final double[] degrees;

    private final Layer positive;
    private final Shelves shelves;
    private long foundNothingAtRefill = -1;

    private RandomStart(SignedNetwork network, int[] listed, double[] degrees, Shelves shelves) {
        candidates = listed.length > 0 ? listed.length : network.nodes();
        positive = network.positive();
        this.listed = listed;
        this.degrees = degrees;
        this.shelves = shelves;
    }

    static StartRule of(Start start, SignedNetwork network, Shelves shelves) {
        int[] listed = start.nodes().stream()
                .mapToInt(id -> NodeLookup.require(network, id, "walk.start"))
                .toArray();
        double[] degrees = new double[start.byDegree() ? network.nodes() : 0];
        for (int node = 0; node < degrees.length; node++) {
            degrees[node] =
                    (node == 0 ? 0 : degrees[node - 1]) + network.positive().degree(node);
        }
        if (start.byDegree() && network.positive().links() == 0) {
            throw new BadInputException("walk.start is degree, but the network has no positive link. Use uniform.");
        }
        return new RandomStart(network, listed, degrees, shelves);
    }

    @Override
    public int first(User user) {
        int node = draw(user.random());
        return user.isOpen(node) ? node : searchOn(user);
    }

    /** Draws again for about as long as a full search would take, and only then makes one. */
    private int searchOn(User user) {
        // All newcomers see the same products. Without this, each one at an empty shop would search it all.
        if (foundNothingAtRefill == shelves.refills()) {
            return User.NONE;
        }
        for (int tries = candidates / 8; tries > 0; tries--) {
            int node = draw(user.random());
            if (user.isOpen(node)) {
                return node;
            }
        }
        int node = drawAmongOpen(user);
        if (node == User.NONE) {
            foundNothingAtRefill = shelves.refills();
        }
        return node;
    }

    private int draw(UniformRandomProvider random) {
        return degrees.length > 0 ? RunningTotals.draw(degrees, candidates, random) : node(random.nextInt(candidates));
    }

    /** Keeps each open candidate with its share of the weight seen so far. */
    private int drawAmongOpen(User user) {
        int kept = User.NONE;
        int seen = 0;
        for (int i = 0; i < candidates; i++) {
            int node = node(i);
            int weight = degrees.length > 0 ? positive.degree(node) : 1;
            if (weight > 0 && user.isOpen(node)) {
                seen += weight;
                kept = user.random().nextInt(seen) < weight ? node : kept;
            }
        }
        return kept;
    }

    private int node(int candidate) {
        return listed.length > 0 ? listed[candidate] : candidate;
    }
}
