package sapwalk.advice.internal.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.CandidateLinks;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.internal.Binary;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.runs.Folders;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;
import sapwalk.runs.internal.work.ThreadRunner;

class LinkAdviserTest {
    private static final String MARKET = "market.users=6 market.stock=2 market.popularity=1 market.arrivalRate=2";

    static Stream<Arguments> rules() {
        return Stream.of(
                        "walk.pruningProbability=1",
                        "walk.pruningProbability=0.5 walk.stopProbability=0.1",
                        "walk.preference=degree",
                        "walk.start=degree",
                        "walk.browsing=0.1 walk.start=appeal walk.stopByStep=[0,0.1]",
                        MARKET + " walk.substitution=0.7",
                        "market.users=3 market.view=shared",
                        MARKET + " market.restockEvery=3")
                .flatMap(rules -> Problems.ACTIONS.stream().map(action -> Arguments.of(rules, action)));
    }

    /** The model must keep to this, or the advice would be biased. */
    @ParameterizedTest
    @MethodSource("rules")
    void theRunsThatAreSkippedWouldNotHaveChanged(String rules, Action action) {
        Problem problem = Problems.of("network.nodes=60 " + rules, action, "", 1, 1);
        List<NodePair> plan = new CandidateLinks(problem).best(problem.network(), PlainRanking.random(problem), 2);
        SignedNetwork edited = problem.apply(plan, problem.network());

        List<MeanPerUser> paired = Problems.compare(problem, problem.network(), List.of(plan), 1000);

        MeanPerUser after = Problems.compare(problem, edited, List.of(), 1000).get(0);
        assertThat(paired.get(1).sumOfSquares()).isPositive();
        assertThat(paired.get(1).sum()).isEqualTo(after.sum() - paired.get(0).sum());
    }

    @Test
    void savedAnswersAreNotSimulatedAgain() throws IOException {
        Problem problem = Problems.of("seed=1", Action.ADD_POSITIVE, "5", 2, 0.01);
        ReplayLog replayLog = new ReplayLog();
        assertThatThrownBy(() -> LinkAdviser.advise(
                        problem, new CandidateLinks(problem), new FreshRuns(Context.of(new Counting(9)), replayLog)))
                .hasMessage("killed");
        ReplayLog saved = new ReplayLog();
        saved.read(Binary.from(Binary.toBytes(replayLog::write)));
        Counting resumed = new Counting(Integer.MAX_VALUE);
        Counting unbroken = new Counting(Integer.MAX_VALUE);

        Advice advice =
                LinkAdviser.advise(problem, new CandidateLinks(problem), new FreshRuns(Context.of(resumed), saved));

        assertThat(advice)
                .isEqualTo(LinkAdviser.advise(
                        problem, new CandidateLinks(problem), new FreshRuns(Context.of(unbroken), new ReplayLog())));
        // The ninth began a comparison, which takes two.
        assertThat(resumed.calls).isEqualTo(unbroken.calls - 8);
    }

    private static final class Counting implements Runner {
        private final Runner runner = new ThreadRunner(1);
        private final int most;
        private int calls;

        Counting(int most) {
            this.most = most;
        }

        @Override
        public int workers() {
            return runner.workers();
        }

        @Override
        public Duration rangeTime() {
            return runner.rangeTime();
        }

        @Override
        public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
            if (++calls > most) {
                throw new IllegalStateException("killed");
            }
            runner.run(experiment, ranges, scratch, listener);
        }
    }

    @ParameterizedTest
    @CsvSource({"ADD_POSITIVE,seed=1", "REMOVE_NEGATIVE,walk.pruningProbability=0.7", "ADD_POSITIVE," + MARKET})
    void threadsDoNotChangeTheAdvice(Action action, String rules) {
        Problem problem = Problems.of("network.nodes=80 " + rules, action, "", 2, 0.01);

        Advice alone = Problems.advise(problem, 1);

        assertThat(alone.steps(Strategy.ADVICE)).isNotEmpty();
        assertThat(Problems.advise(problem, 5)).isEqualTo(alone);
    }

    @Test
    void inAMarketTheGainIsWhatSeparateBatchesShow() {
        Problem problem = Problems.of(MARKET + " market.view=shared", Action.ADD_POSITIVE, "", 1, 0.03);
        Advice.Step step = Problems.advise(problem).steps(Strategy.ADVICE).get(0);

        FreshRuns freshRuns = Problems.freshRuns(1);
        MeanPerUser before = ControlRuns.compare(freshRuns, problem, problem.network(), List.of(), 5000)
                .get(0);
        MeanPerUser after = ControlRuns.compare(
                        freshRuns,
                        problem,
                        problem.apply(List.of(Problems.edit(step)), problem.network()),
                        List.of(),
                        5000)
                .get(0);

        double error =
                Math.hypot(step.gain().standardError(), Math.hypot(before.standardError(), after.standardError()));
        assertThat(step.gain().mean()).isCloseTo(after.mean() - before.mean(), within(4 * error));
    }

    @ParameterizedTest
    @EnumSource(names = {"ADD_POSITIVE", "REMOVE_NEGATIVE"})
    void inAShopScreeningFindsTheEditsThatBringMostRevenue(Action action) {
        Problem problem = new Problem(
                Scenario.of(Parameters.read(Folders.PARAMS.resolve("stock-out.yaml"))
                        .with("edits", null)),
                new Question(action, Objective.REVENUE, 1, List.of(), List.of(), Optional.empty(), 1, 1));
        PairRanking ranking = Problems.screen(problem, 20_000);
        List<NodePair> edits = new CandidateLinks(problem)
                .best(problem.network(), PlainRanking.random(problem), 24).stream()
                        .sorted(Comparator.comparingDouble(edit -> -ranking.ofPair(edit.lower(), edit.higher())))
                        .toList();

        List<Double> gains =
                Problems.compare(
                                problem,
                                problem.network(),
                                edits.stream().map(List::of).toList(),
                                25_000)
                        .stream()
                        .skip(1)
                        .map(MeanPerUser::mean)
                        .toList();

        assertThat(gains.subList(0, 6)).contains(Collections.max(gains));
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
}
