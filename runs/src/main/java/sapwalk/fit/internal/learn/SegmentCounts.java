package sapwalk.fit.internal.learn;

import java.util.Arrays;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.shop.Stopping;
import sapwalk.fit.internal.shop.Vectors;
import sapwalk.network.Layer;

/**
 * What each segment bought and what it was offered, summed over baskets by their membership. Appeal is the first over
 * the second. Gathering the sums and dividing them are the two steps of EM.
 */
final class SegmentCounts {
    private final Shop shop;
    private final double[] users;
    private final double[][] ended;
    private final double[][] bought;

    /** A product's offers are those of any product, and those by links from others, with what it lost by strikes. */
    private final double[] offers;

    private final double[][] offersAfter;
    private final double[][] lostOffers;

    // By step of the present basket: its rate, and the sum of that and the later ones.
    private final double[][] rates;
    private final double[][] remaining;

    @SuppressWarnings("UnusedVariable") // The compiler would drop reads whose result goes nowhere.
    private double fetched;

    SegmentCounts(Shop shop, int largestBasket) {
        this.shop = shop;
        int segments = shop.segments();
        users = new double[segments];
        offers = new double[segments];
        ended = new double[largestBasket][segments];
        rates = new double[largestBasket][segments];
        remaining = new double[largestBasket + 1][segments];
        bought = new double[shop.products()][segments];
        lostOffers = new double[shop.products()][segments];
        offersAfter = new double[shop.products()][];
        Arrays.setAll(
                offersAfter, product -> new double[shop.links().complements().degree(product) > 0 ? segments : 0]);
    }

    /** Takes the trail that has just followed the basket. */
    void add(int[] basket, double[] membership, BasketLikelihood likelihood) {
        for (int product : basket) {
            fetched += Vectors.touch(bought[product]) + Vectors.touch(lostOffers[product]);
        }
        Vectors.add(users, 1, membership);
        Vectors.add(ended[basket.length - 1], 1, membership);
        Arrays.fill(remaining[basket.length], 0);
        for (int step = basket.length - 1; step >= 0; step--) {
            double[] own = likelihood.rate(step);
            double[] rate = rates[step];
            double[] after = remaining[step + 1];
            double[] from = remaining[step];
            double[] sales = bought[basket[step]];
            for (int k = 0; k < rate.length; k++) {
                rate[k] = membership[k] * own[k];
                from[k] = after[k] + rate[k];
                sales[k] += membership[k];
            }
            if (step > 0) {
                Vectors.add(offersAfter[basket[step - 1]], 1, rate);
            }
        }
        Vectors.add(offers, 1, remaining[0]);
        likelihood.struck().subtract(remaining, lostOffers);
        likelihood.unlinked().subtract(rates, lostOffers);
    }

    /** Returns the purchases of a product in each segment. */
    double[] bought(int product) {
        return bought[product];
    }

    /** Adds another's sums to these, and empties it. */
    void take(SegmentCounts other) {
        take(new double[][] {users, offers}, new double[][] {other.users, other.offers});
        take(ended, other.ended);
        take(bought, other.bought);
        take(offersAfter, other.offersAfter);
        take(lostOffers, other.lostOffers);
    }

    private static void take(double[][] sums, double[][] others) {
        for (int row = 0; row < sums.length; row++) {
            Vectors.add(sums[row], 1, others[row]);
            Arrays.fill(others[row], 0);
        }
    }

    /**
     * Returns the shop that these sums point to.
     *
     * @param shrinkage the purchases of each product that a segment is credited with, at the product's overall appeal
     */
    Shop shop(double shrinkage) {
        double[][] appeal = new double[shop.products()][];
        for (int product = 0; product < appeal.length; product++) {
            double[] offered = offered(product);
            double sales = 0.5;
            double allOffered = 1;
            for (int k = 0; k < offered.length; k++) {
                sales += bought[product][k];
                allOffered += offered[k];
            }
            for (int k = 0; k < offered.length; k++) {
                offered[k] = (bought[product][k] + shrinkage) / (offered[k] + shrinkage * allOffered / sales);
            }
            appeal[product] = offered;
        }
        Vectors.normaliseColumns(appeal);
        double[] shares = Arrays.stream(users).map(count -> count + 1).toArray();
        Vectors.normalise(shares);
        return new Shop(shares, appeal, Stopping.of(ended), shop.links());
    }

    private double[] offered(int product) {
        double[] offered = offers.clone();
        Vectors.add(offered, 1, lostOffers[product]);
        Layer complements = shop.links().complements();
        for (int i = 0; i < complements.degree(product); i++) {
            Vectors.add(offered, complements.weight(product, i), offersAfter[complements.neighbour(product, i)]);
        }
        return offered;
    }
}
