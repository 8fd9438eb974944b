package sapwalk.runs.internal.measure;

import java.util.Locale;
import org.apache.logging.log4j.LogManager;
import sapwalk.measures.Tables;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.SignSwaps;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.NetworkRatios;
import sapwalk.runs.internal.sums.RealMeans;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.Sums;

/** The networks themselves: their size, the correlation of their degrees, and their balance. */
final class NetworkShape implements BuiltIn {
    /** A share of balanced triangles this near to the one asked for has reached it. */
    private static final double BALANCE_TOLERANCE = 0.005;

    // Indexes of shape. The first three are those of moments too, where they count link ends.
    private static final int NODES = 0;
    private static final int POSITIVE = 1;
    private static final int NEGATIVE = 2;
    private static final int CORRELATION = 3;
    private static final int BALANCED = 4;

    private static final int POSITIVE_SQUARED = 3;
    private static final int NEGATIVE_SQUARED = 4;
    private static final int PRODUCT = 5;

    private final Parameters point;
    private final Sums moments;

    /** 1 if the share was counted, and then the share. */
    private final Sums balanced;

    private final NetworkRatios shape;

    NetworkShape(SumRegistry registry) {
        point = registry.parameters();
        moments = registry.networkFacts("network.moments");
        balanced = registry.networkFacts("network.balanced");
        shape = registry.overNetworks("network");
        registry.whenNetworkFinishes(this::finishNetwork);
    }

    @Override
    public void describe(SignedNetwork network) {
        // A degree and the sum of all degrees each fit in an int, so these fit in a long.
        long products = 0;
        long positiveSquares = 0;
        long negativeSquares = 0;
        for (int node = 0; node < network.nodes(); node++) {
            long positive = network.positive().degree(node);
            long negative = network.negative().degree(node);
            products += positive * negative;
            positiveSquares += positive * positive;
            negativeSquares += negative * negative;
        }
        moments.add(PRODUCT, products);
        moments.add(POSITIVE_SQUARED, positiveSquares);
        moments.add(NEGATIVE_SQUARED, negativeSquares);
        moments.add(NODES, network.nodes());
        moments.add(POSITIVE, 2L * network.positive().links());
        moments.add(NEGATIVE, 2L * network.negative().links());
        // Counting triangles is too slow to do unasked.
        if (point.get(NetworkKeys.SHUFFLE_SIGNS)
                || point.get(NetworkKeys.BALANCE).isPresent()) {
            double share = SignSwaps.balancedShare(network);
            balanced.add(0, Double.isNaN(share) ? 0 : 1);
            balanced.add(1, RealMeans.scale(share));
        }
    }

    private void finishNetwork(FinishedNetwork network) {
        double n = moments.get(NODES);
        double x = moments.get(POSITIVE);
        double y = moments.get(NEGATIVE);
        double spreads = (n * moments.get(POSITIVE_SQUARED) - x * x) * (n * moments.get(NEGATIVE_SQUARED) - y * y);
        network.add(shape, NODES, n, 1);
        network.add(shape, POSITIVE, x / 2, 1);
        network.add(shape, NEGATIVE, y / 2, 1);
        network.add(shape, CORRELATION, (n * moments.get(PRODUCT) - x * y) / Math.sqrt(spreads), 1);
        network.add(shape, BALANCED, Math.scalb(balanced.get(1), -RealMeans.FRACTION_BITS), balanced.get(0));
    }

    @Override
    public void write(Tables tables) {
        double share = RealMeans.trim(shape.get(BALANCED).value(), 0);
        BatchTables.NETWORK
                .open(tables)
                .row(
                        point.networks(),
                        shape.get(NODES).value(),
                        shape.get(POSITIVE).value(),
                        shape.get(NEGATIVE).value(),
                        shape.get(CORRELATION).value(),
                        shape.get(CORRELATION).standardError(),
                        share);
        point.get(NetworkKeys.BALANCE).ifPresent(asked -> warnIfOutOfReach(asked, share));
    }

    private static void warnIfOutOfReach(double asked, double reached) {
        if (Double.isNaN(reached)) {
            LogManager.getLogger(NetworkShape.class)
                    .warn("network.balance={} has no effect, since there are no triangles.", asked);
        } else if (Math.abs(reached - asked) > BALANCE_TOLERANCE) {
            LogManager.getLogger(NetworkShape.class)
                    .warn(
                            "network.balance={} is out of reach: swapping signs got to {}.",
                            asked,
                            String.format(Locale.ROOT, "%.3f", reached));
        }
    }
}
