package sapwalk.model.internal.choice;

import sapwalk.internal.RandomStream;
import sapwalk.model.internal.shop.Popularity;
import sapwalk.model.internal.shop.Shopper;

/**
 * Moves to any product j in proportion to appeal × (browsing + preference) × popularity. That is a mixture of two
 * draws, one among the complements and one from the whole catalogue, and neither goes through the catalogue.
 */
final class BrowsingMove implements Draw {
    private final double browsing;
    private final ComplementDraw complements;
    private final CatalogueDraw catalogue;

    BrowsingMove(SegmentChoices taste, double browsing) {
        Popularity popularity = taste.shopsAlone() ? null : taste.shelves.popularity();
        this.browsing = browsing;
        complements = new ComplementDraw(taste, popularity);
        catalogue = new CatalogueDraw(taste, taste::wishWeight, popularity);
    }

    @Override
    public int wish(Shopper shopper) {
        int at = shopper.lastPurchase();
        RandomStream random = shopper.random();
        double near = complements.weighAll(at);
        double far = catalogue.totalOfGuesses();
        shopper.view().ready();
        for (int guesses = 0; guesses < GUESSES && near + far > 0; guesses++) {
            int guess =
                    staysNear(near, far, random) ? complements.guess(at, random.nextLong()) : catalogue.guess(random);
            if (shopper.mayWishForReadied(guess)) {
                return guess;
            }
        }
        int wish = search(shopper, complements.weighWishable(shopper));
        catalogue.putBack();
        return wish;
    }

    private int search(Shopper shopper, double near) {
        while (near + catalogue.totalLeft() > 0) {
            if (staysNear(near, catalogue.totalLeft(), shopper.random())) {
                return complements.drawWishable(shopper);
            }
            int product = catalogue.tryOne(shopper);
            if (product != Shopper.NONE) {
                return product;
            }
        }
        return Shopper.NONE;
    }

    private boolean staysNear(double near, double far, RandomStream random) {
        return far == 0 || random.nextDouble() * (near + browsing * far) < near;
    }
}
