package sapwalk.advice.internal.screen;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.model.User;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** Retraces a finished walk to find the choices that each negative link, and no other, kept from the user. */
final class PruningTracer {
    private static final int NONE = -1;
    private static final int BOUGHT = -2;

    private final Layer positive;
    private final Layer negative;
    private final WalkStatistics statistics;
    private final UniformRandomProvider random;

    /** By node: the latest threat to it, {@link #NONE} or {@link #BOUGHT}. */
    private final int[] latest;

    private final IntArrayList marked = new IntArrayList();

    // By threat, which is a purchase's chance to strike one substitute.
    private final IntArrayList linkEnds = new IntArrayList();
    private final DoubleArrayList chances = new DoubleArrayList();
    private final IntArrayList earlier = new IntArrayList();

    PruningTracer(SignedNetwork network, WalkStatistics statistics, UniformRandomProvider random) {
        positive = network.positive();
        negative = network.negative();
        this.statistics = statistics;
        this.random = random;
        latest = new int[network.nodes()];
        Arrays.fill(latest, NONE);
    }

    /** Takes a walk's steps in order, each with the weight of the choices there and the value that followed. */
    void retrace(User user, int step, ChoiceWeights weights, double choices, long valueLeft) {
        if (step == 0) {
            forget();
        }
        int at = user.purchase(step);
        int stride = ChoiceWeights.stride(positive.degree(at));
        for (int i = random.nextInt(stride); i < positive.degree(at); i += stride) {
            int complement = positive.neighbour(at, i);
            if (latest[complement] >= 0) {
                double pull = weights.pullOfLink(user, complement, positive.weight(at, i));
                double others = choices + weights.pullOfBrowsing(user, complement);
                blame(complement, stride * pull / (pull + others), valueLeft);
            }
        }
        mark(at, BOUGHT);
        for (int i = 0; i < negative.degree(at); i++) {
            int substitute = negative.neighbour(at, i);
            if (latest[substitute] != BOUGHT) {
                linkEnds.add(statistics.firstEnd[at] + i);
                chances.add(weights.chanceOfStrike(negative.weight(at, i)));
                earlier.add(latest[substitute]);
                mark(substitute, linkEnds.size() - 1);
            }
        }
        if (weights.browses()) {
            blameForBrowsing(user, weights, choices, valueLeft);
        }
    }

    /** A user who browses might have taken any struck product, those of this very step too. */
    private void blameForBrowsing(User user, ChoiceWeights weights, double choices, long valueLeft) {
        int stride = ChoiceWeights.stride(marked.size());
        for (int i = random.nextInt(stride); i < marked.size(); i += stride) {
            int product = marked.getInt(i);
            if (latest[product] >= 0) {
                double pull = weights.pullOfBrowsing(user, product);
                blame(product, stride * pull / (pull + choices), valueLeft);
            }
        }
    }

    /** Credits each threat to a product with the chance that it struck and no other did. */
    private void blame(int product, double chanceIfOpen, long valueLeft) {
        if (!(chanceIfOpen > 0)) {
            return;
        }
        int certain = NONE;
        double spared = 1;
        for (int threat = latest[product]; threat != NONE; threat = earlier.getInt(threat)) {
            if (chances.getDouble(threat) < 1) {
                spared *= 1 - chances.getDouble(threat);
            } else if (certain == NONE) {
                certain = threat;
            } else {
                return;
            }
        }
        if (certain != NONE) {
            statistics.noteDetour(linkEnds.getInt(certain), chanceIfOpen * spared, valueLeft);
            return;
        }
        for (int threat = latest[product]; threat != NONE; threat = earlier.getInt(threat)) {
            double odds = chances.getDouble(threat) / (1 - chances.getDouble(threat));
            statistics.noteDetour(linkEnds.getInt(threat), chanceIfOpen * spared * odds, valueLeft);
        }
    }

    private void mark(int node, int threat) {
        if (latest[node] == NONE) {
            marked.add(node);
        }
        latest[node] = threat;
    }

    private void forget() {
        marked.forEach((int node) -> latest[node] = NONE);
        marked.clear();
        linkEnds.clear();
        chances.clear();
        earlier.clear();
    }
}
