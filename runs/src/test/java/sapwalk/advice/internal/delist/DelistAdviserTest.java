package sapwalk.advice.internal.delist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.products.Products;
import sapwalk.results.Row;
import sapwalk.runs.Comparison;
import sapwalk.runs.ExactWalks;
import sapwalk.runs.Folders;
import sapwalk.runs.Scatter;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.work.ThreadRunner;

class DelistAdviserTest {
    /** The products of seven.csv, with units, costs and the appeal of a second segment. */
    private static final String PRODUCTS = """
            id,category,price,cost,units_per_purchase,appeal,other
            a,tea,4,1,1,3,1
            b,milk,2,2.5,2,2,0
            c,tea,3,1,1,1,2
            d,milk,1,0.5,3,4,1
            e,sweet,6,2,1,1,3
            f,kitchen,9,4,1,0.5,1
            g,sweet,1,0.2,1.5,2,1
            h,kitchen,20,12,1,0.25,2
            """;

    private static final String SHOP = """
            walk: {start: appeal, preference: weight, browsing: 0.5, stopByStep: [0.1, 0.3, 0.6], substitution: 0.6}
            """;

    private static final String SEGMENTS = """
            walk: {start: appeal, preference: weight, browsing: 0.5, stopProbability: 0.3}
            market:
              users: 5
              segments:
                - {name: loyal, share: 0.7, walk: {substitution: 0.9}}
                - {name: unaware, share: 0.3, walk: {appeal: other}}
            """;

    private static final String MARKET = SHOP + "market: {users: 12, stock: 4, arrivalRate: 2, restockEvery: 4}";

    @TempDir
    Path folder;

    static Stream<Arguments> shops() {
        return Stream.of(
                Arguments.of(Objective.PURCHASES, "walk: {pruningProbability: 0.7}", false),
                Arguments.of(Objective.REVENUE, SHOP + "edits: [{product: d, stock: 0}]", false),
                Arguments.of(Objective.REVENUE, SHOP + "edits: [{product: a, stock: 0}]", true),
                Arguments.of(Objective.PROFIT, SEGMENTS, true));
    }

    @ParameterizedTest
    @MethodSource("shops")
    void worthsAndGainsAreThoseOfAnEnumeration(Objective objective, String rules, boolean replacements)
            throws IOException {
        Problem problem = problem(shop(rules, replacements), objective, 2, 0.01);
        List<Advice> repeats = repeats(problem, 16);
        double before = exact(problem, List.of());

        for (int node = 0; node < problem.network().nodes(); node++) {
            int product = node;
            List<Advice.Worth> worths =
                    repeats.stream().map(advice -> advice.worths().get(product)).toList();
            new Scatter<>(
                            "the worth of " + product,
                            worths,
                            worth -> worth.change().mean())
                    .isCentredOn(exact(problem, List.of(product)) - before);
            new Scatter<>("the sales of " + product, worths, Advice.Worth::sales)
                    .isCentredOn(walks(problem).mean(bought -> bought == product ? 1 : 0));
        }
        for (Strategy strategy : List.of(Strategy.ADVICE, Strategy.WORST_SELLERS)) {
            new Scatter<>(
                            strategy.word(),
                            repeats,
                            advice -> advice.steps(strategy).get(1).gain().mean()
                                    - exact(problem, delisted(advice, strategy))
                                    + before)
                    .isCentredOn(0)
                    .hasError(advice -> advice.steps(strategy).get(1).gain().standardError());
        }
    }

