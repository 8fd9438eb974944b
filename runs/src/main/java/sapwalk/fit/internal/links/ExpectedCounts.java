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
 * allowed for. One serves one thread.
 */
final class ExpectedCounts {
    /** A step follows at most this many links, evenly spaced, and each stands for those skipped. */
    private static final int FOLLOWED_LINKS = 24;

    /** By partner: straight after the product, the same in baskets whose pairs count, and at any later step in those. */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    record Row(float[] next, float[] countedNext, float[] later) {}

    private final Shop shop;
    private final CandidatePairs candidates;
    private final Baskets baskets;
    private final SegmentDraws draws;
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
        baskets = candidates.baskets();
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
            candidates.holders().forEach(product, basket -> follow(product, basket));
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
        Sums straight = counted ? next : nextInLarge;
        straight.open(segment, draws.rate(own + 1));
        double remaining = 0;
        for (int purchase = own + 1; counted && purchase < end; purchase++) {
            remaining += draws.rate(purchase);
        }
        later.open(segment, remaining);
        ViewChances.Loss fromLater = (other, lost) -> later.lose(other, lost * appeal[other]);
        ViewChances.Loss fromBoth = (other, lost) -> {
            fromLater.accept(other, lost);
            straight.lose(other, lost * appeal[other]);
        };

        chances.reset();
        for (int purchase = baskets.start(basket); purchase < own; purchase++) {
            buy(purchase, fromBoth);
        }
        for (int purchase = own + 1; counted && purchase + 1 < end; purchase++) {
            later.rate -= draws.rate(purchase);
            buy(purchase, fromLater);
            followLinks(purchase, appeal);
        }
    }

    private void buy(int purchase, ViewChances.Loss loss) {
        chances.strike(baskets.product(purchase), loss);
        chances.strikeSubstitutesOf(baskets.product(purchase), loss);
    }

    private void followLinks(int purchase, double[] appeal) {
        Layer complements = shop.links().complements();
        int last = baskets.product(purchase);
        int degree = complements.degree(last);
        int stride = 1 + (degree - 1) / FOLLOWED_LINKS;
        double rate = stride * draws.rate(purchase + 1);
        for (int i = purchase % stride; i < degree; i += stride) {
            int other = complements.neighbour(last, i);
            later.changes[other] += rate * appeal[other] * complements.weight(last, i) * chances.of(other);
        }
    }

    /** Expected purchases, as those of a shop with all in view and no links, and each product's departure from that. */
    private final class Sums {
        private final double[] rates = new double[shop.segments()];
        private final double[] changes = new double[shop.products()];

        /** The sum of the rates of the present basket's steps to come. */
        private double rate;

        /** Only the partners are read, so only they need clearing. */
        void clear(int[] partners) {
            Arrays.fill(rates, 0);
            for (int partner : partners) {
                changes[partner] = 0;
            }
        }

        void open(int segment, double stepsRate) {
            rate = stepsRate;
            rates[segment] += stepsRate;
        }

        void lose(int product, double appeal) {
            changes[product] -= rate * appeal;
        }

        float of(int product) {
            return (float) Math.max(0, Vectors.dot(rates, shop.appeal(product)) + changes[product]);
        }
    }
}
