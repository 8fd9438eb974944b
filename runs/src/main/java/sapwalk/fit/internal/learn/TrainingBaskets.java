package sapwalk.fit.internal.learn;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.links.CandidatePairs;
import sapwalk.fit.internal.links.Evidence;
import sapwalk.fit.internal.links.SegmentDraws;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.OrderSampler;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.internal.RandomStream;

/** Passes over the baskets that a shop is learnt from. Where their order is unknown, it keeps drawing likely ones. */
final class TrainingBaskets {
    private static final int MOST_BLOCKS = 16;
    private static final int MIXING_PASSES = 4;

    /** With this many purchases of each product in a block, adding up the blocks costs little beside filling them. */
    private static final int BLOCK_SALES = 12;

    private final Baskets baskets;
    private final boolean ordered;
    private final long seed;
    private final Workers workers;
    private final int largestBasket;
    private final int blocks;
    private @Nullable CandidatePairs candidates;
    private int passes;

    TrainingBaskets(Baskets given, boolean ordered, long seed, Workers workers) {
        baskets = ordered ? given : given.select(basket -> true);
        this.ordered = ordered;
        this.seed = seed;
        this.workers = workers;
        largestBasket =
                IntStream.range(0, baskets.count()).map(baskets::size).max().orElse(1);
        int affordable = baskets.purchases() / baskets.products() / BLOCK_SALES;
        blocks = Integer.highestOneBit(Math.max(2, Math.min(MOST_BLOCKS, affordable)));
    }

    Baskets baskets() {
        return baskets;
    }

    /** Sums over fixed blocks of baskets and then over the blocks in order, which rounds alike on any threads. */
    SegmentCounts counts(Shop shop, Memberships memberships) {
        SegmentCounts total = new SegmentCounts(shop, largestBasket);
        SegmentCounts[] parts = new SegmentCounts[Math.min(blocks, workers.threads())];
        for (int done = 0; done < blocks; done += parts.length) {
            int first = done;
            int wave = Math.min(parts.length, blocks - done);
            workers.forEach(wave, () -> new BasketLikelihood(shop), (likelihood, part) -> {
                if (first == 0) {
                    parts[part] = new SegmentCounts(shop, largestBasket);
                }
                for (int basket = start(first + part); basket < start(first + part + 1); basket++) {
                    int[] products = baskets.get(basket);
                    likelihood.follow(products);
                    parts[part].add(products, memberships.update(basket, products, likelihood), likelihood);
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
            candidates = new CandidatePairs(baskets, ordered, workers);
        }
        redrawOrders(shop);
        SegmentDraws draws = new SegmentDraws(baskets);
        int pass = passes++;
        workers.forEach(
                baskets.count(),
                () -> new BasketLikelihood(shop),
                (likelihood, basket) -> draws.draw(
                        basket, memberships.of(basket), likelihood.follow(baskets.get(basket)), random(pass, basket)));
        return new Evidence(shop, candidates, draws, workers);
    }

    /** Redraws the orders until little is left of those that another shop made likely. */
    void mixOrders(Shop shop) {
        for (int pass = 0; pass < MIXING_PASSES; pass++) {
            redrawOrders(shop);
        }
    }

    /** Does nothing if the order is known. */
    void redrawOrders(Shop shop) {
        if (!ordered) {
            int pass = passes++;
            workers.forEach(
                    baskets.count(),
                    () -> new OrderSampler(shop),
                    (orders, basket) ->
                            baskets.reorder(basket, orders.redraw(baskets.get(basket), random(pass, basket))));
        }
    }

    private int start(int block) {
        return (int) ((long) baskets.count() * block / blocks);
    }

    private RandomStream random(int pass, int basket) {
        RandomStream random = new RandomStream();
        random.moveTo(RandomStream.child(seed, pass), basket);
        return random;
    }
}
