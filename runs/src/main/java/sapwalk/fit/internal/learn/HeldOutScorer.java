package sapwalk.fit.internal.learn;

import java.util.List;
import java.util.function.Function;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;

/** Chooses among shops by baskets that they were not fitted to. */
record HeldOutScorer(Baskets baskets, boolean ordered, Workers workers) {
    /** More segments or looser links must gain this many standard errors. */
    static final double CLEARLY = 2;

    Score score(Shop shop) {
        return Score.of(shop, baskets, ordered, workers);
    }

    /** Returns the first of the options whose shop is within so many errors of the best. */
    <T> T first(List<T> options, double errors, Function<T, Shop> shop) {
        List<Score> scores = options.stream().map(shop).map(this::score).toList();
        Score best = scores.stream().reduce(HeldOutScorer::better).orElseThrow();
        int chosen = 0;
        while (best.beats(scores.get(chosen), errors)) {
            chosen++;
        }
        return options.get(chosen);
    }

    static Score better(Score one, Score other) {
        return other.mean() > one.mean() ? other : one;
    }
}
