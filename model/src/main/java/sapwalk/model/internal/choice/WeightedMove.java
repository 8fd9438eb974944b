package sapwalk.model.internal.choice;

import sapwalk.model.internal.shop.Shopper;

/** Moves to a complement in proportion to its weight. */
final class WeightedMove implements Draw {
    private final Complements complements;

    WeightedMove(Complements complements) {
        this.complements = complements;
    }

    @Override
    public int wish(Shopper shopper) {
        int at = shopper.lastPurchase();
        Weights all = complements.all(at);
        if (all.total() == 0) {
            return Shopper.NONE;
        }
        int guess = complements.product(at, all.draw(shopper.random()));
        shopper.view().ready();
        for (int guesses = 1; !shopper.mayWishForReadied(guess); guesses++) {
            if (guesses == GUESSES) {
                Weights wishable = complements.wishable(shopper);
                return wishable.total() == 0 ? Shopper.NONE : complements.product(at, wishable.draw(shopper.random()));
            }
            guess = complements.product(at, all.draw(shopper.random()));
        }
        return guess;
    }
}
