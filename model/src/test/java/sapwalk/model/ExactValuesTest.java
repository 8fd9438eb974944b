package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;

/** Each comparison allows four standard errors, so a right model fails one in 16,000. */
class ExactValuesTest {
    private static final int RUNS = 200_000;

    /** The values come from listing every course of a run on the seven-node network. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                                                              | 3.690476 | 0.482143 | 0.369048
            walk.pruningProbability=0                                       | 6.440476 | 0.958333 | 0.869048
            walk.pruningProbability=0.5                                     | 4.749628 | 0.692336 | 0.546875
            walk.stopProbability=0.25                                       | 2.603795 | 0.362444 | 0.287388
            walk.preference=weight                                          | 3.716667 | 0.510714 | 0.327778
            market.users=2; market.view=shared                              | 1.920238 | 0.251488 | 0.225496
            market.users=2; market.view=shared; walk.pruningProbability=0.5 | 2.580409 | 0.364980 | 0.325862
            market.users=2; market.stock=1                                  | 3.036706 | 0.450562 | 0.355903
            market.users=3; market.stock=2                                  | 3.354169 | 0.468483 | 0.366966
            market.users=2; market.popularity=4                             | 3.691679 | 0.474115 | 0.374964
            market.users=3                                                  | 3.690476 | 0.482143 | 0.369048
            market.users=3; market.stock=3; market.arrivalRate=0.5          | 3.690476 | 0.482143 | 0.369048
            market.view=shared; market.stock=1; market.popularity=4         | 3.690476 | 0.482143 | 0.369048
            walk.pruningByWeight=true; walk.pruningProbability=0.5          | 4.749628 | 0.692336 | 0.546875
            'market.segments=[{name: a, share: 0.25}, {name: b, share: 0.75, walk: {pruningProbability: 0}}]' | 5.752976 | 0.839286 | 0.744048
            """)
    void sevenNodes(String settings, double purchases, double ofB, double ofE) {
        SapModel model = Fixtures.seven(settings);
        int b = model.network().find("b").orElseThrow();
        int e = model.network().find("e").orElseThrow();
        Mean all = perUser(model, run -> IntStream.range(0, 7).map(run::sales).sum());
        Mean boughtB = perUser(model, run -> run.sales(b));
        Mean boughtE = perUser(model, run -> run.sales(e));

        model.simulate(0, RUNS);

        all.assertNear(purchases);
        boughtB.assertNear(ofB);
        boughtE.assertNear(ofE);
    }

    /** The same for the shop. BROWSING stands for browsing 0.5 with stopByStep [0.1, 0.3, 0.6]. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.69065 | 14.30688 | 0       | 0.58680 | 0.01818 | ''
            2.88280 | 12.44127 | 0       | 0.24893 | 0.17242 | BROWSING
            2.92695 | 10.49120 | 0       | 0.29265 | 0.09342 | BROWSING; walk.pruningProbability=0.5
            2.88280 | 12.16436 | 0       | 0.58315 | 0.18505 | BROWSING; edits=[{product: a, stock: 0}]
            2.68548 | 10.60610 | 0.20806 | 0.62861 | 0.14831 | BROWSING; walk.substitution=0.6; edits=[{product: a, stock: 0}]
            2.50295 | 10.50442 | 0.34984 | 0.62786 | 0.28485 | BROWSING; walk.substitution=0.6; edits=[{product: a, stock: 0}, {product: f, stock: 0}]
            2.76863 | 11.89038 | 0.12068 | 0.34601 | 0.15786 | BROWSING; walk.substitution=0.6; market.users=2; edits=[{product: a, stock: 1}, {product: d, stock: 1}]
            2.53000 | 8.00946  | 0       | 0.22506 | 0.04129 | walk.browsing=0.5; walk.stopByStep=[0.1, 0.3, 1]; market.users=2; market.popularity=2
            """)
    void theShop(double purchases, double revenue, double lost, double ofC, double ofH, String settings) {
        SapModel model =
                Fixtures.shop(settings.replace("BROWSING", "walk.browsing=0.5; walk.stopByStep=[0.1, 0.3, 0.6]"));
        Mean all = perUser(model, run -> IntStream.range(0, 8).map(run::sales).sum());
        Mean takings = perUser(
                model,
                run -> IntStream.range(0, 8)
                        .mapToDouble(node -> run.sales(node) * run.products().price(node))
                        .sum());
        Mean missed =
                perUser(model, run -> IntStream.range(0, 8).map(run::lostSales).sum());
        Mean boughtC = perUser(model, run -> run.sales(run.network().find("c").orElseThrow()));
        Mean boughtH = perUser(model, run -> run.sales(run.network().find("h").orElseThrow()));

        model.simulate(0, RUNS);

        all.assertNear(purchases);
        takings.assertNear(revenue);
        missed.assertNear(lost);
        boughtC.assertNear(ofC);
        boughtH.assertNear(ofH);
    }

    /** The values come from listing every history of a user. REPLACE stands for params/seven-replacements.csv. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2.68548 | 10.60610 | 0.20806 | 0       | 0.62861 | edits=[{product: a, stock: 0}]
            2.68548 | 10.74835 | 0.20806 | 0       | 0.59810 | edits=[{product: a, stock: 0}]; REPLACE
            2.50045 | 10.65944 | 0.35223 | 0       | 0.59725 | edits=[{product: a, stock: 0}, {product: f, stock: 0}]; REPLACE
            2.81176 | 12.11351 | 0.07490 | 0.33290 | 0.38561 | edits=[{product: a, priceTimes: 1.25}]
            2.81176 | 12.16472 | 0.07490 | 0.33290 | 0.37463 | edits=[{product: a, price: 5}]; REPLACE
            2.81990 | 11.78585 | 0.06621 | 0.29425 | 0.44945 | edits=[{product: a, price: 5}, {product: c, priceTimes: 0.8}]; REPLACE
            2.70521 | 11.56400 | 0.18726 | 0.33290 | 0.30976 | edits=[{product: a, priceTimes: 1.25}]; walk.substitution=
            """)
    void replacementsAndPrices(double purchases, double revenue, double lost, double ofA, double ofC, String settings) {
        SapModel model = Fixtures.shop("walk.browsing=0.5; walk.stopByStep=[0.1, 0.3, 0.6]; walk.substitution=0.6;"
                + "walk.priceElasticity=2;" + settings.replace("REPLACE", Fixtures.REPLACEMENTS));
        Mean all = perUser(model, SapModel::getSales);
        Mean takings = perUser(model, SapModel::getRevenue);
        Mean missed = perUser(model, SapModel::getLostSales);
        Mean boughtA = perUser(model, run -> run.sales(run.network().find("a").orElseThrow()));
        Mean boughtC = perUser(model, run -> run.sales(run.network().find("c").orElseThrow()));

        model.simulate(0, RUNS);

        all.assertNear(purchases);
        takings.assertNear(revenue);
        missed.assertNear(lost);
        boughtA.assertNear(ofA);
        boughtC.assertNear(ofC);
    }

    /** Degrees in the positive layer: a 2, b 3, c 3, d 3, e 2, f 3, g 2. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            walk.maxPurchases=1; walk.start=degree                         | b | 3 | 18
            walk.maxPurchases=1; walk.start=[a, b, g]                      | b | 1 | 3
            walk.maxPurchases=2; walk.start=[b]; walk.preference=degree    | a | 2 | 8
            walk.maxPurchases=2; walk.start=[b]; walk.preference=weight    | c | 3 | 5
            walk.maxPurchases=1; CUT                                       | c | 4 | 10
            walk.maxPurchases=1; walk.start=degree; CUT                    | c | 12 | 27
            walk.maxPurchases=2; walk.start=[b]; CUT                       | c | 4 | 6
            """)
    void firstChoices(String settings, String product, double chances, double outOf) {
        SapModel model = Fixtures.seven(
                settings.replace("CUT", "walk.priceElasticity=2; edits=[{product: c, priceTimes: 0.5}]"));
        int node = model.network().find(product).orElseThrow();
        Mean bought = perUser(model, run -> run.sales(node));

        model.simulate(0, RUNS);

        bought.assertNear(chances / outOf);
    }

    @Test
    void startByDegreeIsAmongTheProductsInStock(@TempDir Path folder) throws IOException {
        Path stock = Files.writeString(folder.resolve("stock.csv"), "node,stock\na,1\nb,1\n");
        SapModel model =
                Fixtures.seven("walk.maxPurchases=1; walk.start=degree; market.stock=0; market.stockFile=" + stock);
        Mean boughtB = perUser(model, run -> run.sales(run.network().find("b").orElseThrow()));

        model.simulate(0, RUNS);

        boughtB.assertNear(3.0 / 5);
    }

    @Test
    void eachNegativeLinkPrunesWithItsOwnWeight() {
        // The only way on from 0 is 1, and from there 2, which the first purchase strikes with probability 0.3.
        SignedNetwork network = SignedNetwork.builder(3)
                .link(0, 1, 1)
                .link(1, 2, 1)
                .link(0, 2, -0.3)
                .build();
        SapModel model = Scenario.of(Parameters.parse("walk: {start: [0], pruningByWeight: true}"))
                .model(network, 0);
        Mean boughtLast = perUser(model, run -> run.sales(2));

        model.simulate(0, RUNS);

        boughtLast.assertNear(0.7);
    }

    @Test
    void arrivalsPerTickArePoisson() {
        int ticks = 20_000;
        int[] arrivals = new int[2 * ticks];
        Fixtures.walks(Fixtures.seven("market.users=65000; market.arrivalRate=3"), 1)
                .forEach(walk -> arrivals[walk.arrival()]++);

        Mean rate = new Mean();
        Mean idle = new Mean();
        for (int tick = 0; tick < ticks; tick++) {
            rate.add(arrivals[tick]);
            idle.add(arrivals[tick] == 0 ? 1 : 0);
        }
        rate.assertNear(3);
        idle.assertNear(Math.exp(-3));
    }

    private static Mean perUser(SapModel model, ToDoubleFunction<SapModel> ofRun) {
        Mean mean = new Mean();
        int users = model.parameters().get(MarketKeys.USERS);
        model.addObserver(new Observer() {
            @Override
            public void runFinished(SapModel run) {
                mean.add(ofRun.applyAsDouble(run) / users);
            }

            @Override
            public boolean needsTicks() {
                return false;
            }
        });
        return mean;
    }

    private static final class Mean {
        private double count;
        private double sum;
        private double squares;

        void add(double value) {
            count++;
            sum += value;
            squares += value * value;
        }

        void assertNear(double exact) {
            double error = Math.sqrt((squares - sum * sum / count) / (count - 1) / count);
            assertThat(sum / count).isCloseTo(exact, within(4 * error));
        }
    }
}
