package sapwalk.fit.internal.baskets;

import java.util.BitSet;
import sapwalk.internal.RandomStream;

/** Baskets to learn from, and others that are held out to judge the result. */
public record Split(Baskets training, Baskets heldOut) {
    /** Holds out one basket in so many, rounded down, at random. */
    public static Split random(Baskets baskets, int oneIn, long seed) {
        RandomStream random = new RandomStream();
        random.moveTo(RandomStream.root(seed), oneIn);
        BitSet held = new BitSet();
        int wanted = baskets.count() / oneIn;
        for (int basket = 0; basket < baskets.count(); basket++) {
            if (random.nextInt(baskets.count() - basket) < wanted) {
                held.set(basket);
                wanted--;
            }
        }
        return new Split(baskets.select(basket -> !held.get(basket)), baskets.select(held::get));
    }
}
