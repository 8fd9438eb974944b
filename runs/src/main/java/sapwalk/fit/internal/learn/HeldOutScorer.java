package sapwalk.fit.internal.learn;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;

/** Chooses among shops by baskets that they were not fitted to. */
record HeldOutScorer(WeightedBaskets baskets, boolean ordered, Workers workers) {
    /** More segments or looser links must gain this many standard errors. */
    static final double CLEARLY = 2;

    Score score(Shop shop) {
        return Score.of(shop, baskets, ordered, workers);
    }

    /** Takes the values of a setting, from the most cautious on, and the shop that a value gives. */
    Options options(List<Double> values, Function<Double, Shop> shop) {
        return new Options(values, shop.andThen(this::score));
    }

    /** The values of a setting. A value is scored only if a search reaches it, and only once. */
    static final class Options {
        private final List<Double> values;
        private final Function<Double, Score> scoring;
        private final Map<Double, Score> scores = new HashMap<>();

        private Options(List<Double> values, Function<Double, Score> scoring) {
            this.values = values;
            this.scoring = scoring;
        }

        /** Climbs from a value to the best score, first forwards and then back, so that ties go to the cautious. */
        double bestNear(double start) {
            int best = values.indexOf(start);
            while (best + 1 < values.size() && mean(best + 1) >= mean(best)) {
                best++;
            }
            while (best > 0 && mean(best - 1) >= mean(best)) {
                best--;
            }
            return values.get(best);
        }

        /** Goes back from a value for as long as that is not clearly worse. */
        double firstAsGoodAs(double best) {
            int first = values.indexOf(best);
            while (first > 0 && !isClearlyBetter(best, values.get(first - 1))) {
                first--;
            }
            return values.get(first);
        }

        boolean isClearlyBetter(double value, double other) {
            return score(value).beats(score(other), CLEARLY);
        }

        private double mean(int index) {
            return score(values.get(index)).mean();
        }

        Score score(double value) {
            return scores.computeIfAbsent(value, scoring);
        }
    }
}
