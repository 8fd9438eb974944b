package sapwalk.fit.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;

/**
 * A fitted shop, with the grounds for it.
 *
 * @param evidence what its links were made from
 * @param scores on the test baskets
 */
public record LearningResult(Shop shop, Shrinkage shrinkage, Evidence evidence, Map<ScoredModel, Score> scores) {
    public Score score(ScoredModel stage) {
        return requireNonNull(scores.get(stage));
    }

    /** Returns what a stage adds to the one before. */
    public Score gain(ScoredModel stage) {
        return score(stage).minus(score(stage.before()));
    }

    /** Returns what the whole shop adds to popularity. */
    public Score gain() {
        return score(ScoredModel.SUBSTITUTES).minus(score(ScoredModel.POPULARITY));
    }
}
