package sapwalk.fit.internal.learn;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.fit.internal.links.CandidatePairs;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.SegmentDraws;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.OrderSampler;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.internal.RandomStream;

/** The baskets that a shop is learnt from, and the passes over them. Unknown orders are filled in by drawing. */
final class TrainingBaskets {
    private static final int MOST_BLOCKS = 16;

    /** With this many purchases for each row of appeal in a block, adding up blocks costs little beside filling them. */
    private static final int BLOCK_SALES = 40;

    /** Nor does handing a block to a thread, with this many purchases. */
    private static final int BLOCK_PURCHASES = 10_000;

    private final WeightedBaskets weighted;
    private final Baskets baskets;
    private final boolean ordered;
    private final long seed;
    private final Workers workers;
    private final int largestBasket;
    private @Nullable CandidatePairs candidates;
    private int passes;

    TrainingBaskets(Baskets given, boolean ordered, long seed, Workers workers) {
        weighted = new WeightedBaskets(given, ordered);
        baskets = weighted.merged();
        this.ordered = ordered;
        this.seed = seed;
        this.workers = workers;
        largestBasket =
                IntStream.range(0, baskets.count()).map(baskets::size).max().orElse(1);
    }

    WeightedBaskets baskets() {
        return weighted;
    }

    /** Sums over fixed blocks of baskets and then over the blocks in order, which rounds alike on any threads. */
    SegmentCounts counts(Shop shop, Memberships memberships) {
        int affordable = baskets.purchases()
                / Math.max(BLOCK_PURCHASES, BLOCK_SALES * shop.rows().count());
        int blocks = Integer.highestOneBit(Math.max(2, Math.min(MOST_BLOCKS, affordable)));
        SegmentCounts total = new SegmentCounts(shop, largestBasket);
        SegmentCounts[] parts = new SegmentCounts[Math.min(blocks, workers.threads())];
        for (int done = 0; done < blocks; done += parts.length) {
            int first = done;
            int wave = Math.min(parts.length, blocks - done);
            workers.forEach(wave, () -> new BasketLikelihood(shop), (likelihood, part) -> {
                if (first == 0) {
                    parts[part] = new SegmentCounts(shop, largestBasket);
                }
                int end = start(first + part + 1, blocks);
                for (int basket = start(first + part, blocks); basket < end; basket++) {
                    int[] products = baskets.get(basket);
                    memberships.update(basket, products, shop, likelihood);
                    parts[part].add(products, weighted.weight(basket), likelihood);
                }
            });
            for (int part = 0; part < wave; part++) {
                total.take(parts[part]);
            }
        }
        return total;
    }

    Evidence evidence(Shop shop, Memberships memberships) {
        if (candidates == null) {
            candidates = new CandidatePairs(weighted, shop.rows(), ordered, workers);
        }
        SegmentDraws draws = new SegmentDraws(baskets);
        int pass = passes++;
        workers.forEach(
                baskets.count(),
                () -> new BasketLikelihood(shop),
                (likelihood, basket) ->
                        draws.set(basket, memberships.drawSegment(basket, random(pass, basket)), likelihood));
        return new Evidence(shop, candidates, draws, workers);
    }

    /** Moves each basket's order towards those that the shop makes likely, unless the order is known. */
    void redrawOrders(Shop shop, Memberships memberships) {
        if (!ordered) {
            int pass = passes++;
            workers.forEach(baskets.count(), () -> new OrderSampler(shop), (orders, basket) -> {
                if (baskets.size(basket) > 1) {
                    RandomStream random = random(pass, basket);
                    int segment = memberships.drawSegment(basket, random);
                    baskets.reorder(basket, orders.redraw(baskets.get(basket), segment, random));
                }
            });
        }
    }

    private int start(int block, int blocks) {
        return (int) ((long) baskets.count() * block / blocks);
    }

    private RandomStream random(int pass, int basket) {
        RandomStream random = new RandomStream();
        random.moveTo(RandomStream.child(seed, pass), basket);
        return random;
    }
}
