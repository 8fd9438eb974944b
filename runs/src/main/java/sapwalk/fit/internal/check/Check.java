package sapwalk.fit.internal.check;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;

/**
 * Sets simulated baskets beside the held-out ones. Each measure is also taken of the training baskets, which shows how
 * close other real baskets come.
 */
public final class Check {
    private static final int GROUPS = 20;

    /** A value with its standard error over held-out baskets, by the jackknife. Either may be NaN. */
    public record Estimate(double value, double error) {}

    private final Counts real;
    private final Counts training;
    private final Counts simulated;
    private final List<Counts> realWithoutAGroup;

    public Check(Split split, Baskets simulated) {
        real = new Counts(split.heldOut());
        training = new Counts(split.training());
        this.simulated = new Counts(simulated);
        int groups = Math.min(GROUPS, real.baskets());
        realWithoutAGroup = IntStream.range(0, groups)
                .mapToObj(group -> new Counts(split.heldOut().select(basket -> basket % groups != group)))
                .toList();
    }

    public Counts real() {
        return real;
    }

    public Counts training() {
        return training;
    }

    public Counts simulated() {
        return simulated;
    }

    /** Returns by how much the others' mean size exceeds that of the held-out baskets. */
    public Estimate sizeGap(Counts others) {
        return estimate(held -> others.meanSize() - held.meanSize());
    }

    /** Returns the share of the bestsellers' held-out sales that the others put on the right product. */
    public Estimate salesMatched(Counts others) {
        return estimate(held -> {
            double[] predicted = Counts.scaled(others.sales(), held.sales());
            return IntStream.range(0, predicted.length)
                            .mapToDouble(product -> Math.min(predicted[product], held.sales()[product]))
                            .sum()
                    / Arrays.stream(held.sales()).sum();
        });
    }

    /** Returns the share that the others' pairs explain of the held-out pairs' deviance from popularity. */
    public Estimate pairsExplained(Counts others) {
        double[] byPopularity = training.pairsByPopularity();
        double[] predicted =
                Arrays.stream(others.pairs()).map(count -> count + 0.5).toArray();
        return estimate(held -> 1 - deviance(held.pairs(), predicted) / deviance(held.pairs(), byPopularity));
    }

    /** Returns half the Poisson deviance, with the predictions scaled to the observed total. */
    private static double deviance(double[] observed, double[] predicted) {
        double[] expected = Counts.scaled(predicted, observed);
        return IntStream.range(0, observed.length)
                .filter(pair -> observed[pair] > 0)
                .mapToDouble(pair -> observed[pair] * Math.log(observed[pair] / expected[pair]))
                .sum();
    }

    private Estimate estimate(ToDoubleFunction<Counts> measure) {
        double[] values = realWithoutAGroup.stream().mapToDouble(measure).toArray();
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double squares = Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .sum();
        return new Estimate(
                measure.applyAsDouble(real),
                values.length < 2 ? Double.NaN : Math.sqrt(squares * (values.length - 1) / values.length));
    }
}
