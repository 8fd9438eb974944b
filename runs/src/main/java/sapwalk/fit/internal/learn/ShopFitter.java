package sapwalk.fit.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.LinkRule;
import sapwalk.fit.internal.shop.LinkWeights;
import sapwalk.fit.internal.shop.Shop;

/** A shop with a fixed number of segments, as it is brought closer to the training baskets. */
final class ShopFitter {
    private final TrainingBaskets training;
    private final Memberships memberships;
    private Shop shop;
    private Shrinkage shrinkage;
    private @Nullable SegmentCounts counts;

    ShopFitter(TrainingBaskets training, Shop shop, Shrinkage shrinkage) {
        this.training = training;
        this.shop = shop;
        this.shrinkage = shrinkage;
        memberships = new Memberships(training.baskets().count(), shop.segments());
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

    /** Chooses the shrinkage of appeal, after {@link #improve}. */
    void tuneAppeal(HeldOutScorer scorer) {
        SegmentCounts last = requireNonNull(counts);
        shrinkage = shrinkage.withAppeal(scorer.first(Shrinkage.APPEALS, 0, last::shop));
        adopt(last);
    }

    /** Weighs every candidate pair under the present shop, after {@link #improve}. */
    Evidence evidence() {
        return training.evidence(shop, memberships);
    }

    void tuneLinks(Evidence evidence, HeldOutScorer scorer) {
        double damping = shrinkage.links().damping();
        double level =
                scorer.first(LinkRule.LEVELS, HeldOutScorer.CLEARLY, l -> linked(evidence, new LinkRule(l, damping)));
        double best = scorer.first(LinkRule.DAMPINGS, 0, d -> linked(evidence, new LinkRule(level, d)));
        List<LinkRule> presentOrBest = List.of(new LinkRule(level, damping), new LinkRule(level, best));
        shrinkage = shrinkage.with(scorer.first(presentOrBest, HeldOutScorer.CLEARLY, rule -> linked(evidence, rule)));
    }

    void link(Evidence evidence) {
        shop = linked(evidence, shrinkage.links());
        training.redrawOrders(shop);
    }

    /** Returns a new fitting that starts from this shop with other links. */
    ShopFitter with(LinkWeights links) {
        Shop other = shop.with(links);
        training.mixOrders(other);
        return new ShopFitter(training, other, shrinkage);
    }

    private Shop linked(Evidence evidence, LinkRule rule) {
        return shop.with(rule.links(evidence, shop.links()));
    }

    private void adopt(SegmentCounts sums) {
        shop = sums.shop(shrinkage.appeal());
        memberships.appealIsFrom(sums, shrinkage.appeal());
    }
}
