package sapwalk.sensitivity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.RandomStream;
import sapwalk.runs.Scatter;

/** On the function of Ishigami and Homma (1990), with a = 7 and b = 0.1, whose indices are known in closed form. */
class SobolDesignTest {
    private static final double FIRST = Math.pow(1 + 0.1 * Math.pow(Math.PI, 4) / 5, 2) / 2;
    private static final double SECOND = 49.0 / 8;
    private static final double JOINT = 0.01 * Math.pow(Math.PI, 8) * 8 / 225;
    private static final double ALL = FIRST + SECOND + JOINT;
    private static final double[] FIRST_ORDER = {FIRST / ALL, SECOND / ALL, 0};
    private static final double[] TOTAL = {(FIRST + JOINT) / ALL, SECOND / ALL, JOINT / ALL};

    @Test
    void manySamplesGiveTheExactIndices() {
        SobolDesign.Indices indices = analyse(1 << 14, 0, 1);

        for (int input = 0; input < 3; input++) {
            assertThat(indices.firstOrder().get(input).value()).isCloseTo(FIRST_ORDER[input], within(0.005));
            assertThat(indices.total().get(input).value()).isCloseTo(TOTAL[input], within(0.005));
        }
        assertThat(indices.noise()).isZero();
    }

    /** Of 600 intervals, 95% less three binomial errors are 554. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 2})
    void intervalsHoldTheirRateAndTheNoiseIsTakenOut(double noise) {
        int covered = 0;
        for (int seed = 1; seed <= 100; seed++) {
            SobolDesign.Indices indices = analyse(256, noise, seed);
            for (int input = 0; input < 3; input++) {
                covered += covers(indices.firstOrder().get(input), FIRST_ORDER[input]);
                covered += covers(indices.total().get(input), TOTAL[input]);
            }
            assertThat(indices.noise()).isCloseTo(noise * noise / (ALL + noise * noise), withinPercentage(25));
        }

        assertThat(covered).isGreaterThanOrEqualTo(554);
    }

    /** An interval takes the samples as independent, so it must match the scatter of an estimate from such samples. */
    @Test
    void anIntervalIsAsWideAsIndependentSamplesNeed() {
        SplittableRandom random = new SplittableRandom(1);
        List<Double> estimates = Stream.generate(() -> totalIndexOfFirstInput(256, random))
                .limit(1000)
                .toList();
        SobolDesign.Index index = analyse(1 << 14, 0, 1).total().get(0);
        double error = (index.high() - index.low()) / 2 / 1.96 * Math.sqrt((1 << 14) / 256.0);

        new Scatter<>("the total index", estimates, estimate -> estimate).hasError(estimate -> error);
    }

    @Test
    void seedsShiftTheSamples() {
        assertThat(analyse(8, 0, 1).total()).isNotEqualTo(analyse(8, 0, 2).total());
    }

    @Test
    void pureNoiseHasNoIndices() {
        SobolDesign design = new SobolDesign(1, 256, RandomStream.forNetwork(1, 0, 0));
        double[] noise = new Random(1).doubles(design.points(), -1, 1).toArray();
        double[] errors = Arrays.stream(noise).map(value -> Math.sqrt(1 / 3.0)).toArray();

        assertThat(design.analyse(noise, errors).total().get(0).value()).isNaN();
    }

    /** Jansen's estimator on plain random samples. The function's mean is 3.5. */
    private static double totalIndexOfFirstInput(int samples, SplittableRandom random) {
        double part = 0;
        double whole = 0;
        for (int sample = 0; sample < samples; sample++) {
            double[] x = random.doubles(6, -Math.PI, Math.PI).toArray();
            double first = ishigami(x[0], x[1], x[2]);
            part += Math.pow(ishigami(x[3], x[1], x[2]) - first, 2);
            whole += Math.pow(first - 3.5, 2) + Math.pow(ishigami(x[3], x[4], x[5]) - 3.5, 2);
        }
        return part / whole;
    }

    private static double ishigami(double x, double y, double z) {
        return Math.sin(x) * (1 + 0.1 * Math.pow(z, 4)) + 7 * Math.pow(Math.sin(y), 2);
    }

    private static int covers(SobolDesign.Index index, double exact) {
        return index.low() <= exact && exact <= index.high() ? 1 : 0;
    }

    private static SobolDesign.Indices analyse(int samples, double noise, long seed) {
        SobolDesign design = new SobolDesign(3, samples, RandomStream.forNetwork(seed, 0, 0));
        SplittableRandom random = new SplittableRandom(seed);
        double[] values = new double[design.points()];
        Arrays.setAll(values, point -> {
            double[] x = new double[3];
            Arrays.setAll(x, input -> Math.PI * (2 * design.coordinate(point, input) - 1));
            return ishigami(x[0], x[1], x[2]) + noise * random.nextGaussian();
        });
        return design.analyse(values, Arrays.stream(values).map(value -> noise).toArray());
    }
}
