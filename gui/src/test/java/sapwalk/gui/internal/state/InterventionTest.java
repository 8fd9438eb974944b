package sapwalk.gui.internal.state;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.state.Intervention.Kind;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;

class InterventionTest {
    /** Ten users a tick, who each want green tea (4 a unit) and nothing more. */
    private static final Parameters TEA = TestScenarios.sevenFromA()
            .with("products.file", TestScenarios.shipped("seven-products.csv"))
            .with("walk.maxPurchases", 1)
            .with("market.users", 200)
            .with("market.arrivalRate", 10);

    @Test
    void aProductSellsNothingWhileItIsSoldOutAndTheNextRunIsTheBatchsAgain() {
        RunHistory history = TestScenarios.after(3, TEA).history();
        SapModel model = history.model();
        int tea = model.product("a");
        int before = model.sales(tea);
        history.intervene(tea, Kind.STOCK, 0);
        IntStream.range(0, 3).forEach(tick -> model.schedule.step(model));
        assertThat(model.sales(tea)).isPositive().isEqualTo(before);

        history.intervene(tea, Kind.STOCK, 5);
        playOut(model);
        assertThat(model.sales(tea)).isEqualTo(before + 5);
        assertThatThrownBy(() -> history.intervene(tea, Kind.STOCK, 5)).hasMessageContaining("no market is running");

        model.simulate(1, 1);
        assertThat(model.sales(tea)).isEqualTo(200);
        assertThat(history.interventions()).isEmpty();
        assertThat(history.lengths().basketSizes())
                .as("only the unchanged run is counted")
                .hasSize(200);
    }

    @Test
    void aNewPriceCountsFromItsMomentAndSurvivesACheckpoint() throws IOException {
        RunHistory history =
                TestScenarios.after(3, TEA.with("walk.priceElasticity", 1)).history();
        int tea = history.model().product("a");
        int before = history.model().sales(tea);
        history.intervene(tea, Kind.PRICE, 8);
        history.model().schedule.step(history.model());

        RunHistory reopened = RunHistory.of(RunHistoryTest.reopen(history.model()));
        playOut(history.model());
        playOut(reopened.model());

        int after = reopened.model().sales(tea) - before;
        assertThat(reopened.interventions()).containsExactly(new Intervention(2, tea, Kind.PRICE, 8));
        assertThat(reopened.marketSeries().revenue().total()).isEqualTo(4.0 * before + 8.0 * after);
        assertThat(reopened.walks().stream().mapToDouble(UserWalk::spent).sum()).isEqualTo(4.0 * before + 8.0 * after);
        assertThat(List.copyOf(reopened.walks())).usingRecursiveComparison().isEqualTo(List.copyOf(history.walks()));
        assertThat(reopened.strikesOf(tea))
                .filteredOn(strike -> strike.purchase() == Strike.TOO_DEAR)
                .isNotEmpty()
                .hasSize(200 - before - after);
    }

    private static void playOut(SapModel model) {
        while (model.schedule.step(model)) {}
    }
}
