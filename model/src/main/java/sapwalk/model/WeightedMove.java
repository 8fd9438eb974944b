package sapwalk.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import sapwalk.network.Layer;
import sapwalk.params.WalkKeys;

/** Moves to an open complement in proportion to preference × (1 + units sold) ^ popularity. */
final class WeightedMove implements MoveRule {
    private static final int GUESSES = 4;

    private final Layer positive;
    private final WalkKeys.Preference preference;
    private final double popularity;
    private final double[] totals;
    private final DoubleArrayList appealBySales = new DoubleArrayList();

    WeightedMove(Layer positive, WalkKeys.Preference preference, double popularity) {
        this.positive = positive;
        this.preference = preference;
        this.popularity = popularity;
        totals = new double[positive.maxDegree()];
    }

    @Override
    public int next(User user) {
        int at = user.lastPurchase();
        int degree = positive.degree(at);
        if (degree == 0) {
            return User.NONE;
        }
        user.readyView();
        // Asking a compact view costs more than a weight does, so first guess among all complements.
        weigh(user, false);
        for (int guess = 0; guess < GUESSES; guess++) {
            int complement = positive.neighbour(at, RunningTotals.draw(totals, degree, user.random()));
            if (user.isOpenReadied(complement)) {
                return complement;
            }
        }
        return weigh(user, true) == 0
                ? User.NONE
                : positive.neighbour(at, RunningTotals.draw(totals, degree, user.random()));
    }

    private double weigh(User user, boolean openOnly) {
        int at = user.lastPurchase();
        double total = 0;
        for (int i = 0; i < positive.degree(at); i++) {
            int complement = positive.neighbour(at, i);
            if (!openOnly || user.isOpenReadied(complement)) {
                total += preference(at, i)
                        * (popularity == 0 ? 1 : appeal(user.model().sales(complement)));
            }
            totals[i] = total;
        }
        return total;
    }

    private double preference(int at, int i) {
        return switch (preference) {
            case UNIFORM -> 1;
            case WEIGHT -> positive.weight(at, i);
            case DEGREE -> positive.degree(positive.neighbour(at, i));
        };
    }

    private double appeal(int sales) {
        while (appealBySales.size() <= sales) {
            appealBySales.add(StrictMath.pow(1 + appealBySales.size(), popularity));
        }
        return appealBySales.getDouble(sales);
    }
}
