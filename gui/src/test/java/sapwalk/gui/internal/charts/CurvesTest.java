package sapwalk.gui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.data.xy.XYSeries;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.Scenes;
import sapwalk.gui.internal.story.Series;
import sapwalk.gui.internal.story.Watch;

class CurvesTest {
    @Test
    void thePrunedNetworkAtAStepStillHoldsThatStepsNode() {
        Watch watch = Scenes.after(2, Scenes.sevenFromA());
        XYSeries nodes = new XYSeries("nodes");
        XYSeries degree = new XYSeries("degree");
        Curves.addEvolution(watch.trip(), watch.story().survey().left(), nodes, degree);
        // Without a and c, four of the nine positive links are left: b-f, d-e, d-g and f-g.
        assertThat(nodes.toArray()[1]).containsExactly(7, 5);
        assertThat(degree.toArray()[1]).containsExactly(18.0 / 7, 8.0 / 5);
    }

    @Test
    void aLongRunIsThinnedAndKeepsItsTotal() {
        Watch watch =
                Scenes.after(900, Scenes.sevenFromA().with("market.users", 2000).with("market.arrivalRate", 1));
        Series purchases = watch.story().takings().purchases();
        double[] amounts = purchases.amounts();
        assertThat(amounts).hasSizeBetween(501, 999);
        XYSeries perTick = new XYSeries("per tick");
        Curves.addPerTick(purchases, perTick);
        assertThat(perTick.toArray()[1]).hasSize((amounts.length + 1) / 2).startsWith((amounts[0] + amounts[1]) / 2);
        XYSeries soFar = new XYSeries("so far");
        Curves.addRunningTotal(purchases, soFar);
        assertThat(soFar.toArray()[1])
                .hasSize(amounts.length / 2 + 1)
                .isSorted()
                .endsWith(purchases.total());
    }
}
