package sapwalk.report.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

class NodeOrderTest {
    @Test
    void pairsOfSubstitutesThatAreNumberedFarApartComeToLieSideBySide() {
        NetworkBuilder pairs = SignedNetwork.builder(12);
        for (int node = 0; node < 6; node++) {
            pairs.link(node, node + 6, -1);
        }

        int[] places = NodeOrder.places(pairs.build());

        assertThat(places).containsExactlyInAnyOrder(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11);
        for (int node = 0; node < 6; node++) {
            assertThat(Math.abs(places[node] - places[node + 6])).isEqualTo(1);
        }
    }
}
