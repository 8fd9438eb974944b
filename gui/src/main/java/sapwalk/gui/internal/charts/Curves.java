package sapwalk.gui.internal.charts;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYSeries;
import sapwalk.gui.internal.story.Trip;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PrunedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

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
        int[] watched = IntStream.range(0, trip.purchases())
                .filter(step -> trip.strikesBefore(step) != Trip.UNKNOWN)
                .toArray();
        StrikeLog log = new StrikeLog();
        log.reserve(trip.strikes().size());
        for (int step : watched) {
            while (log.size() < trip.strikesBefore(step)) {
                log.add(trip.strikes().get(log.size()).node(), 1);
            }
            log.beginStep();
        }
        left.follow(log);
        for (int i = 0; i < watched.length; i++) {
            nodes.add(watched[i], left.nodes(i), false);
            degree.add(watched[i], left.meanPositiveDegree(i), false);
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
