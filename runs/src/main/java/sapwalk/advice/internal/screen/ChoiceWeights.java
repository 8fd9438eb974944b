package sapwalk.advice.internal.screen;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.internal.RandomStream;
import sapwalk.model.User;
import sapwalk.model.internal.choice.RunningTotals;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sapwalk.products.Products;

/** A segment's rules, as far as screening needs them to tell how likely a detour is. */
final class ChoiceWeights {
    /** Of a hub's complements no more than these are looked at, evenly spread. */
    private static final int SAMPLE = 24;

    private final Layer positive;
    private final Products products;
    private final int segment;
    private final WalkKeys.Preference preference;
    private final double popularity;
    private final double browsing;
    private final double pruning;
    private final boolean prunesByWeight;

    /** The products' appeal, to sample what browsing offers; null where nobody browses. */
    private final @Nullable RunningTotals catalogue;

    ChoiceWeights(Problem problem, int segment, SignedNetwork network) {
        Parameters rules = problem.parameters().segments().get(segment).appliedTo(problem.parameters());
        this.segment = segment;
        positive = network.positive();
        products = problem.products();
        preference = rules.get(WalkKeys.PREFERENCE);
        popularity = rules.get(MarketKeys.POPULARITY);
        browsing = rules.get(WalkKeys.BROWSING);
        pruning = rules.get(WalkKeys.PRUNING_PROBABILITY);
        prunesByWeight = rules.get(WalkKeys.PRUNING_BY_WEIGHT);
        catalogue = browsing == 0
                ? null
                : RunningTotals.of(IntStream.range(0, network.nodes())
                        .mapToDouble(this::appeal)
                        .toArray());
    }

    /** Returns the step at which to go through so many products, to look at a sample of them. */
    static int stride(int products) {
        return 1 + products / SAMPLE;
    }

    boolean browses() {
        return catalogue != null;
    }

    double appeal(int product) {
        return products.appeal(segment, product);
    }

    /** Returns what a link of this weight adds to a product's weight in the draw of the next wish. */
    double pullOfLink(User user, int product, double linkWeight) {
        double liking = switch (preference) {
            case UNIFORM -> 1;
            case WEIGHT -> linkWeight;
            case DEGREE -> Math.max(1, positive.degree(product));
        };
        return liking * appeal(product) * fame(user, product);
    }

    /** Returns the weight that a product has in that draw without any link. */
    double pullOfBrowsing(User user, int product) {
        return browsing * appeal(product) * fame(user, product);
    }

    private double fame(User user, int product) {
        return popularity == 0 ? 1 : StrictMath.pow(1 + user.model().sales(product), popularity);
    }

    /** Estimates the total weight of what the user may wish for next. */
    double pullOfChoices(User user, RandomStream random) {
        int at = user.lastPurchase();
        int degree = positive.degree(at);
        int stride = stride(degree);
        double total = 0;
        for (int i = random.nextInt(stride); i < degree; i += stride) {
            if (user.mayWishFor(positive.neighbour(at, i))) {
                total += pullOfLink(user, positive.neighbour(at, i), positive.weight(at, i));
            }
        }
        return total * stride + pullOfCatalogue(user, random);
    }

    private double pullOfCatalogue(User user, RandomStream random) {
        if (catalogue == null || catalogue.total() == 0) {
            return 0;
        }
        int looks = SAMPLE / 4;
        double total = 0;
        for (int look = 0; look < looks; look++) {
            int product = catalogue.draw(random);
            total += product != user.lastPurchase() && user.mayWishFor(product) ? fame(user, product) : 0;
        }
        return browsing * catalogue.total() * total / looks;
    }

    double chanceOfStrike(double linkWeight) {
        return prunesByWeight ? Math.min(1, pruning * linkWeight) : pruning;
    }
}
