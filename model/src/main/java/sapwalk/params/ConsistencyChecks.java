package sapwalk.params;

import static sapwalk.internal.InputChecks.require;

import java.util.List;
import java.util.Locale;

/** The checks that involve more than one key. */
final class ConsistencyChecks {
    /** Both ends of every link are held in one array. */
    private static final long MAX_LINKS = 500_000_000;

    /** Results have a row for each tick. */
    private static final long MAX_ARRIVAL_TICKS = 10_000_000;

    private static final double MAX_BROWSING = 1e30;

    private ConsistencyChecks() {}

    static void check(Parameters point, List<Key<?>> swept) {
        if (point.readsNetwork()) {
            checkFile(point, swept);
        } else {
            checkGenerator(point);
        }
        require(
                point.get(ProductKeys.UNCERTAINTY_DRAW).isEmpty()
                        || point.get(ProductKeys.UNCERTAINTY_FILE).isPresent(),
                "products.uncertaintyDraw needs products.uncertaintyFile, which sapwalk fit writes.");
        checkMarket(point);
        point.segments().forEach(segment -> checkWalk(segment.appliedTo(point)));
    }

    private static void checkWalk(Parameters rules) {
        require(
                rules.get(WalkKeys.SUBSTITUTION).isEmpty() || rules.get(MarketKeys.VIEW) == MarketKeys.View.PRIVATE,
                "walk.substitution needs market.view: private, since a sold-out wish is ruled out for its user alone.");
        require(
                rules.get(WalkKeys.PRICE_ELASTICITY).isEmpty() || rules.get(MarketKeys.VIEW) == MarketKeys.View.PRIVATE,
                "walk.priceElasticity needs market.view: private, since a product that a user finds too dear is ruled out"
                        + " for that user alone.");
        require(
                rules.get(WalkKeys.APPEAL).isEmpty()
                        || rules.get(ProductKeys.FILE).isPresent(),
                "walk.appeal names a column of the product table. Set products.file.");
        require(
                rules.get(WalkKeys.BROWSING) <= MAX_BROWSING,
                "walk.browsing must be at most 1e30, or the weights of a draw could overflow.");
    }

    private static void checkFile(Parameters point, List<Key<?>> swept) {
        for (Key<?> key : NetworkKeys.GENERATOR) {
            require(!swept.contains(key), key + " has no effect on a network from a file. Do not sweep it.");
        }
        require(
                point.get(NetworkKeys.DEGREE_CORRELATION).isEmpty(),
                "network.degreeCorrelation is for generated networks. Leave out either it or the network file.");
        require(
                point.networks() == 1 || point.hasRandomNetwork(),
                "networks is " + point.networks() + ", but the file gives one. Set networks to 1 and raise runs.");
    }

    private static void checkGenerator(Parameters point) {
        long nodes = point.get(NetworkKeys.NODES);
        double positive = point.get(NetworkKeys.POSITIVE_MEAN_DEGREE);
        double negative = point.get(NetworkKeys.NEGATIVE_MEAN_DEGREE);
        if (point.get(NetworkKeys.DEGREE_CORRELATION).isPresent()) {
            negative = positive;
            checkCorrelated(point, NetworkKeys.NEGATIVE_MODEL, NetworkKeys.POSITIVE_MODEL);
            checkCorrelated(point, NetworkKeys.NEGATIVE_MEAN_DEGREE, NetworkKeys.POSITIVE_MEAN_DEGREE);
            checkCorrelated(point, NetworkKeys.NEGATIVE_EXPONENT, NetworkKeys.POSITIVE_EXPONENT);
        }
        double links = (double) Math.round(nodes * positive / 2) + (double) Math.round(nodes * negative / 2);
        long pairs = nodes * (nodes - 1) / 2;
        String asked = String.format(
                Locale.ROOT, "network.positive.meanDegree and network.negative.meanDegree ask for %.0f links", links);
        require(
                links <= (double) pairs,
                asked + ", but " + nodes + " nodes have only " + pairs + " pairs. Lower them or raise network.nodes.");
        require(links <= MAX_LINKS, asked + ", and the limit is " + MAX_LINKS + ". Lower them or network.nodes.");
    }

    /** A correlated negative layer copies the positive degrees, so a different setting for it would be ignored. */
    private static <T> void checkCorrelated(Parameters point, Key<T> negative, Key<T> positive) {
        T value = point.get(negative);
        require(
                value.equals(negative.defaultValue()) || value.equals(point.get(positive)),
                "with network.degreeCorrelation the negative layer takes its degrees from the positive one. Leave out "
                        + negative + ".");
    }

    private static void checkMarket(Parameters point) {
        boolean restocks = point.get(MarketKeys.RESTOCK_EVERY).isPresent();
        // Whether the product table and the edits limit any is known only once they are read.
        require(
                !restocks || point.limitsStock() || point.describesProducts(),
                "market.restockEvery needs limited stock. Set market.stock or market.stockFile.");
        require(
                restocks || point.get(MarketKeys.RESTOCK_UNITS).isEmpty(),
                "market.restockUnits needs deliveries. Set market.restockEvery.");
        point.get(MarketKeys.ARRIVAL_RATE)
                .ifPresent(rate -> require(
                        point.get(MarketKeys.USERS) / rate <= MAX_ARRIVAL_TICKS,
                        "at this market.arrivalRate the users would take more than " + MAX_ARRIVAL_TICKS
                                + " ticks to arrive. Raise it."));
    }
}
