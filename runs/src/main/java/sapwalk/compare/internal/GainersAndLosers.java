package sapwalk.compare.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import sapwalk.runs.internal.sums.FalseDiscoveries;
import sapwalk.runs.internal.sums.Ratio;

/** Decides which of many changes are real, by Benjamini and Hochberg's rule. */
final class GainersAndLosers {
    /** Of those that are called gainers or losers, this share is expected to be chance at most. */
    static final double FALSE_RATE = 0.05;

    private GainersAndLosers() {}

    /** Returns "gains", "loses" or nothing for each change, which were measured on so many independent units. */
    static List<String> verdicts(List<ChangeEstimate> changes, long units) {
        TDistribution t = TDistribution.of((double) Math.max(1, units - 1));
        double factor = Ratio.intervalFactor(units);
        double[] chances = changes.stream()
                .mapToDouble(change -> factor * Math.abs(change.change()) / change.reach(factor))
                .map(errors -> errors > 0 ? 2 * t.survivalProbability(errors) : 1)
                .toArray();
        double most = FalseDiscoveries.threshold(Arrays.stream(chances), chances.length, FALSE_RATE);
        return IntStream.range(0, chances.length)
                .mapToObj(i -> chances[i] > most ? "" : changes.get(i).change() > 0 ? "gains" : "loses")
                .toList();
    }
}
