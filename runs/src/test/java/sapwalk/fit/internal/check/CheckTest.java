package sapwalk.fit.internal.check;

import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.runs.Scatter;

class CheckTest {
    private final Random random = new Random(1);

    @Test
    void theMeasuresAreThoseOfTheirFormulas() {
        // Sales are 3, 2, 1 in training, 4, 3, 2 when held out, and 1, 3, 2 as simulated.
        Split split = new Split(baskets("01 01 02"), baskets("01 01 012 02"));
        Check check = new Check(split, baskets("01 12 1 2"));
        // The pairs 01, 02 and 12 are held out 3, 2 and 1 times. Every predicted count gets half a basket more.
        double simulated = deviance(1.5, 0.5, 1.5);
        double byPopularity = deviance(3.5 * 2.5, 3.5 * 1.5, 2.5 * 1.5);

        assertThat(check.sizeGap(check.simulated()).value()).isEqualTo(6 / 4.0 - 9 / 4.0);
        // Leaving out one basket at a time gives the usual error of a mean, here of the sizes 2, 2, 3 and 2.
        assertThat(check.sizeGap(check.simulated()).error()).isCloseTo(0.5 / Math.sqrt(4), within(1e-12));
        assertThat(IntStream.rangeClosed(1, 4).map(check.real()::ofSize)).containsExactly(0, 3, 1, 0);
        assertThat(check.salesMatched(check.simulated()).value()).isCloseTo((1.5 + 3 + 2) / 9, within(1e-12));
        assertThat(check.pairsExplained(check.simulated()).value())
                .isCloseTo(1 - simulated / byPopularity, within(1e-9));
    }

    @Test
    void theErrorsAreTheScatterOverHeldOutBaskets() {
        Baskets training = randomBaskets(0.6);
        Baskets simulated = randomBaskets(0.2);
        List<Check> repeats = Stream.generate(() -> new Check(new Split(training, randomBaskets(0.6)), simulated))
                .limit(200)
                .toList();

        assertError("the size gap", repeats, check -> check.sizeGap(check.simulated()));
        assertError("the sales matched", repeats, check -> check.salesMatched(check.simulated()));
        assertError("the pairs explained", repeats, check -> check.pairsExplained(check.simulated()));
    }

    private static void assertError(String name, List<Check> repeats, Function<Check, Check.Estimate> measure) {
        new Scatter<>(name, repeats.stream().map(measure).toList(), Check.Estimate::value)
                .hasError(Check.Estimate::error);
    }

    private static double deviance(double first, double second, double third) {
        double scale = 6 / (first + second + third);
        return 3 * log(3 / (scale * first)) + 2 * log(2 / (scale * second)) + log(1 / (scale * third));
    }

    /** Takes baskets with spaces between them, and a digit for each product. */
    private static Baskets baskets(String text) {
        Baskets.Builder baskets = new Baskets.Builder();
        Arrays.stream(text.split(" "))
                .forEach(basket ->
                        baskets.add(basket.chars().map(digit -> digit - '0').toArray()));
        return baskets.build(3);
    }

    /** Each basket has one of three products and, with the given chance, its complement. One in four has product 6. */
    private Baskets randomBaskets(double complement) {
        Baskets.Builder baskets = new Baskets.Builder();
        for (int basket = 0; basket < 400; basket++) {
            int first = random.nextInt(3);
            baskets.add(IntStream.of(
                            first, random.nextDouble() < complement ? first + 3 : -1, random.nextInt(4) == 0 ? 6 : -1)
                    .filter(product -> product >= 0)
                    .toArray());
        }
        return baskets.build(7);
    }
}
