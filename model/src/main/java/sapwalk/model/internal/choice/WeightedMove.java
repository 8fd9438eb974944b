package sapwalk.model.internal.choice;

import sapwalk.model.internal.shop.Shopper;

/** Moves to a complement in proportion to its weight. */
final class WeightedMove implements Draw {
    private final ComplementDraw complements;

    WeightedMove(ComplementDraw complements) {
        this.complements = complements;
    }

    @Override
    public int wish(Shopper shopper) {
        int at = shopper.lastPurchase();
        if (complements.weighAll(at) == 0) {
            return Shopper.NONE;
        }
        for (int guesses = 0; guesses < GUESSES; guesses++) {
            int guess = complements.guess(at, shopper.random().nextLong());
            shopper.view().ready();
            if (shopper.mayWishForReadied(guess)) {
                return guess;
            }
        }
        return complements.weighWishable(shopper) == 0 ? Shopper.NONE : complements.drawWishable(shopper);
    }
}
