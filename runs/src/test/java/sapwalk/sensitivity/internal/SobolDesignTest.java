package sapwalk.sensitivity.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.RandomStream;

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
            return Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4))
                    + 7 * Math.pow(Math.sin(x[1]), 2)
                    + noise * random.nextGaussian();
        });
        return design.analyse(values, Arrays.stream(values).map(value -> noise).toArray());
    }
}
