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
        Layout layout = settled(grid.build());
        Part part = layout.part();
        double meanLength = IntStream.range(0, part.links())
                .mapToDouble(link -> distance(layout.places(), part.from(link), part.to(link)))
                .average()
                .orElseThrow();
        // A perfect grid has 1 / (side - 1), and random places have 0.52.
        assertThat(meanLength).isBetween(0.5 / side, 1.5 / side);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 100})
    void nodesWithoutLinksGetPlacesOfTheirOwn(int nodes) {
        Places places = settled(SignedNetwork.builder(nodes).build()).places();
        assertThat(places.isSettled()).isTrue();
        for (int slot = 0; slot < nodes; slot++) {
            assertThat(places.x(slot)).isBetween(0.0, 1.0);
            for (int other = 0; other < slot; other++) {
                assertThat(distance(places, slot, other)).isGreaterThan(0.02);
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
        Part part = new Part(network);
        assertThat(part.isWhole()).isFalse();
        assertThat(part.size()).isBetween(nodes / 2, Part.MAX_NODES);
        assertThat(part.links()).isLessThanOrEqualTo(Part.MAX_LINKS);
        IntUnaryOperator links =
                node -> network.positive().degree(node) + network.negative().degree(node);
        int leastDrawn = links.applyAsInt(part.node(part.size() - 1));
        assertThat(IntStream.range(0, nodes)
                        .filter(node -> part.slot(node) == Part.HIDDEN)
                        .map(links))
                .allMatch(hidden -> hidden <= leastDrawn);
        assertThat(IntStream.range(0, part.links()))
                .allMatch(link -> network.sign(part.node(part.from(link)), part.node(part.to(link)))
                        == (part.isNegative(link) ? -1 : 1));
    }

    private static Layout settled(SignedNetwork network) {
        Layout layout = new Layout(new Part(network));
        layout.settle(() -> {});
        return layout;
    }

    private static double distance(Places places, int one, int other) {
        return Math.hypot(places.x(one) - places.x(other), places.y(one) - places.y(other));
    }
}
