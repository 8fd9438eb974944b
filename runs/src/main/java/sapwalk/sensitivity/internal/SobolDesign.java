package sapwalk.sensitivity.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.hipparchus.random.SobolSequenceGenerator;
import sapwalk.runs.internal.sums.Ratio;

/**
 * Saltelli's design for Sobol's indices (Saltelli and others 2010). Each sample has two points A and B of the unit cube,
 * and for each input one more: A with that input taken from B. The points come from a Sobol sequence, shifted at random.
 */
final class SobolDesign {
    /** An index with its 95% interval. */
    record Index(double value, double low, double high) {}

    /**
     * The indices of one output, as shares of its variance without the noise.
     *
     * @param noise the noise's share of the variance with it
     */
    record Indices(List<Index> firstOrder, List<Index> total, double noise) {}

    private static final int A = 0;
    private static final int B = 1;

    private final int inputs;
    private final double[][] samples;

    SobolDesign(int inputs, int count, UniformRandomProvider random) {
        this.inputs = inputs;
        SobolSequenceGenerator sequence = new SobolSequenceGenerator(2 * inputs);
        // Flipping the same bits in every point keeps the sequence even, and makes each point uniform.
        long[] flips = random.longs(2L * inputs, 0, 1L << 52).toArray();
        samples = new double[count][];
        for (int sample = 0; sample < count; sample++) {
            double[] point = sequence.nextVector();
            Arrays.setAll(point, i -> (double) ((long) (point[i] * 0x1p52) ^ flips[i]) * 0x1p-52);
            samples[sample] = point;
        }
    }

    int points() {
        return samples.length * (inputs + 2);
    }

    /** Returns where a point lies along one input, from 0 and below 1. */
    double coordinate(int point, int input) {
        int kind = point % (inputs + 2);
        return samples[point / (inputs + 2)][kind == B || kind == input + 2 ? inputs + input : input];
    }

    /** Takes an output at each point, and its standard error. The points' noises must be independent. */
    Indices analyse(double[] values, double[] errors) {
        double mean = mean(sample -> (values[point(sample, A)] + values[point(sample, B)]) / 2);
        double[] f = Arrays.stream(values).map(value -> value - mean).toArray();
        IntToDoubleFunction raw = sample -> meanSquare(f, sample, B);
        IntToDoubleFunction variance = sample -> raw.applyAsDouble(sample) - meanSquare(errors, sample, B);
        List<Index> firstOrder = new ArrayList<>();
        List<Index> total = new ArrayList<>();
        for (int input = 0; input < inputs; input++) {
            int mixed = input + 2;
            IntToDoubleFunction step = sample -> f[point(sample, mixed)] - f[point(sample, A)];
            firstOrder.add(share(sample -> f[point(sample, B)] * step.applyAsDouble(sample), variance));
            // Jansen's estimator, less what the noise adds to a square.
            total.add(share(
                    sample -> Math.pow(step.applyAsDouble(sample), 2) / 2 - meanSquare(errors, sample, mixed),
                    variance));
        }
        return new Indices(firstOrder, total, Math.min(1, 1 - mean(variance) / mean(raw)));
    }

    private int point(int sample, int kind) {
        return sample * (inputs + 2) + kind;
    }

    /** Returns the mean of the squares at a sample's A and at one of its other points. */
    private double meanSquare(double[] numbers, int sample, int kind) {
        return (Math.pow(numbers[point(sample, A)], 2) + Math.pow(numbers[point(sample, kind)], 2)) / 2;
    }

    /** The interval takes the samples as independent. The sequence does better than that, so it errs on the wide side. */
    private Index share(IntToDoubleFunction part, IntToDoubleFunction whole) {
        double all = mean(whole);
        double value = mean(part) / all;
        double reach = reach(sample -> part.applyAsDouble(sample) - value * whole.applyAsDouble(sample)) / all;
        // An interval that lies wholly outside 0 to 1 would be clamped to a point, as if the index were certain.
        double centre = Math.abs(value - clamp(value)) < reach ? value : clamp(value);
        // Where the output hardly varies beyond its noise, there is nothing to share out.
        return all > reach(sample -> whole.applyAsDouble(sample) - all)
                ? new Index(clamp(value), clamp(centre - reach), clamp(centre + reach))
                : new Index(Double.NaN, Double.NaN, Double.NaN);
    }

    private double reach(IntToDoubleFunction residual) {
        double variance = mean(sample -> Math.pow(residual.applyAsDouble(sample), 2)) / (samples.length - 1);
        return Ratio.intervalFactor(samples.length) * Math.sqrt(variance);
    }

    private double mean(IntToDoubleFunction term) {
        return IntStream.range(0, samples.length).mapToDouble(term).sum() / samples.length;
    }

    private static double clamp(double share) {
        return Math.max(0, Math.min(1, share));
    }
}
