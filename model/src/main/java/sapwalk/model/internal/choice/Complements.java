package sapwalk.model.internal.choice;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.model.internal.shop.Popularity;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;
import sapwalk.params.WalkKeys;

/** Weighs the complements of a purchase: preference × appeal × popularity. An index is a place in the positive row. */
final class Complements {
    private final Layer positive;
    private final boolean byWeight;
    private final @Nullable Popularity popularity;

    /** By node: its appeal, times its degree where users prefer that. */
    private final double[] liking;

    /** By node, made when first bought. Popularity leaves no weights fixed. */
    private final @Nullable FixedWeights[] fixed;

    private final RunningTotals listed;

    Complements(Taste taste, @Nullable Popularity popularity) {
        WalkKeys.Preference preference = taste.parameters.get(WalkKeys.PREFERENCE);
        positive = taste.network.positive();
        byWeight = preference == WalkKeys.Preference.WEIGHT;
        this.popularity = popularity;
        liking = new double[taste.network.nodes()];
        Arrays.setAll(
                liking,
                node -> taste.appeal(node) * (preference == WalkKeys.Preference.DEGREE ? positive.degree(node) : 1));
        fixed = new FixedWeights[popularity == null ? liking.length : 0];
        listed = new RunningTotals(positive.maxDegree());
    }

    int product(int at, int index) {
        return positive.neighbour(at, index);
    }

    /** Weighs all complements, wished for or not. Good until the next call. */
    Weights all(int at) {
        if (popularity != null) {
            return listAll(at, popularity);
        }
        FixedWeights weights = fixed[at];
        return weights != null ? weights : fix(at);
    }

    /** Weighs the complements that the user may wish for, whose view must be ready. Good until the next call. */
    Weights wishable(Shopper shopper) {
        int at = shopper.lastPurchase();
        int degree = positive.degree(at);
        double[] totals = listed.resize(degree);
        double total = 0;
        for (int i = 0; i < degree; i++) {
            int product = product(at, i);
            if (shopper.mayWishForReadied(product)) {
                total += fixedWeight(at, i) * (popularity == null ? 1 : popularity.of(product));
            }
            totals[i] = total;
        }
        return listed;
    }

    private Weights listAll(int at, Popularity pull) {
        int degree = positive.degree(at);
        double[] totals = listed.resize(degree);
        double total = 0;
        for (int i = 0; i < degree; i++) {
            total += fixedWeight(at, i) * pull.of(product(at, i));
            totals[i] = total;
        }
        return listed;
    }

    private FixedWeights fix(int at) {
        FixedWeights weights = new FixedWeights(positive.degree(at), i -> fixedWeight(at, i));
        fixed[at] = weights;
        return weights;
    }

    private double fixedWeight(int at, int i) {
        return byWeight ? positive.weight(at, i) * liking[product(at, i)] : liking[product(at, i)];
    }
}
