package sapwalk.fit.internal.learn;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.LinkRule;
import sapwalk.fit.internal.shop.Links;
import sapwalk.fit.internal.shop.Shop;

/** A shop with a fixed number of segments, as it is brought closer to the training baskets. */
final class Fitting {
    private final Training training;
    private final Memberships memberships;
    private Shop shop;
    private Shrinkage shrinkage;
    private @Nullable Usage usage;

    Fitting(Training training, Shop shop, Shrinkage shrinkage) {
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
    Fitting improve(int passes) {
        for (int pass = 0; pass < passes; pass++) {
            usage = training.usage(shop, memberships);
            adopt(usage);
        }
        return this;
    }

    /** Chooses the shrinkage of appeal, after {@link #improve}. */
    void tuneAppeal(Judge judge) {
        Usage last = requireNonNull(usage);
        shrinkage = shrinkage.withAppeal(judge.first(Shrinkage.APPEALS, 0, last::shop));
        adopt(last);
    }

    /** Weighs every candidate pair under the present shop, after {@link #improve}. */
    Evidence evidence() {
        return training.evidence(shop, memberships);
    }

    void tuneLinks(Evidence evidence, Judge judge) {
        double damping = shrinkage.links().damping();
        double level = judge.first(LinkRule.LEVELS, Judge.CLEARLY, l -> linked(evidence, new LinkRule(l, damping)));
        double best = judge.first(LinkRule.DAMPINGS, 0, d -> linked(evidence, new LinkRule(level, d)));
        List<LinkRule> presentOrBest = List.of(new LinkRule(level, damping), new LinkRule(level, best));
        shrinkage = shrinkage.with(judge.first(presentOrBest, Judge.CLEARLY, rule -> linked(evidence, rule)));
    }

    void link(Evidence evidence) {
        shop = linked(evidence, shrinkage.links());
        training.redrawOrders(shop);
    }

    /** Returns a new fitting that starts from this shop with other links. */
    Fitting with(Links links) {
        Shop other = shop.with(links);
        training.mixOrders(other);
        return new Fitting(training, other, shrinkage);
    }

    private Shop linked(Evidence evidence, LinkRule rule) {
        return shop.with(rule.links(evidence, shop.links()));
    }

    private void adopt(Usage sums) {
        shop = sums.shop(shrinkage.appeal());
        memberships.appealIsFrom(sums, shrinkage.appeal());
    }
}
