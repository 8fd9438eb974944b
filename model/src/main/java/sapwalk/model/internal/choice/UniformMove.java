package sapwalk.model.internal.choice;

import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.Layer;

/** The paper's move: to any open complement of the last purchase, each as likely as the next. */
final class UniformMove implements Draw {
    private final Layer positive;
    private final long[] open;

    /** The second guess, read early so that it is in the cache if the first fails. */
    @SuppressWarnings("unused")
    private int fetched;

    UniformMove(Layer positive) {
        this.positive = positive;
        open = new long[positive.maxDegree()];
    }

    @Override
    public int wish(Shopper shopper) {
        int at = shopper.lastPurchase();
        int degree = positive.degree(at);
        if (degree == 0) {
            return Shopper.NONE;
        }
        int guess = positive.neighbour(at, shopper.random().nextInt(degree));
        fetched = positive.neighbour(at, shopper.random().peekInt(degree));
        shopper.view().ready();
        for (int guesses = 1; !shopper.mayWishForReadied(guess); guesses++) {
            if (guesses == GUESSES) {
                return drawFromList(shopper, at);
            }
            guess = positive.neighbour(at, shopper.random().nextInt(degree));
        }
        return guess;
    }

    private int drawFromList(Shopper shopper, int at) {
        int count = shopper.listWishable(positive, at, open);
        return count == 0
                ? Shopper.NONE
                : positive.neighbour(at, (int) open[shopper.random().nextInt(count)]);
    }
}
