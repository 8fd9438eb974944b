package sapwalk.gui.internal.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.jfree.data.xy.XYSeries;
import org.junit.jupiter.api.Test;
import sapwalk.gui.internal.Scenes;
import sapwalk.gui.internal.story.Watch;

class CurvesTest {
    @Test
    void thePrunedNetworkAtAStepStillHoldsThatStepsNode() {
        Watch watch = Scenes.after(2, Scenes.sevenFromA());
        XYSeries nodes = new XYSeries("nodes");
        XYSeries degree = new XYSeries("degree");
        new Curves(watch.model().network()).addEvolution(watch.trip().orElseThrow(), nodes, degree);
        // Without a and c, four of the nine positive links are left: b-f, d-e, d-g and f-g.
        assertThat(nodes.toArray()[1]).containsExactly(7, 5);
        assertThat(degree.toArray()[1]).containsExactly(18.0 / 7, 8.0 / 5);
    }

    @Test
    void theSalesOfALongRunAreAveraged() {
        XYSeries sales = new XYSeries("sales");
        Curves.addSales(IntStream.range(0, 900).map(tick -> tick % 2).toArray(), sales);
        assertThat(sales.toArray()[1]).hasSize(450).containsOnly(0.5);
    }
}
