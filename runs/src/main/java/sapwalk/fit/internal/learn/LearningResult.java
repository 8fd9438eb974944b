package sapwalk.fit.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;

/**
 * A fitted shop, with the grounds for it.
 *
 * @param evidence the counts that the shop's links were made from
 * @param scores on the test baskets
 */
public record LearningResult(Shop shop, Shrinkage shrinkage, Evidence evidence, Map<ScoredModel, Score> scores) {
    public Score score(ScoredModel model) {
        return requireNonNull(scores.get(model));
    }

    /** Returns what a model adds to the one before. */
    public Score gain(ScoredModel model) {
        return score(model).minus(score(model.before()));
    }

    /** Returns what the whole shop adds to popularity. */
    public Score gain() {
        return score(ScoredModel.SUBSTITUTES).minus(score(ScoredModel.POPULARITY));
    }
}
