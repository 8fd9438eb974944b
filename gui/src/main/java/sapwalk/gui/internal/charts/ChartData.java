package sapwalk.gui.internal.charts;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jfree.data.xy.XYSeries;
import sapwalk.gui.internal.state.TickSeries;
import sapwalk.gui.internal.state.UserWalk;
import sapwalk.network.internal.pruned.PrunedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

/** The numbers behind the line charts. */
final class ChartData {
    private static final int MOST_POINTS = 500;

    private ChartData() {}

    /** Adds N(t) and E[D+(t)] for each step of a walk, measured as a batch measures them. */
    static void addEvolution(Optional<UserWalk> begun, PrunedNetwork left, XYSeries nodes, XYSeries degree) {
        if (begun.isEmpty()) {
            return;
        }
        UserWalk walk = begun.get();
        int[] watched = IntStream.range(0, walk.purchases())
                .filter(step -> walk.strikesBefore(step) != UserWalk.UNKNOWN)
                .toArray();
        StrikeLog log = new StrikeLog();
        log.reserve(walk.strikes().size());
        for (int step : watched) {
            while (log.size() < walk.strikesBefore(step)) {
                log.add(walk.strikes().get(log.size()).node(), 1);
            }
            log.beginStep();
        }
        left.follow(log);
        for (int i = 0; i < watched.length; i++) {
            nodes.add(watched[i], left.nodes(i), false);
            degree.add(watched[i], left.meanPositiveDegree(i), false);
        }
    }

    /** Adds the amount at each tick or, in a long run, its mean over a few ticks. */
    static void addPerTick(TickSeries series, XYSeries curve) {
        double[] amounts = series.amounts();
        int window = amounts.length / MOST_POINTS + 1;
        for (int i = 0; i < amounts.length; i += window) {
            int end = Math.min(amounts.length, i + window);
            curve.add(
                    series.firstTick() + i,
                    Arrays.stream(amounts, i, end).average().orElse(0),
                    false);
        }
    }

    /** Adds the total up to each tick or, in a long run, up to every few ticks and the last. */
    static void addRunningTotal(TickSeries series, XYSeries curve) {
        double[] amounts = series.amounts();
        int window = amounts.length / MOST_POINTS + 1;
        double total = 0;
        for (int i = 0; i < amounts.length; i++) {
            total += amounts[i];
            if (i % window == 0 || i == amounts.length - 1) {
                curve.add(series.firstTick() + i, total, false);
            }
        }
    }
}
