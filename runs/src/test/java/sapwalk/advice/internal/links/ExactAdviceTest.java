package sapwalk.advice.internal.links;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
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
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.runs.Folders;
import sapwalk.runs.Scatter;

/** Holds the advice against an enumeration of every walk and every edit. */
class ExactAdviceTest {
    /** A fiftieth of the default: the promise holds with far less work than users get. */
    private static final double EFFORT = 0.02;

    /** A false alarm in 150,000 comparisons. */
    private static final double ERRORS = 4.5;

    static Stream<Arguments> questions() {
        return Stream.of(
                        "seed=1",
                        "seed=2 network.positive.model=sf network.negative.model=sf",
                        "seed=3 walk.pruningProbability=0.6 walk.stopProbability=0.2",
                        "seed=4 walk.preference=degree walk.start=degree")
                .flatMap(network -> Problems.ACTIONS.stream()
                        .flatMap(action ->
                                Stream.of("", "5", "2 7 9").map(targets -> Arguments.of(network, action, targets))));
    }

    @ParameterizedTest
    @MethodSource("questions")
    void theAdvisedEditHasNearlyTheBestGain(String network, Action action, String targets) {
        // What a new link adds to all purchases is small beside their noise, and takes more runs.
        double effort = action == Action.ADD_POSITIVE && targets.isEmpty() ? 5 * EFFORT : EFFORT;
        Problem problem = Problems.of(network, action, targets, 1, effort);

        Map<NodePair, Double> gains = assertNearlyTheBest(problem);
        assertScreeningPutsGoodEditsFirst(problem, gains);
    }

    /** On networks this small every candidate is simulated, so screening needs a check of its own. */
    private static void assertScreeningPutsGoodEditsFirst(Problem problem, Map<NodePair, Double> gains) {
        PairRanking ranking = Problems.screen(problem, 5000);

        DoubleSummaryStatistics first = new CandidateLinks(problem)
                .best(problem.network(), ranking, 8).stream()
                        .mapToDouble(gains::get)
                        .summaryStatistics();

        DoubleSummaryStatistics all =
                gains.values().stream().mapToDouble(gain -> gain).summaryStatistics();
        assertThat(first.getAverage()).isGreaterThan(all.getAverage());
        // What a new link adds to total purchases depends on how much the walks from its two ends overlap. Screening
        // leaves that to the simulation, and among a dozen nodes it can keep the best edit out of the first eight.
        if (problem.question().action() == Action.REMOVE_NEGATIVE || problem.targets().length > 0) {
            assertThat(first.getMax()).isGreaterThanOrEqualTo(0.95 * all.getMax());
        }
    }

    @Test
    void screeningIsUnbiasedForLinksToOneTarget() {
        Problem problem =
                Problems.of("walk.pruningProbability=0.6 walk.stopProbability=0.2", Action.ADD_POSITIVE, "5", 1, 1);
        int runs = 200_000;
        PairRanking ranking = Problems.screen(problem, runs);

        ExactGains.allGains(problem).forEach((edit, gain) -> {
            if (edit.lower() == 5 || edit.higher() == 5) {
                // A run adds between 0 and 1 to the score, so the variance is below the mean.
                assertThat(ranking.ofPair(edit.lower(), edit.higher()))
                        .isCloseTo(gain, within(ERRORS * Math.sqrt(gain / runs)));
            }
        });
    }

    @Test
    void eachGainIsThatOfTheEditWithAllBeforeIt() {
        Problem problem = Problems.of("seed=1 market.users=30", Action.ADD_POSITIVE, "5", 3, 0.01);

        Advice advice = Problems.advise(problem);

        for (Strategy strategy :
                List.of(Strategy.ADVICE, Strategy.MOST_VISITED, Strategy.HIGHEST_DEGREE, Strategy.RANDOM)) {
            List<Advice.Step> steps = advice.steps(strategy);
            assertThat(steps).hasSize(3);
            steps.forEach(step ->
                    assertNear(step.gain(), ExactGains.gain(problem, Problems.edits(steps.subList(0, step.rank())))));
        }
    }

