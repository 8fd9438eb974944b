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
import sapwalk.runs.Scatter;

class ScoreTest {
    private final Workers workers = new Workers(1);
    private final Random random = new Random(1);

    /** Half a sale is added to each product, so the appeals are as 3.5, 2.5 and 1.5. */
    private final Shop small = Shop.byPopularity(
            new Baskets.Builder().add(0, 1).add(0, 1).add(0, 2).build(3));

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

        Score score = Score.of(small, baskets, true, workers);

        assertThat(score.mean()).isCloseTo(mean, within(1e-6));
        // The error of a ratio over two baskets, whose residuals are equal and opposite.
        assertThat(score.error()).isCloseTo(2 * Math.abs(first - mean) / 3, within(1e-6));
    }

    @Test
    void theErrorsAreTheScatterOverBasketsOfManySizes() {
        Shop fitted = Shop.byPopularity(randomBaskets(2));
        Shop even = Shop.byPopularity(randomBaskets(1));
        List<Baskets> repeats =
                Stream.generate(() -> randomBaskets(2)).limit(150).toList();
        List<Score> scores = repeats.stream()
                .map(baskets -> Score.of(fitted, baskets, true, workers))
                .toList();
        List<Score> gains = repeats.stream()
                .map(baskets -> Score.of(fitted, baskets, true, workers).minus(Score.of(even, baskets, true, workers)))
                .toList();

        new Scatter<>("the score", scores, Score::mean).hasError(Score::error);
        new Scatter<>("the gain", gains, Score::mean).hasError(Score::error);
        assertThat(gains).allMatch(gain -> gain.mean() > 0);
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
