package sapwalk.bench.internal;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** One figure, measured once in each round of a benchmark. {@code -Dsapwalk.rounds} changes the number of rounds. */
final class Rounds {
    private final DoubleArrayList samples = new DoubleArrayList();

    /** Takes each measurement in turn in every round, so that a machine whose speed drifts moves all alike. */
    static List<Rounds> alternate(int usualRounds, List<Callable<Double>> measurements) throws Exception {
        List<Rounds> figures =
                Stream.generate(Rounds::new).limit(measurements.size()).toList();
        for (int round = Integer.getInteger("sapwalk.rounds", usualRounds); round > 0; round--) {
            for (int i = 0; i < figures.size(); i++) {
                figures.get(i).add(measurements.get(i).call());
            }
        }
        return figures;
    }

    /** Returns the median seconds of some work, which is given the number of its round. */
    static double medianSeconds(int rounds, IntConsumer work) {
        Rounds seconds = new Rounds();
        for (int round = 0; round < rounds; round++) {
            long began = System.nanoTime();
            work.accept(round);
            seconds.add((System.nanoTime() - began) / 1e9);
        }
        return seconds.median();
    }

    void add(double sample) {
        samples.add(sample);
    }

    double median() {
        double[] sorted = samples.doubleStream().sorted().toArray();
        return (sorted[sorted.length / 2] + sorted[(sorted.length - 1) / 2]) / 2;
    }

    /** Divides this figure by another, round by round, and gives the median and range of the ratios. */
    String over(Rounds other) {
        Rounds ratios = new Rounds();
        for (int round = 0; round < samples.size(); round++) {
            ratios.add(samples.getDouble(round) / other.samples.getDouble(round));
        }
        var range = ratios.samples.doubleStream().summaryStatistics();
        return String.format(Locale.ROOT, "**%.2f** (%.2f–%.2f)", ratios.median(), range.getMin(), range.getMax());
    }
}
