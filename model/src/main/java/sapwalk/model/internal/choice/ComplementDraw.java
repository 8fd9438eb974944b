package sapwalk.model.internal.choice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.model.internal.shop.Popularity;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;
import sapwalk.params.WalkKeys;

/** Weighs the complements of a purchase, by preference × appeal × popularity, and draws among them. */
final class ComplementDraw {
    private final Layer positive;
    private final boolean byWeight;
    private final @Nullable Popularity popularity;

    /** By node: its appeal, times its degree where users prefer that. */
    private final double[] liking;

    /** Whether popularity is the only weight. */
    private final boolean even;

    /** The weights of each node's complements. With popularity they change, and are listed at each step instead. */
    private final FixedWeights fixed;

    private final RunningTotals listed;

    /** The places, in a positive row, of the complements that the user may wish for. */
    private final long[] wishable;

    ComplementDraw(SegmentChoices taste, @Nullable Popularity popularity) {
        WalkKeys.Preference preference = taste.parameters.get(WalkKeys.PREFERENCE);
        positive = taste.network.positive();
        byWeight = preference == WalkKeys.Preference.WEIGHT;
        this.popularity = popularity;
        liking = new double[taste.network.nodes()];
        Arrays.setAll(
                liking,
                node -> taste.wishWeight(node)
                        * (preference == WalkKeys.Preference.DEGREE ? positive.degree(node) : 1));
        even = !byWeight && Arrays.stream(liking).allMatch(weight -> weight == 1);
        fixed = new FixedWeights(popularity == null ? liking.length : 0, this::fixedWeights);
        listed = new RunningTotals(positive.maxDegree());
        wishable = new long[positive.maxDegree()];
    }

    /** Weighs all complements, wished for or not, and returns their total. */
    double weighAll(int at) {
        return popularity == null ? fixed.total(at) : listAll(at, popularity);
    }

    /** Returns the complement that 64 random bits pick from those that were {@linkplain #weighAll weighed}. */
    int guess(int at, long number) {
        return positive.neighbour(
                at, popularity == null ? fixed.indexOf(at, positive.degree(at), number) : listed.indexOf(number));
    }

    /** Weighs the complements that the user may wish for, and returns their total. The view must be ready. */
    double weighWishable(Shopper shopper) {
        int at = shopper.lastPurchase();
        int count = shopper.listWishable(positive, at, wishable);
        double[] totals = listed.resize(count);
        double total = 0;
        for (int i = 0; i < count; i++) {
            int place = (int) wishable[i];
            double weight = fixedWeight(at, place);
            total += popularity == null ? weight : weight * popularity.of(positive.neighbour(at, place));
            totals[i] = total;
        }
        return total;
    }

    /** Draws one of the complements that the user {@linkplain #weighWishable may wish for}. */
    int drawWishable(Shopper shopper) {
        return positive.neighbour(shopper.lastPurchase(), (int) wishable[listed.draw(shopper.random())]);
    }

    private double listAll(int at, Popularity pull) {
        int degree = positive.degree(at);
        double[] totals = listed.resize(degree);
        double total = 0;
        for (int i = 0; i < degree; i++) {
            double weight = pull.of(positive.neighbour(at, i));
            total += even ? weight : fixedWeight(at, i) * weight;
            totals[i] = total;
        }
        return total;
    }

    private double[] fixedWeights(int at) {
        double[] weights = new double[positive.degree(at)];
        Arrays.setAll(weights, i -> fixedWeight(at, i));
        return weights;
    }

    private double fixedWeight(int at, int i) {
        double weight = liking[positive.neighbour(at, i)];
        return byWeight ? positive.weight(at, i) * weight : weight;
    }
}
