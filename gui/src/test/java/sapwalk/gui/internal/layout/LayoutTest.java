package sapwalk.gui.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class LayoutTest {
    @ParameterizedTest
    @ValueSource(ints = {5, 20})
    void neighboursInAGridLieClose(int side) {
        NetworkBuilder grid = SignedNetwork.builder(side * side);
        for (int node = 0; node < side * side; node++) {
            if (node % side > 0) {
                grid.link(node, node - 1, 1);
            }
            if (node >= side) {
                grid.link(node, node - side, 1);
            }
        }
        BackgroundLayout layout = settled(grid.build());
        DrawnGraph graph = layout.graph();
        double meanLength = IntStream.range(0, graph.links())
                .mapToDouble(link -> distance(layout.positions(), graph.from(link), graph.to(link)))
                .average()
                .orElseThrow();
        // A perfect grid has 1 / (side - 1), and random places have 0.52.
        assertThat(meanLength).isBetween(0.5 / side, 1.5 / side);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100})
    void nodesWithoutLinksGetPlacesOfTheirOwn(int nodes) {
        Positions positions = settled(SignedNetwork.builder(nodes).build()).positions();
        assertThat(positions.isSettled()).isTrue();
        for (int slot = 0; slot < nodes; slot++) {
            assertThat(positions.x(slot)).isBetween(0.0, 1.0);
            for (int other = 0; other < slot; other++) {
                assertThat(distance(positions, slot, other)).isGreaterThan(0.02);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"12000, 2", "2000, 90"})
    void aLargeNetworkIsDrawnByItsBestConnectedNodes(int nodes, int degree) {
        SignedNetwork network = Scenario.of(Parameters.defaults()
                        .with("network.nodes", nodes)
                        .with("network.positive.meanDegree", degree)
                        .with("network.negative.meanDegree", degree))
                .network(0);
        DrawnGraph graph = new DrawnGraph(network);
        assertThat(graph.isWhole()).isFalse();
        assertThat(graph.size()).isBetween(nodes / 2, DrawnGraph.MAX_NODES);
        assertThat(graph.links()).isLessThanOrEqualTo(DrawnGraph.MAX_LINKS);
        IntUnaryOperator links =
                node -> network.positive().degree(node) + network.negative().degree(node);
        int leastDrawn = links.applyAsInt(graph.node(graph.size() - 1));
        assertThat(IntStream.range(0, nodes)
                        .filter(node -> graph.slot(node) == DrawnGraph.HIDDEN)
                        .map(links))
                .allMatch(hidden -> hidden <= leastDrawn);
        assertThat(IntStream.range(0, graph.links()))
                .allMatch(link -> network.sign(graph.node(graph.from(link)), graph.node(graph.to(link)))
                        == (graph.isNegative(link) ? -1 : 1));
    }

    private static BackgroundLayout settled(SignedNetwork network) {
        BackgroundLayout layout = new BackgroundLayout(new DrawnGraph(network));
        layout.settle(() -> {});
        return layout;
    }

    private static double distance(Positions positions, int one, int other) {
        return Math.hypot(positions.x(one) - positions.x(other), positions.y(one) - positions.y(other));
    }
}
