package sapwalk.bench.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.Locale;

/** One figure, measured once in each round of a benchmark. */
final class Rounds {
    private final DoubleArrayList samples = new DoubleArrayList();

    /** Returns how many rounds to take: {@code -Dsapwalk.rounds}, if it is given. */
    static int wanted(int usually) {
        return Integer.getInteger("sapwalk.rounds", usually);
    }

    void add(double sample) {
        samples.add(sample);
    }

    double median() {
        double[] sorted = samples.doubleStream().sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** Divides round by round, so that a machine whose speed drifts moves both alike. Gives the median and range. */
    String over(Rounds other) {
        Rounds ratios = new Rounds();
        for (int round = 0; round < samples.size(); round++) {
            ratios.add(samples.getDouble(round) / other.samples.getDouble(round));
        }
        var range = ratios.samples.doubleStream().summaryStatistics();
        return String.format(Locale.ROOT, "**%.2f** (%.2f–%.2f)", ratios.median(), range.getMin(), range.getMax());
    }
}
