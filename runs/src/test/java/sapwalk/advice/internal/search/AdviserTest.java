package sapwalk.advice.internal.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.network.SignedNetwork;

class AdviserTest {
    private static final String MARKET = "market.users=6 market.stock=2 market.popularity=1 market.arrivalRate=2";

    static Stream<Arguments> rules() {
        return Stream.of(
                        "walk.pruningProbability=1",
                        "walk.pruningProbability=0.5 walk.stopProbability=0.1",
                        "walk.preference=degree",
                        "walk.start=degree",
                        "market.users=3 market.view=shared",
                        MARKET + " market.restockEvery=3")
                .flatMap(rules -> Arrays.stream(Action.values()).map(action -> Arguments.of(rules, action)));
    }

    /** The model must keep to this, or the advice would be biased. */
    @ParameterizedTest
    @MethodSource("rules")
    void theRunsThatAreSkippedWouldNotHaveChanged(String rules, Action action) {
        Problem problem = Problems.of("network.nodes=60 " + rules, action, "", 1, 1);
        List<Edit> plan = problem.candidates().best(problem.network(), PlainRanking.random(problem), 2);
        SignedNetwork edited = problem.apply(plan, problem.network());
        Runs runs = new Runs(7, 1000);
        ControlRuns control = new ControlRuns(problem, problem.network(), runs, List.of(plan));

        long inFull = new ControlRuns(problem, edited, runs, List.of()).level().sum()
                - control.level().sum();

        assertThat(control.gain(plan, edited).sumOfSquares()).isPositive();
        assertThat(control.gain(plan, edited).sum()).isEqualTo(inFull);
    }

    @ParameterizedTest
    @CsvSource({"ADD_POSITIVE,seed=1", "REMOVE_NEGATIVE,walk.pruningProbability=0.7", "ADD_POSITIVE," + MARKET})
    void threadsDoNotChangeTheAdvice(Action action, String rules) {
        Problem problem = Problems.of("network.nodes=80 " + rules, action, "", 2, 0.01);

        Advice alone = Adviser.advise(problem, 1, share -> {});

        assertThat(alone.steps(Strategy.ADVICE)).isNotEmpty();
        assertThat(Adviser.advise(problem, 5, share -> {})).isEqualTo(alone);
    }

    @Test
    void inAMarketTheGainIsWhatSeparateBatchesShow() {
        Problem problem = Problems.of(MARKET + " market.view=shared", Action.ADD_POSITIVE, "", 1, 0.03);
        Advice.Step step = Problems.advise(problem).steps(Strategy.ADVICE).get(0);

        Estimate before = level(problem, problem.network(), 0);
        Estimate after = level(problem, problem.apply(List.of(step.edit()), problem.network()), 1_000_000);

        double error =
                Math.hypot(step.gain().standardError(), Math.hypot(before.standardError(), after.standardError()));
        assertThat(step.gain().mean()).isCloseTo(after.mean() - before.mean(), within(4 * error));
    }

    @Test
    void noLinkHelpsAProductThatSellsOutAnyway() {
        Advice advice =
                Problems.advise(Problems.of("market.users=200 market.stock=1", Action.ADD_POSITIVE, "5", 2, 0.01));

        assertThat(advice.before().mean()).isEqualTo(1 / 200.0);
        assertThat(advice.steps(Strategy.ADVICE)).isEmpty();
        assertThat(advice.ending()).isEqualTo(Advice.Ending.NOTHING_HELPS);
    }

    /** No user of so dense a network runs out of choices, so an edit only disturbs the draws of who stops. */
    @Test
    void noiseIsNotTakenForAGain() {
        int advised = 0;
        for (int seed = 1; seed <= 30; seed++) {
            String rules = "seed=" + seed + " network.positive.meanDegree=8 walk.pruningProbability=0.5"
                    + " walk.maxPurchases=3 walk.stopProbability=0.3";
            advised += Problems.advise(Problems.of(rules, Action.REMOVE_NEGATIVE, "", 1, 0.002))
                    .steps(Strategy.ADVICE)
                    .size();
        }
        // Each has a chance of about 1% to be fooled.
        assertThat(advised).isLessThanOrEqualTo(3);
    }

    private static Estimate level(Problem problem, SignedNetwork network, long firstRun) {
        return new ControlRuns(problem, network, new Runs(firstRun, 20_000), List.of()).level();
    }
}
