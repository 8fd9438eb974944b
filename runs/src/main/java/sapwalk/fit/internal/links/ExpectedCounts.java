package sapwalk.fit.internal.links;

import java.util.Arrays;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.shop.Vectors;
import sapwalk.fit.internal.shop.ViewChances;
import sapwalk.network.Layer;

/**
 * How often a shop expects each partner of a product to be bought after it, were the two not linked. It sums the
 * partner's chance over the real steps that followed the product, so segments, basket sizes and all other links are
 * allowed for. An instance serves one thread.
 */
final class ExpectedCounts {
    /** A step follows at most this many links, evenly spaced, and each stands for those skipped. */
    private static final int FOLLOWED_LINKS = 12;

    /** Expected purchases by partner: straight after the product, the same in baskets whose pairs are counted, and at any later step of those baskets. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(float[] next, float[] countedNext, float[] later) {}

    private final Shop shop;
    private final CandidatePairs candidates;
    private final Baskets baskets;
    private final SegmentDraws draws;

    /** By segment and then row of appeal. */
    private final double[][] appealBySegment;

    private final ViewChances chances;
    private final Sums next;
    private final Sums nextInLarge;
    private final Sums later;

    ExpectedCounts(Shop shop, double[][] appealBySegment, CandidatePairs candidates, SegmentDraws draws) {
        this.shop = shop;
        this.appealBySegment = appealBySegment;
        this.candidates = candidates;
        this.draws = draws;
        baskets = candidates.baskets().merged();
        chances = new ViewChances(shop);
        next = new Sums();
        nextInLarge = new Sums();
        later = new Sums();
    }

    Row of(int product) {
        int[] partners = candidates.row(product).partners();
        next.clear(partners);
        nextInLarge.clear(partners);
        later.clear(partners);
        if (partners.length > 0) {
            candidates.byProduct().forEach(product, basket -> follow(product, basket));
        }
        Row row = new Row(new float[partners.length], new float[partners.length], new float[partners.length]);
        for (int slot = 0; slot < partners.length; slot++) {
            row.countedNext[slot] = next.of(partners[slot]);
            row.next[slot] = row.countedNext[slot] + nextInLarge.of(partners[slot]);
            row.later[slot] = later.of(partners[slot]);
        }
        return row;
    }

    private void follow(int product, int basket) {
        boolean counted = candidates.countsPairsOf(basket);
        int end = baskets.start(basket + 1);
        int own = baskets.start(basket);
        while (baskets.product(own) != product) {
            own++;
        }
        if (own + 1 == end || !(counted || candidates.ordered())) {
            return;
        }
        int segment = draws.segment(basket);
        double[] appeal = appealBySegment[segment];
        int weight = candidates.baskets().weight(basket);
        Sums straight = counted ? next : nextInLarge;
        double nextRate = weight * draws.rate(own + 1);
        double laterRate = 0;
        for (int purchase = own + 1; counted && purchase < end; purchase++) {
            laterRate += weight * draws.rate(purchase);
        }
        straight.rates[segment] += nextRate;
        later.rates[segment] += laterRate;

        chances.reset();
        for (int purchase = baskets.start(basket); purchase < own; purchase++) {
            int losses = chances.buy(baskets.product(purchase));
            straight.lose(losses, nextRate, appeal);
            later.lose(losses, laterRate, appeal);
        }
        for (int purchase = own + 1; counted && purchase + 1 < end; purchase++) {
            laterRate -= weight * draws.rate(purchase);
            later.lose(chances.buy(baskets.product(purchase)), laterRate, appeal);
            followLinks(purchase, weight, appeal);
        }
    }

    private void followLinks(int purchase, int weight, double[] appeal) {
        Layer complements = shop.links().complements();
        int last = baskets.product(purchase);
        int degree = complements.degree(last);
        int stride = 1 + (degree - 1) / FOLLOWED_LINKS;
        double rate = weight * stride * draws.rate(purchase + 1);
        for (int i = purchase % stride; i < degree; i += stride) {
            int other = complements.neighbour(last, i);
            later.changes[other] +=
                    rate * appeal[shop.rows().of(other)] * complements.weight(last, i) * chances.of(other);
        }
    }

    /** Expected purchases, as those of a shop with all in view and no links, and each product's departure from that. */
    private final class Sums {
        private final double[] rates = new double[shop.segments()];
        private final double[] changes = new double[shop.products()];

        /** Only the partners are read, so only they need clearing. */
        void clear(int[] partners) {
            Arrays.fill(rates, 0);
            for (int partner : partners) {
                changes[partner] = 0;
            }
        }

        /** Takes off what the last purchase ruled out, from steps whose rates have this sum. */
        void lose(int losses, double rate, double[] appeal) {
            for (int i = 0; i < losses; i++) {
                int product = chances.lostProduct(i);
                changes[product] -=
                        rate * chances.lostChance(i) * appeal[shop.rows().of(product)];
            }
        }

        float of(int product) {
            return (float) Math.max(0, Vectors.dot(rates, shop.appeal(product)) + changes[product]);
        }
    }
}
