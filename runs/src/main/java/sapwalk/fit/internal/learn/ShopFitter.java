package sapwalk.fit.internal.learn;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.LinkRule;
import sapwalk.fit.internal.shop.Score;
import sapwalk.fit.internal.shop.Shop;

/** Brings a shop with a fixed number of segments closer to the training baskets, step by step. */
final class ShopFitter {
    private static final int MIXING_PASSES = 4;

    private final TrainingBaskets training;
    private final Memberships memberships;
    private Shop shop;
    private Shrinkage shrinkage;
    private @Nullable SegmentCounts counts;

    ShopFitter(TrainingBaskets training, Shop shop, Shrinkage shrinkage) {
        this.training = training;
        this.shop = shop;
        this.shrinkage = shrinkage;
        memberships = new Memberships(training.baskets().merged().count(), shop);
    }

    Shop shop() {
        return shop;
    }

    Shrinkage shrinkage() {
        return shrinkage;
    }

    /** Refits shares, appeal and stopping to the present links, by passes of EM. */
    ShopFitter improve(int passes) {
        for (int pass = 0; pass < passes; pass++) {
            counts = training.counts(shop, memberships);
            adopt(counts);
        }
        return this;
    }

    /** Chooses the shrinkage of appeal, after {@link #improve}, and returns the score that it gives. */
    Score tuneAppeal(HeldOutScorer scorer) {
        if (shop.segments() == 1) {
            return scorer.score(shop);
        }
        SegmentCounts last = requireNonNull(counts);
        var appeals = scorer.options(Shrinkage.APPEALS, last::shop);
        shrinkage = shrinkage.withAppeal(appeals.bestNear(shrinkage.appeal()));
        adopt(last);
        return appeals.score(shrinkage.appeal());
    }

    /** Weighs every candidate pair under the present shop, after {@link #improve}. */
    Evidence evidence() {
        return training.evidence(shop, memberships);
    }

    void tuneLinks(Evidence evidence, HeldOutScorer scorer) {
        LinkRule present = shrinkage.links();
        var levels = scorer.options(LinkRule.LEVELS, tried -> linked(evidence, new LinkRule(tried, present.damping())));
        double level = levels.firstAsGoodAs(levels.bestNear(present.level()));
        var dampings = scorer.options(LinkRule.DAMPINGS, tried -> linked(evidence, new LinkRule(level, tried)));
        double best = dampings.bestNear(present.damping());
        double usual = LinkRule.STRICT.damping();
        // Damping understates sure links, so it must then prove itself. Doubtful links need whatever predicts best.
        double damping = level > 0 || dampings.isClearlyBetter(best, usual) ? best : usual;
        shrinkage = shrinkage.with(new LinkRule(level, damping));
    }

    ShopFitter link(Evidence evidence) {
        shop = linked(evidence, shrinkage.links());
        training.redrawOrders(shop, memberships);
        return this;
    }

    /** Redraws unknown orders until little is left of those that another shop made likely. */
    ShopFitter mixOrders() {
        for (int pass = 0; pass < MIXING_PASSES; pass++) {
            training.redrawOrders(shop, memberships);
        }
        return this;
    }

    private Shop linked(Evidence evidence, LinkRule rule) {
        return shop.with(rule.links(evidence, shop.links()));
    }

    private void adopt(SegmentCounts sums) {
        shop = sums.shop(shrinkage.appeal());
        memberships.appealIsFrom(sums, shrinkage.appeal());
    }
}
