package sapwalk.model.internal.choice;

import java.util.function.IntToDoubleFunction;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;

/** Draws the first product in proportion to a weight, such as its appeal. */
final class WeightedStart implements Draw {
    private final CatalogueDraw catalogue;
    private final Shelves shelves;
    private final boolean sharesView;
    private long foundNothingAtRefill = -1;

    WeightedStart(SegmentChoices taste, IntToDoubleFunction weights) {
        catalogue = new CatalogueDraw(taste, weights, null);
        shelves = taste.shelves;
        sharesView = taste.sharesView();
    }

    @Override
    public int wish(Shopper shopper) {
        for (int guesses = 0; guesses < GUESSES && catalogue.totalOfGuesses() > 0; guesses++) {
            int guess = catalogue.guess(shopper.random());
            if (shopper.mayWishFor(guess)) {
                return guess;
            }
        }
        int wish = Shopper.NONE;
        while (wish == Shopper.NONE && foundNothingAtRefill != shelves.refills() && catalogue.totalLeft() > 0) {
            wish = catalogue.tryOne(shopper);
        }
        catalogue.putBack();
        // Without this, each newcomer to an emptied shared view would try every product.
        if (wish == Shopper.NONE && sharesView) {
            foundNothingAtRefill = shelves.refills();
        }
        return wish;
    }
}
