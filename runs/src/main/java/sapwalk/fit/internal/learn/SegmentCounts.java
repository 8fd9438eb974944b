package sapwalk.fit.internal.learn;

import java.util.Arrays;
import sapwalk.fit.internal.shop.AppealRows;
import sapwalk.fit.internal.shop.BasketLikelihood;
import sapwalk.fit.internal.shop.SegmentSubset;
import sapwalk.fit.internal.shop.Shop;
import sapwalk.fit.internal.shop.Stopping;
import sapwalk.fit.internal.shop.Vectors;
import sapwalk.network.Layer;

/**
 * What each segment bought and what it was offered, summed over baskets by their membership. Appeal is the first over
 * the second. Gathering the sums and dividing them are the two steps of EM.
 */
final class SegmentCounts {
    /** A product that was never bought is credited with this many purchases. */
    private static final double LEAST_SALES = 0.5;

    private static final double LEAST_LIKENESS = 1e-9;

    private final Shop shop;
    private final AppealRows rows;
    private final double[] users;

    /** For two segments, the sum over baskets of the product of their memberships. */
    private final double[][] overlaps;

    /** By step. */
    private final double[][] ended;

    /** What every product was offered, were nothing linked or ruled out. */
    private final double[] offers;

    // By row of appeal: the purchases, the offers in the step after one, and the offers lost by being ruled out.
    private final double[][] bought;
    private final double[][] offersAfter;
    private final double[][] lostOffers;

    // By step of the present basket and place in its subset: the step's offer, and that with all later ones.
    private final double[][] stepOffers;
    private final double[][] remainingOffers;

    SegmentCounts(Shop shop, int largestBasket) {
        this.shop = shop;
        rows = shop.rows();
        int segments = shop.segments();
        users = new double[segments];
        overlaps = new double[segments][segments];
        offers = new double[segments];
        ended = new double[largestBasket][segments];
        stepOffers = new double[largestBasket][segments];
        remainingOffers = new double[largestBasket][segments];
        bought = new double[rows.count()][segments];
        lostOffers = new double[rows.count()][segments];
        offersAfter = new double[shop.links().complements().links() > 0 ? rows.count() : 0][segments];
    }

    /** Takes the likelihood that has just followed the basket. */
    void add(int[] basket, int weight, BasketLikelihood likelihood) {
        SegmentSubset segments = likelihood.segments();
        double[] membership = likelihood.membership();
        for (int step = basket.length - 1; step >= 0; step--) {
            boolean last = step + 1 == basket.length;
            int row = rows.of(basket[step]);
            double[] rates = likelihood.rates(step);
            for (int place = 0; place < segments.size(); place++) {
                double offer = weight * membership[place] * rates[place];
                stepOffers[step][place] = offer;
                remainingOffers[step][place] = last ? offer : offer + remainingOffers[step + 1][place];
                bought[row][segments.segment(place)] += weight * membership[place];
            }
            if (!last && offersAfter.length > 0) {
                segments.scatter(offersAfter[row], 1, stepOffers[step + 1]);
            }
        }
        for (int place = 0; place < segments.size(); place++) {
            segments.scatter(overlaps[segments.segment(place)], weight * membership[place], membership);
        }
        segments.scatter(users, weight, membership);
        segments.scatter(ended[basket.length - 1], weight, membership);
        segments.scatter(offers, 1, remainingOffers[0]);
        likelihood.ruledOut().subtract(remainingOffers, lostOffers);
        likelihood.unlinked().subtract(stepOffers, lostOffers);
    }

    /** Returns the purchases in each segment that a product's appeal rests on. */
    double[] bought(int product) {
        return bought[rows.of(product)];
    }

    /** Adds the other counts to these, and empties them. */
    void take(SegmentCounts other) {
        take(new double[][] {users, offers}, new double[][] {other.users, other.offers});
        take(overlaps, other.overlaps);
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
     * @param shrinkage the purchases of each product that a segment is credited with, at the product's appeal in similar segments
     */
    Shop shop(double shrinkage) {
        double[][] appeal = offered();
        double[][] likeness = likeness();
        for (int row = 0; row < appeal.length; row++) {
            divide(row, appeal[row], shrinkage, likeness);
        }
        double[] shares = Arrays.stream(users).map(count -> count + 1).toArray();
        Vectors.normalise(shares, shares.length);
        return Shop.of(shares, rows, appeal, Stopping.of(ended), shop.links());
    }

    /** Replaces a row's offers by its purchases over those offers. */
    private void divide(int row, double[] offered, double shrinkage, double[][] likeness) {
        double[] boughtNearby = new double[offered.length];
        double[] offeredNearby = new double[offered.length];
        for (int k = 0; k < offered.length; k++) {
            Vectors.add(boughtNearby, bought[row][k], likeness[k]);
            Vectors.add(offeredNearby, offered[k], likeness[k]);
        }
        double leastSales = LEAST_SALES * rows.size(row);
        double sales = Vectors.sum(bought[row]);
        double allOffered = Vectors.sum(offered) + 1;
        double overall = Math.max(sales, leastSales) / allOffered;
        for (int k = 0; k < offered.length; k++) {
            double nearby = (boughtNearby[k] + leastSales) / (offeredNearby[k] + leastSales / overall);
            double unseen = Math.max(0, leastSales - sales) * offered[k] / allOffered;
            offered[k] = (bought[row][k] + unseen + shrinkage) / (offered[k] + shrinkage / nearby);
        }
    }

    /**
     * Returns how much each segment counts in the prior of each other, with a mean of 1. Two segments are alike if
     * baskets are torn between them. A segment counts in its own prior as much as the one most like it.
     */
    private double[][] likeness() {
        int segments = users.length;
        double[][] likeness = new double[segments][segments];
        for (int k = 0; k < segments; k++) {
            double[] weights = new double[segments];
            for (int other = 0; other < segments; other++) {
                double torn = other == k ? 0 : overlaps[k][other] / (users[other] + 1);
                weights[other] = torn * torn + LEAST_LIKENESS;
            }
            weights[k] = Arrays.stream(weights).max().orElseThrow();
            Vectors.normalise(weights, segments);
            for (int other = 0; other < segments; other++) {
                likeness[other][k] = segments * weights[other];
            }
        }
        return likeness;
    }

    /** Returns the offers by row and then segment. */
    private double[][] offered() {
        double[][] offered = new double[rows.count()][];
        for (int row = 0; row < offered.length; row++) {
            offered[row] = lostOffers[row].clone();
            Vectors.add(offered[row], rows.size(row), offers);
        }
        Layer complements = shop.links().complements();
        for (int product = 0; product < shop.products(); product++) {
            for (int i = 0; i < complements.degree(product); i++) {
                double[] afterComplement = offersAfter[rows.of(complements.neighbour(product, i))];
                Vectors.add(offered[rows.of(product)], complements.weight(product, i), afterComplement);
            }
        }
        return offered;
    }
}
