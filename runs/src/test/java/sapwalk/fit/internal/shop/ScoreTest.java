package sapwalk.fit.internal.shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.WeightedBaskets;
import sapwalk.runs.Scatter;

class ScoreTest {
    private final Workers workers = new Workers(1);
    private final Random random = new Random(1);

    /** Half a sale is added to each product, so the appeals are as 3.5, 2.5 and 1.5. */
    private final Shop small =
            byPopularity(new Baskets.Builder().add(0, 1).add(0, 1).add(0, 2).build(3));

    @AfterEach
    void endTheThreads() {
        workers.close();
    }

    @Test
    void theScoreIsTheMeanLogChanceOfTheLaterPurchases() {
        Baskets baskets = new Baskets.Builder().add(0, 1).add(2, 1, 0).build(3);
        double first = Math.log(2.5 / 4);
        double second = Math.log(2.5 / 6);
        double mean = (first + second) / 3;

        Score score = score(small, baskets);

        assertThat(score.mean()).isCloseTo(mean, within(1e-6));
        // The error of a ratio over two baskets, whose residuals are equal and opposite.
        assertThat(score.error()).isCloseTo(2 * Math.abs(first - mean) / 3, within(1e-6));
    }

    @Test
    void withoutAnOrderTheScoreIsOfWholeBaskets() {
        Baskets pairs = new Baskets.Builder().add(0, 1).add(0, 2).build(3);
        double first = 3.5 / 7.5 * 2.5 / 4 + 2.5 / 7.5 * 3.5 / 5;
        double second = 3.5 / 7.5 * 1.5 / 4 + 1.5 / 7.5 * 3.5 / 6;

        // Sampling the two orders of a pair moves its chance by less than half their difference, which is 23% at most.
        assertThat(Score.of(small, new WeightedBaskets(pairs, false), false, workers)
                        .mean())
                .isCloseTo(Math.log(first / 2 * second / 2) / 4, within(0.08));
    }

    @Test
    void theErrorsAreTheScatterOverBasketsOfManySizes() {
        Shop fitted = byPopularity(randomBaskets(2));
        Shop even = byPopularity(randomBaskets(1));
        List<Baskets> repeats =
                Stream.generate(() -> randomBaskets(2)).limit(150).toList();
        List<Score> scores =
                repeats.stream().map(baskets -> score(fitted, baskets)).toList();
        List<Score> gains = repeats.stream()
                .map(baskets -> score(fitted, baskets).minus(score(even, baskets)))
                .toList();

        new Scatter<>("the score", scores, Score::mean).hasError(Score::error);
        new Scatter<>("the gain", gains, Score::mean).hasError(Score::error);
        Score better = scores.get(0);
        Score worse = Score.of(even, new WeightedBaskets(repeats.get(0), true), true, workers);
        double errors = gains.get(0).mean() / gains.get(0).error();
        assertThat(List.of(
                        better.beats(worse, 0.99 * errors), better.beats(worse, 1.01 * errors), worse.beats(better, 0)))
                .containsExactly(true, false, false);
    }

    @Test
    void identicalBasketsAreScoredOnceAndCountedEach() {
        Baskets.Builder baskets = new Baskets.Builder();
        for (int copy = 0; copy < 20; copy++) {
            baskets.add(0, 1).add(0, 2);
        }
        double likelier = Math.log(2.5 / 4);
        double rarer = Math.log(1.5 / 4);

        Score score = score(small, baskets.build(3));

        assertThat(new WeightedBaskets(baskets.build(3), true).merged().count()).isLessThan(10);
        assertThat(score.mean()).isCloseTo((likelier + rarer) / 2, within(1e-6));
        assertThat(score.error()).isCloseTo((likelier - rarer) / 2 / Math.sqrt(39), within(1e-6));
    }

    private static Shop byPopularity(Baskets baskets) {
        return Shop.byPopularity(baskets, new AppealRows(baskets.sales()));
    }

    private Score score(Shop shop, Baskets baskets) {
        return Score.of(shop, new WeightedBaskets(baskets, true), true, workers);
    }

    /** Returns baskets of 1 to 10 out of 40 products. A power above 1 favours the first products. */
    private Baskets randomBaskets(double power) {
        Baskets.Builder baskets = new Baskets.Builder();
        for (int basket = 0; basket < 100; basket++) {
            baskets.add(random.doubles()
                    .mapToInt(uniform -> (int) (40 * Math.pow(uniform, power)))
                    .distinct()
                    .limit(1 + random.nextInt(10))
                    .toArray());
        }
        return baskets.build(40);
    }
}
