package sapwalk.advice.internal.screen;

import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.model.User;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** A segment's rules, as far as screening needs them to tell how likely a detour is. */
final class Habits {
    /** Of a hub's complements no more than these are looked at, evenly spread. */
    private static final int SAMPLE = 24;

    private final Layer positive;
    private final WalkKeys.Preference preference;
    private final double popularity;
    private final double pruning;
    private final boolean prunesByWeight;

    Habits(Parameters rules, SignedNetwork network) {
        positive = network.positive();
        preference = rules.get(WalkKeys.PREFERENCE);
        popularity = rules.get(MarketKeys.POPULARITY);
        pruning = rules.get(WalkKeys.PRUNING_PROBABILITY);
        prunesByWeight = rules.get(WalkKeys.PRUNING_BY_WEIGHT);
    }

    /** Returns the step at which to go through a node's complements, to look at a sample of them. */
    static int stride(int degree) {
        return 1 + degree / SAMPLE;
    }

    /** Returns a product's weight in the draw among complements, by a link of this weight. */
    double appeal(User user, int product, double linkWeight) {
        double liking = switch (preference) {
            case UNIFORM -> 1;
            case WEIGHT -> linkWeight;
            case DEGREE -> Math.max(1, positive.degree(product));
        };
        return popularity == 0
                ? liking
                : liking * StrictMath.pow(1 + user.model().sales(product), popularity);
    }

    /** Estimates the total appeal of the open complements of the user's last purchase. */
    double appealOfChoices(User user, UniformRandomProvider random) {
        int at = user.lastPurchase();
        int degree = positive.degree(at);
        int stride = stride(degree);
        double total = 0;
        for (int i = random.nextInt(stride); i < degree; i += stride) {
            if (user.isOpen(positive.neighbour(at, i))) {
                total += appeal(user, positive.neighbour(at, i), positive.weight(at, i));
            }
        }
        return total * stride;
    }

    double chanceOfStrike(double linkWeight) {
        return prunesByWeight ? Math.min(1, pruning * linkWeight) : pruning;
    }
}
