package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/**
 * An estimate that was repeated with independent seeds. Its scatter is a measure of its error that owes nothing to
 * the code under test. Each assertion raises a false alarm once in 50,000 times.
 */
public final class Scatter<T> {
    private static final double TAIL = 1e-5;

    private final String name;
    private final List<T> repeats;
    private final double mean;
    private final double deviation;

    public Scatter(String name, List<T> repeats, ToDoubleFunction<T> estimate) {
        this.name = name;
        this.repeats = repeats;
        mean = average(estimate);
        double variance = average(repeat -> Math.pow(estimate.applyAsDouble(repeat) - mean, 2));
        deviation = Math.sqrt(variance * repeats.size() / (repeats.size() - 1));
    }

    public Scatter<T> isCentredOn(double exact) {
        double errors = TDistribution.of(repeats.size() - 1).inverseSurvivalProbability(TAIL);
        assertThat(mean).as(name).isCloseTo(exact, within(1e-12 + errors * deviation / Math.sqrt(repeats.size())));
        return this;
    }

    /** Asserts that the standard error that was claimed is the size of the scatter. */
    public Scatter<T> hasError(ToDoubleFunction<T> claimed) {
        double variance = average(repeat -> Math.pow(claimed.applyAsDouble(repeat), 2));
        ChiSquaredDistribution squares = ChiSquaredDistribution.of(repeats.size() - 1);
        assertThat(deviation * deviation / variance)
                .as("the variance of %s over that claimed", name)
                .isBetween(
                        squares.inverseCumulativeProbability(TAIL) / squares.getMean(),
                        squares.inverseSurvivalProbability(TAIL) / squares.getMean());
        return this;
    }

    private double average(ToDoubleFunction<T> value) {
        return repeats.stream().mapToDouble(value).average().orElseThrow();
    }
}
