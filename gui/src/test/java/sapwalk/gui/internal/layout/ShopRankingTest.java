package sapwalk.gui.internal.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

class ShopRankingTest {
    /** A chain in which link i, from node i to i + 1, has the weight i + 1. */
    private static SignedNetwork chain(boolean weighted) {
        NetworkBuilder chain = SignedNetwork.builder(301);
        IntStream.range(0, 300)
                .forEach(node -> chain.link(node, node + 1, (node == 298 ? -1 : 1) * (weighted ? node + 1 : 1)));
        return chain.build();
    }

    @Test
    void linksAmongAppealingProductsComeFirstAndOtherProductsStandAtTheSide() {
        SignedNetwork network = chain(true);
        // Link 0 has the strength 1 x 1000 x 1000, link 1 has 2 x 1000, and links 299 and 298 have 300 and 299.
        Parameters shop = Parameters.parse(
                "edits: [{product: '0', appealTimes: 1000}, {product: '1', appealTimes: 1000}, {product: '7', appealTimes: 2}]");
        DrawnGraph graph = ShopRanking.of(Scenario.of(shop).model(network, 0)).strongest(network, 4);

        assertThat(IntStream.range(0, 7).map(graph::node)).containsExactly(0, 1, 2, 299, 300, 298, 7);
        assertThat(IntStream.range(0, graph.links()).mapToObj(graph::isNegative))
                .containsExactly(false, false, false, true);
        assertThat(graph.linkedSize()).isEqualTo(6);
        Positions positions = new BackgroundLayout(graph).positions();
        double rightmostLinked =
                IntStream.range(0, 6).mapToDouble(positions::x).max().orElseThrow();
        assertThat(IntStream.range(6, graph.size()).mapToDouble(positions::x))
                .allMatch(x -> x > rightmostLinked && x <= 1);
    }

    @Test
    void linksOfEqualStrengthAreNotRanked() {
        assertThat(ShopRanking.of(Scenario.of(Parameters.defaults()).model(chain(false), 0)))
                .isEqualTo(ShopRanking.NONE);
    }
}
