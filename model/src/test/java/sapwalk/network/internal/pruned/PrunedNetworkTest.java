package sapwalk.network.internal.pruned;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.model.Scenario;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;

/** Against a plain recount, on networks that between them take every way of counting. */
class PrunedNetworkTest {
    @ParameterizedTest
    @CsvSource({
        "64,    er, 4,  PaddedCounter",
        "1023,  er, 9,  PaddedCounter",
        "32768, er, 7,  PaddedCounter",
        "65534, er, 0.5, PaddedCounter",
        "60000, er, 7,  SparseCounter",
        "65535, er, 0.5, SparseCounter",
        "60,    er, 25, HubCounter",
        "1984,  er, 60, HubCounter",
        "3000,  sf, 12, HubCounter",
        "70000, sf, 6,  HubCounter"
    })
    void countsWhatIsLeftAtEachStep(int nodes, String model, double meanDegree, String counter) {
        Map<String, Object> layer = Map.of("model", model, "meanDegree", meanDegree, "exponent", 2.2);
        SignedNetwork network = Scenario.of(Parameters.defaults()
                        .with("network", Map.of("nodes", nodes, "positive", layer, "negative", layer)))
                .network(0);
        assertThat(LinkCounter.of(network).getClass().getSimpleName()).isEqualTo(counter);
        PrunedNetwork pruned = new PrunedNetwork(network);
        SplittableRandom random = new SplittableRandom(1);

        for (int steps : new int[] {20, 0, 1, 20, 3}) {
            StrikeLog log = new StrikeLog();
            List<BitSet> goneAtStep = strikeAtRandom(network, steps, log, random);

            pruned.follow(log);

            for (int step = 0; step < goneAtStep.size(); step++) {
                BitSet gone = goneAtStep.get(step);
                assertThat(pruned.nodes(step)).isEqualTo(nodes - gone.cardinality());
                assertThat(pruned.meanPositiveDegree(step)).isEqualTo(meanDegree(network, gone));
            }
        }
    }

    /** Strikes a node with its complements, so that many links lose both their ends. */
    private static List<BitSet> strikeAtRandom(
            SignedNetwork network, int steps, StrikeLog log, SplittableRandom random) {
        Layer positive = network.positive();
        List<BitSet> goneAtStep = new ArrayList<>();
        BitSet gone = new BitSet();
        int node = network.nodes() - 1;
        log.reserve(network.nodes() + steps);
        for (int step = 0; step < steps && gone.cardinality() < network.nodes(); step++) {
            log.beginStep();
            goneAtStep.add((BitSet) gone.clone());
            for (int i = -1; i < positive.degree(node); i++) {
                int struck = i < 0 ? node : positive.neighbour(node, i);
                log.add(struck, gone.get(struck) ? 0 : 1);
                gone.set(struck);
            }
            node = positive.degree(node) > 0 && random.nextInt(4) > 0
                    ? positive.neighbour(node, random.nextInt(positive.degree(node)))
                    : random.nextInt(network.nodes());
        }
        return goneAtStep;
    }

    private static double meanDegree(SignedNetwork network, BitSet gone) {
        int[] links = {0};
        network.forEachLink((a, b, weight) -> links[0] += weight > 0 && !gone.get(a) && !gone.get(b) ? 1 : 0);
        return 2.0 * links[0] / (network.nodes() - gone.cardinality());
    }
}
