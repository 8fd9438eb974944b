package sapwalk.network.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/** Against a plain recount, on networks that between them take every way of counting. */
class PrunedNetworkTest {
    @ParameterizedTest
    @CsvSource({
        // nodes, model, mean degree, counted by hubs
        "64,    er, 4,  false",
        "1023,  er, 9,  false",
        "32767, er, 7,  false",
        "40000, er, 5,  false",
        "60,    er, 25, true",
        "3000,  sf, 12, true",
        "40000, sf, 8,  true"
    })
    void countsWhatIsLeftAfterEachRemoval(int nodes, String model, int meanDegree, boolean byHubs) {
        Map<String, Object> layer = Map.of("model", model, "meanDegree", meanDegree, "exponent", 2.2);
        SignedNetwork network = Scenario.of(Parameters.defaults()
                        .with("network", Map.of("nodes", nodes, "positive", layer, "negative", layer)))
                .network(0);
        assertThat(HubCounter.ifWorthwhile(network).isPresent()).isEqualTo(byHubs);
        PrunedNetwork pruned = new PrunedNetwork(network);
        SplittableRandom random = new SplittableRandom(1);

        for (int walk = 0; walk < 3; walk++) {
            BitSet gone = new BitSet();
            Map<Integer, Double> degreeBySize = new HashMap<>();
            for (int step = 0; step < 25; step++) {
                int node = random.nextInt(nodes);
                pruned.remove(node);
                pruned.removeSubstitutesOf(node);
                gone.set(node);
                for (int i = 0; i < network.negative().degree(node); i++) {
                    gone.set(network.negative().neighbour(node, i));
                }
                assertThat(pruned.nodes()).isEqualTo(nodes - gone.cardinality());
                degreeBySize.put(pruned.nodes(), meanDegree(network, gone));
                if (random.nextInt(10) == 0) {
                    pruned.countLinks();
                }
            }
            pruned.countLinks();
            degreeBySize.forEach((size, degree) ->
                    assertThat(pruned.meanPositiveDegreeAt(size)).isEqualTo(degree));
            pruned.reset();
        }
    }

    @Test
    void staysRightWhenTheHubsCountsWrapRound() {
        int leaves = 20_000;
        NetworkBuilder star = SignedNetwork.builder(leaves + 1);
        IntStream.rangeClosed(1, leaves).forEach(leaf -> star.link(0, leaf, 1));
        PrunedNetwork pruned = new PrunedNetwork(star.build());

        for (int walk = 0; walk < Integer.MAX_VALUE / leaves + 5; walk++) {
            pruned.remove(1 + walk % 7);
            pruned.remove(0);
            pruned.remove(9);
            assertThat(pruned.meanPositiveDegree()).isZero();
            pruned.reset();
        }
    }

    private static double meanDegree(SignedNetwork network, BitSet gone) {
        int[] links = {0};
        network.forEachLink((a, b, weight) -> links[0] += weight > 0 && !gone.get(a) && !gone.get(b) ? 1 : 0);
        int left = network.nodes() - gone.cardinality();
        return left == 0 ? 0 : 2.0 * links[0] / left;
    }
}
