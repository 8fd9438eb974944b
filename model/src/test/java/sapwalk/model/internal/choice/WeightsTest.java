package sapwalk.model.internal.choice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import sapwalk.internal.RandomStream;

class WeightsTest {
    @Property(seed = "1", tries = 100)
    void aGuideTableAndAHalvingSearchBothDrawTheFirstTotalAboveThePoint(@ForAll long seed) {
        double[] weights = weights(new SplittableRandom(seed));
        RunningTotals halving = RunningTotals.of(weights);
        FixedWeights guided = FixedWeights.of(weights.length, i -> weights[i]);
        SplittableRandom random = new SplittableRandom(seed);
        assertThat(guided.total(0)).isEqualTo(halving.total());

        double total = 0;
        for (double weight : weights) {
            // Numbers at and around each edge between two indexes, the ends, and any.
            total += weight;
            long edge = (long) (total / halving.total() * 0x1p53) << 11;
            long near = edge + (random.nextLong() >> random.nextInt(8, 53));
            for (long number : new long[] {edge - 1, edge, edge + 2048, near, 0, -1, random.nextLong()}) {
                int expected = firstAbove(weights, RunningTotals.pointAt(number, halving.total()));
                assertThat(new int[] {halving.indexOf(number), guided.indexOf(0, weights.length, number)})
                        .containsOnly(expected);
            }
        }
    }

    /** Five standard errors, on 2,000 comparisons at most: a right tree fails one time in 800. */
    @Property(seed = "2", tries = 30)
    void aTreeDrawsInProportionToItsLatestWeights(@ForAll long seed) {
        double[] weights = new SplittableRandom(seed)
                .ints(1 + (seed & 63), 0, 4)
                .asDoubleStream()
                .toArray();
        weights[0] = 1;
        SumTree tree = new SumTree(weights.length, i -> 1e20 * i);
        IntStream.range(0, weights.length).forEach(i -> tree.set(i, weights[i]));
        RandomStream random = RandomStream.forNetwork(seed, 0, 0);
        int draws = 20_000;
        int[] drawn = new int[weights.length];

        IntStream.range(0, draws).forEach(draw -> drawn[tree.draw(random)]++);

        for (int i = 0; i < weights.length; i++) {
            double chance = weights[i] / Arrays.stream(weights).sum();
            assertThat((double) drawn[i])
                    .isCloseTo(draws * chance, within(5 * Math.sqrt(draws * chance * (1 - chance))));
        }
    }

    private static double[] weights(SplittableRandom random) {
        double[] weights = new double[random.nextInt(1, random.nextInt(10) == 0 ? 1500 : 70)];
        boolean even = random.nextInt(4) == 0;
        Arrays.setAll(weights, i -> even ? 1 : random.nextInt(3) * Math.exp(random.nextDouble(-8, 8)));
        weights[random.nextInt(weights.length)] = 1;
        return weights;
    }

    private static int firstAbove(double[] weights, double point) {
        int index = 0;
        for (double total = weights[0]; total <= point; total += weights[index]) {
            index++;
        }
        return index;
    }
}