    static Stream<Arguments> shops() {
        return Stream.of(0.0, 0.5)
                .flatMap(browsing -> Problems.ACTIONS.stream()
                        .flatMap(action -> Stream.of(List.of(), List.of("Black tea", "Honey"))
                                .map(targets -> Arguments.of(browsing, action, targets))));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void inAShopTheAdvisedEditHasNearlyTheMostRevenue(double browsing, Action action, List<String> targets) {
        Parameters shop = Parameters.parse(
                        "{network: {file: seven.csv}, products: {file: seven-products.csv},"
                                + " walk: {start: appeal, preference: weight, stopProbability: 0.2}}",
                        Folders.PARAMS)
                .with("walk.browsing", browsing);
        Problem problem = new Problem(
                Scenario.of(shop),
                new Question(action, Objective.REVENUE, 1, targets, List.of(), Optional.empty(), 1, 0.01));

        assertNearlyTheBest(problem);
    }

    /** The dearest product is sold at a loss, so the most revenue is far from the most profit. */
    @Test
    void theAdvisedLinkHasNearlyTheMostProfit(@TempDir Path folder) throws IOException {
        Path products = Files.writeString(
                folder.resolve("products.csv"),
                "id,price,cost\na,4,1\nb,2,1.5\nc,3,2\nd,1,0.5\ne,6,5\nf,9,12\ng,5,0.25\n");
        Parameters shop = Parameters.parse("{network: {file: seven.csv}, walk: {stopProbability: 0.2}}", Folders.PARAMS)
                .with("products.file", products);

        assertNearlyTheBest(new Problem(
                Scenario.of(shop),
                new Question(
                        Action.ADD_POSITIVE, Objective.PROFIT, 1, List.of(), List.of(), Optional.empty(), 1, EFFORT)));
    }

    /** Returns the exact gain of every candidate. */
    private static Map<NodePair, Double> assertNearlyTheBest(Problem problem) {
        Map<NodePair, Double> gains = ExactGains.allGains(problem);
        Advice advice = Problems.advise(problem);
        double advised = advice.steps(Strategy.ADVICE).stream()
                .mapToDouble(step -> gains.get(Problems.edit(step)))
                .sum();

        assertThat(advised).isGreaterThanOrEqualTo(0.95 * Math.max(0, Collections.max(gains.values())));
        assertNear(advice.before(), ExactGains.level(problem, List.of()));
        advice.steps().forEach(step -> assertNear(step.gain(), gains.get(Problems.edit(step))));
        return gains;
    }

    @Test
    void aNewProductIsAttachedWhereItGainsMost() {
        Problem problem = new Problem(
                Scenario.of(Problems.dozen("walk.preference=weight")),
                new Question(
                        Action.ADD_POSITIVE,
                        Objective.PURCHASES,
                        1,
                        List.of(),
                        List.of("new"),
                        Optional.empty(),
                        3,
                        EFFORT));
        Map<NodePair, Double> gains = ExactGains.allGains(problem);

        Advice.Step step = Problems.advise(problem).steps(Strategy.ADVICE).get(0);

        assertThat(problem.network().id(Problems.edit(step).higher())).isEqualTo("new");
        assertThat(gains.get(Problems.edit(step))).isGreaterThanOrEqualTo(0.95 * Collections.max(gains.values()));
        assertNear(step.gain(), gains.get(Problems.edit(step)));
    }

    /** With so little effort the winner is partly luck, and a gain from the runs that chose it would be too high. */
    @Test
    void intervalsCoverTheTrueGainAndSelectionDoesNotInflateIt() {
        int covered = 0;
        int advised = 0;
        List<Double> errors = new ArrayList<>();
        for (int seed = 1; seed <= 120; seed++) {
            Action action = Problems.ACTIONS.get(seed % 2);
            String targets = seed % 4 < 2 ? "" : "5";
            Problem problem = Problems.of("seed=" + seed, action, targets, 1, 0.001);
            for (Advice.Step step : Problems.advise(problem).steps(Strategy.ADVICE)) {
                double error = step.gain().mean() - ExactGains.gain(problem, List.of(Problems.edit(step)));
                advised++;
                covered += Math.abs(error) <= step.gain().reach() ? 1 : 0;
                errors.add(error / step.gain().standardError());
            }
        }
        assertThat(advised).isGreaterThan(80);
        assertThat(covered)
                .isGreaterThanOrEqualTo(BinomialDistribution.of(advised, 0.95).inverseCumulativeProbability(1e-4));
        new Scatter<>("the gain in errors", errors, error -> error)
                .isCentredOn(0)
                .hasError(error -> 1);
    }

    private static void assertNear(Advice.Baseline level, double exact) {
        assertThat(level.mean()).isCloseTo(exact, within(ERRORS * level.standardError()));
    }

    private static void assertNear(Advice.Gain estimate, double exact) {
        assertThat(estimate.mean()).isCloseTo(exact, within(ERRORS * estimate.standardError()));
    }
}
