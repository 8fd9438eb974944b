package sapwalk.gui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.data.xy.XYSeries;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.TestScenarios;
import sapwalk.gui.internal.state.TickSeries;
import sapwalk.gui.internal.state.ViewState;

class ChartDataTest {
    @Test
    void thePrunedNetworkAtAStepStillHoldsThatStepsNode() {
        ViewState viewState = TestScenarios.after(2, TestScenarios.sevenFromA());
        XYSeries nodes = new XYSeries("nodes");
        XYSeries degree = new XYSeries("degree");
        ChartData.addEvolution(viewState.walk(), viewState.history().prepared().left(), nodes, degree);
        // Without a and c, four of the nine positive links are left: b-f, d-e, d-g and f-g.
        assertThat(nodes.toArray()[1]).containsExactly(7, 5);
        assertThat(degree.toArray()[1]).containsExactly(18.0 / 7, 8.0 / 5);
    }

    @Test
    void aLongRunIsThinnedAndKeepsItsTotal() {
        ViewState viewState = TestScenarios.after(
                900, TestScenarios.sevenFromA().with("market.users", 2000).with("market.arrivalRate", 1));
        TickSeries purchases = viewState.history().marketSeries().purchases();
        double[] amounts = purchases.amounts();
        assertThat(amounts).hasSizeBetween(501, 999);
        XYSeries perTick = new XYSeries("per tick");
        ChartData.addPerTick(purchases, perTick);
        assertThat(perTick.toArray()[1]).hasSize((amounts.length + 1) / 2).startsWith((amounts[0] + amounts[1]) / 2);
        XYSeries soFar = new XYSeries("so far");
        ChartData.addRunningTotal(purchases, soFar);
        assertThat(soFar.toArray()[1])
                .hasSize(amounts.length / 2 + 1)
                .isSorted()
                .endsWith(purchases.total());
    }
}
