package sapwalk.gui.internal.charts;

import java.util.Arrays;
import org.jfree.data.xy.XYSeries;
import sapwalk.gui.internal.story.Trip;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.PrunedNetwork;

/** The numbers behind the line charts. */
final class Curves {
    private static final int MOST_SALES_POINTS = 500;

    private final SignedNetwork network;
    private final PrunedNetwork left;

    Curves(SignedNetwork network) {
        this.network = network;
        left = new PrunedNetwork(network);
    }

    boolean isFor(SignedNetwork other) {
        return network.equals(other);
    }

    /** Adds N(t) and E[D+(t)] for each step of a trip, measured as a batch measures them. */
    void addEvolution(Trip trip, XYSeries nodes, XYSeries degree) {
        left.reset();
        int removed = 0;
        for (int step = 0; step < trip.purchases(); step++) {
            if (trip.strikesBefore(step) != Trip.UNKNOWN) {
                while (removed < trip.strikesBefore(step)) {
                    left.remove(trip.strikes().get(removed++).node());
                }
                nodes.add(step, left.nodes(), false);
                degree.add(step, left.meanPositiveDegree(), false);
            }
        }
    }

    /** Adds the units sold at each tick or, in a long run, their mean over a few ticks. */
    static void addSales(int[] byTick, XYSeries sales) {
        int window = byTick.length / MOST_SALES_POINTS + 1;
        for (int tick = 0; tick < byTick.length; tick += window) {
            int end = Math.min(byTick.length, tick + window);
            sales.add(tick, Arrays.stream(byTick, tick, end).average().orElse(0), false);
        }
    }
}