    /** The model must keep to this, or the worths would be biased. */
    @ParameterizedTest
    @ValueSource(
            strings = {"walk: {browsing: 0.1}", SHOP, SEGMENTS, SHOP + "market: {users: 2, stock: 1, popularity: 1}"})
    void aRunIsTheSameWithoutAProductThatItDidNotInvolve(String rules) throws IOException {
        Parameters shop =
                shop(rules, true).with("walk.priceElasticity", 2).withEdit(Map.of("product", "c", "priceTimes", 1.5));
        Problem problem = problem(shop, Objective.REVENUE, 1, 1);
        DelistingModel model = new DelistingModel(problem, problem.model(problem.network()));
        model.delist(0);
        int skipped = 0;

        for (int run = 0; run < 300; run++) {
            model.simulate(run);
            long value = model.value();
            BitSet involved = (BitSet) model.involved().clone();
            for (int product = involved.nextClearBit(1);
                    product < problem.network().nodes();
                    product = involved.nextClearBit(product + 1)) {
                model.delist(product);
                model.simulate(run);
                model.relist(1);
                assertThat(model.value()).isEqualTo(value);
                skipped++;
            }
        }
        assertThat(skipped).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.6", "null"})
    void withLimitedStockAWorthIsWhatAComparisonShows(String substitution) throws IOException {
        Parameters market = shop(MARKET, true).withAssignment("walk.substitution=" + substitution);
        Problem problem = problem(market, Objective.REVENUE, 1, 0.08);

        Advice.Gain change = advise(problem, 1)
                .worths()
                .get(problem.network().find("h").orElseThrow())
                .change();

        Row compared = Comparison.of(
                        market.with("runs", 800), market.with("runs", 800).withEdit(Map.of("product", "h", "stock", 0)))
                .run()
                .rows("changes-summary")
                .get(0);
        double error = Math.hypot(change.standardError(), compared.number("change_se"));
        assertThat(change.mean()).isCloseTo(compared.number("change"), within(4 * error));
        assertThat(error).isLessThan(Math.abs(change.mean()) / 6);
    }

    /** Each of two rivals is worth nothing alone. A budget of 11 is spent on two products in a round. */
    @ParameterizedTest
    @ValueSource(ints = {2, 11})
    void twoRivalsAreNotBothDelisted(int budget) throws IOException {
        String others = IntStream.range(0, 12).mapToObj(i -> "p" + i + ",1,1\n").collect(Collectors.joining());
        Problem problem =
                problem(oneWishEach("red,5,3\nblue,5,3\n" + others, "red,blue,-1"), Objective.REVENUE, budget, 0.01);

        Advice advice = advise(problem, 1);

        assertThat(delisted(advice, Strategy.ADVICE))
                .hasSize(budget)
                .map(problem.network()::id)
                .filteredOn(id -> !id.startsWith("p"))
                .hasSize(1);
        assertThat(advise(problem, 3)).isEqualTo(advice);
    }

    /** The television is wished for about twice among the users of a seed, and often not at all. */
    @Test
    void theIntervalOfARareProductHoldsItsWorth() throws IOException {
        Problem problem = problem(
                oneWishEach("tea,1,250\njam,1,249\nbun,1,250\negg,1,250\ntv,900,2\n", "tea,jam,1"),
                Objective.REVENUE,
                1,
                1e-9);
        int tv = problem.network().find("tv").orElseThrow();
        double exact = -900 * 2 / 1001.0;

        List<Advice.Gain> changes = repeats(problem, 40).stream()
                .map(advice -> advice.worths().get(tv).change())
                .toList();

        assertThat(changes)
                .filteredOn(change -> change.mean() == 0)
                .isNotEmpty()
                .allMatch(change -> change.reach() > -exact);
        // At a rate of 5%, eight misses in forty would come once in 1,400.
        assertThat(changes)
                .filteredOn(change -> Math.abs(change.mean() - exact) > change.reach())
                .hasSizeLessThan(8);
    }

    private Parameters shop(String rules, boolean replacements) throws IOException {
        Parameters shop = Parameters.parse(rules, folder)
                .with("network.file", Folders.PARAMS.resolve("seven.csv"))
                .with("products.file", Files.writeString(folder.resolve("products.csv"), PRODUCTS));
        return replacements
                ? shop.with("products.replacementFile", Folders.PARAMS.resolve("seven-replacements.csv"))
                : shop;
    }

    /** Returns a shop whose users make one choice, and always switch if they can. */
    private Parameters oneWishEach(String products, String link) throws IOException {
        Files.writeString(folder.resolve("products.csv"), "id,price,appeal\n" + products);
        Files.writeString(folder.resolve("links.csv"), "source,target,weight\n" + link);
        return Parameters.parse("""
                network: {file: links.csv}
                products: {file: products.csv}
                walk: {start: appeal, stopProbability: 1, substitution: 1}
                """, folder);
    }

    private static Problem problem(Parameters shop, Objective objective, int budget, double effort) {
        return new Problem(
                Scenario.of(shop),
                new Question(Action.DELIST, objective, budget, List.of(), List.of(), Optional.empty(), 1, effort));
    }

    private static Advice advise(Problem problem, int threads) {
        return DelistAdviser.advise(problem, new FreshRuns(Context.of(new ThreadRunner(threads)), new ReplayLog()));
    }

    private static List<Advice> repeats(Problem problem, int seeds) {
        return IntStream.rangeClosed(1, seeds)
                .mapToObj(seed -> advise(problem.with(problem.parameters().with("seed", seed)), 1))
                .toList();
    }

    private static List<Integer> delisted(Advice advice, Strategy strategy) {
        return advice.steps(strategy).stream()
                .map(step -> step.products().get(0))
                .toList();
    }

    private static ExactWalks walks(Problem problem) {
        return new ExactWalks(problem.scenario(), problem.network());
    }

    private static double exact(Problem problem, List<Integer> delisted) {
        ExactWalks walks = walks(problem);
        delisted.forEach(walks::delist);
        Products products = problem.products();
        return walks.mean(product -> switch (problem.question().objective()) {
            case PURCHASES -> 1;
            case REVENUE -> products.price(product) * products.unitsPerPurchase(product);
            case PROFIT -> (products.price(product) - products.cost(product)) * products.unitsPerPurchase(product);
        });
    }
}
