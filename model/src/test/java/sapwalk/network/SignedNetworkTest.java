package sapwalk.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import sapwalk.internal.RandomStream;

class SignedNetworkTest {
    private final SignedNetwork network = SignedNetwork.builder(List.of("a", "b", "c", "d", "e", "f"))
            .link(3, 2, 1)
            .link(4, 2, 2.5)
            .link(0, 1, 1)
            .link(2, 1, -3)
            .link(4, 3, -1)
            .build();

    @Test
    void rowsAreSortedAndKeepTheirWeights() {
        assertThat(network.positive().neighbour(2, 0)).isEqualTo(3);
        assertThat(network.positive().weight(2, 1)).isEqualTo(2.5);
        assertThat(links(network)).containsExactly("a b 1.0", "b c -3.0", "c d 1.0", "c e 2.5", "d e -1.0");
    }

    @Test
    void aPairCannotHaveBothSigns() {
        assertThatThrownBy(() ->
                        SignedNetwork.builder(2).link(0, 1, 1).link(1, 0, -1).build())
                .hasMessageContaining("linked twice");
    }

    @Test
    void theLargestComponentIsOfThePositiveLayerAndKeepsItsNegativeLinks() {
        assertThat(links(Subnetworks.largestPositiveComponent(network)))
                .containsExactly("c d 1.0", "c e 2.5", "d e -1.0");
    }

    @Test
    void droppingTheNegativeLayerKeepsAllNodes() {
        SignedNetwork positive = Subnetworks.withoutNegativeLinks(network);

        assertThat(positive.nodes()).isEqualTo(6);
        assertThat(links(positive)).containsExactly("a b 1.0", "c d 1.0", "c e 2.5");
    }

    @Test
    void aSampleComesFromConnectedNodesWithLinksOfBothSigns() {
        RandomStream random = RandomStream.forNetwork(1, 0, 0);
        Set<String> drawn = new HashSet<>();
        for (int i = 0; i < 20; i++) {
            SignedNetwork sample = Subnetworks.sample(network, 2, random);
            assertThat(sample.nodes()).isEqualTo(2);
            drawn.addAll(List.of(sample.id(0), sample.id(1)));
        }

        assertThat(drawn).containsExactlyInAnyOrder("c", "d", "e");
        assertThatThrownBy(() -> Subnetworks.sample(network, 4, random)).hasMessageContaining("only 3");
    }

    @Test
    void masonGetsTheSameNodesAndLinks() {
        var copy = network.toMasonNetwork();

        assertThat(copy.getAllNodes().size()).isEqualTo(6);
        assertThat(copy.getEdge(2, 1).getWeight()).isEqualTo(-3);
    }

    private static List<String> links(SignedNetwork network) {
        List<String> links = new ArrayList<>();
        network.forEachLink((a, b, weight) -> links.add(network.id(a) + " " + network.id(b) + " " + weight));
        return links;
    }
}
