package sapwalk.gui.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.model.Checkpoints;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class RunHistoryTest {
    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void agreesWithTheModelAtEveryTick(String yaml) {
        RunHistory history = TestScenarios.after(1, Parameters.parse(yaml)).history();
        SapModel model = history.model();
        while (model.isRunning()) {
            assertAgreesWithItsModel(history);
            model.schedule.step(model);
        }
        int units =
                IntStream.range(0, model.network().nodes()).map(model::sales).sum();
        assertThat(history.marketSeries().purchases().total()).isEqualTo(units);
        assertThat(history.walks()).hasSize(history.departures()).noneMatch(UserWalk::isShopping);
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void ridesInACheckpoint(String yaml) throws IOException {
        RunHistory history = TestScenarios.after(6, Parameters.parse(yaml)).history();
        RunHistory reopened = RunHistory.of(reopen(history.model()));
        assertThat(List.copyOf(reopened.walks())).usingRecursiveComparison().isEqualTo(List.copyOf(history.walks()));
        assertThat(reopened.lengths().values()).isEqualTo(history.lengths().values());
        assertThat(reopened.marketSeries()).usingRecursiveComparison().isEqualTo(history.marketSeries());
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void catchesUpWithARunThatWentOnWithoutIt(String yaml) throws IOException {
        SapModel unwatched =
                reopen(TestScenarios.after(1, Parameters.parse(yaml)).model());
        unwatched.schedule.step(unwatched);
        RunHistory history = RunHistory.of(reopen(unwatched));
        assertThat(history.walks()).isNotEmpty();
        assertAgreesWithItsModel(history);
        history.model().schedule.step(history.model());
        assertAgreesWithItsModel(history);
    }

    @Test
    void countsTheLengthsOfEachCompleteRunOnce() {
        RunHistory history = TestScenarios.after(
                        8, Parameters.parse(TestScenarios.MARKET).with("market.stock", 1000))
                .history();
        assertThat(history.lengths().values()).isNotEmpty();
        history.model().simulate(1, 2);
        history.model().simulate(2, 1);
        assertThat(history.lengths().values()).hasSize(2 * 40);
    }

    @Test
    void theTakingsAreTheModelsRevenueAndLostSales() {
        RunHistory history = TestScenarios.after(0, Parameters.read(TestScenarios.shipped("stock-out.yaml")))
                .history();
        SapModel model = history.model();
        model.simulate(0, 1);
        int nodes = model.network().nodes();
        assertThat(history.marketSeries().revenue().total())
                .isCloseTo(
                        IntStream.range(0, nodes)
                                .mapToDouble(node ->
                                        model.sales(node) * model.products().price(node))
                                .sum(),
                        within(1e-6));
        assertThat(history.marketSeries().lostSales().total())
                .isPositive()
                .isEqualTo(IntStream.range(0, nodes).map(model::lostSales).sum());
        // Some users lose their first wish and leave with nothing.
        assertThat(history.lengths().basketSizes()).hasSize(400).contains(0);
        assertThat(Arrays.stream(history.lengths().basketSizes()).sum())
                .isEqualTo(history.marketSeries().purchases().total());
    }

    private static void assertAgreesWithItsModel(RunHistory history) {
        SignedNetwork network = history.model().network();
        for (User user : history.model().users()) {
            UserWalk walk = history.walk(user.id()).orElseThrow();
            assertThat(walk.purchases()).isEqualTo(user.purchases());
            assertThat(walk.strikes().stream().mapToInt(Strike::node).sorted().toArray())
                    .isEqualTo(IntStream.range(0, network.nodes())
                            .filter(node -> !user.sees(node))
                            .toArray());
            assertThat(walk.choices(history.model()))
                    .isEqualTo(IntStream.range(0, network.nodes())
                            .filter(node -> network.sign(user.lastPurchase(), node) > 0 && user.isOpen(node))
                            .toArray());
        }
    }

    static SapModel reopen(SapModel model) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        model.writeToCheckpoint(bytes);
        return Checkpoints.read(new ByteArrayInputStream(bytes.toByteArray()));
    }
}
