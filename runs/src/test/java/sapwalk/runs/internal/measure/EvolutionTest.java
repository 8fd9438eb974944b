package sapwalk.runs.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigInteger;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.model.Scenario;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.Parameters;
import sapwalk.results.Row;
import sapwalk.runs.Batch;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RealMeans;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.WorkerSums;

class EvolutionTest {
    @Test
    void sumsStayExactPastWhatALongHolds() {
        int nodes = 1 << 22;
        SumRegistry registry = new SumRegistry(Parameters.defaults());
        Evolution evolution = new Evolution(registry, null);
        evolution.watch(Scenario.of(Parameters.defaults())
                .model(SignedNetwork.builder(nodes).build(), 0));
        StrikeLog log = new StrikeLog();
        log.beginStep();

        for (int walk = 0; walk < 1 << 20; walk++) {
            evolution.read(log);
        }
        evolution.flush();

        assertThat(new WorkerSums(registry).take().sums("evolution.nodes.xx").exact(0))
                .isEqualTo(BigInteger.TWO.pow(20 + 2 * (22 + 30)));
    }

    @Test
    void holdingSumsBackGivesWhatAddingEachWalkWould() {
        int nodes = 30;
        NetworkBuilder clique = SignedNetwork.builder(nodes + 1);
        for (int node = 0; node < nodes; node++) {
            for (int other = 0; other < node; other++) {
                clique.link(other, node, 1);
            }
        }
        SumRegistry registry = new SumRegistry(Parameters.defaults());
        Evolution evolution = new Evolution(registry, null);
        evolution.watch(Scenario.of(Parameters.defaults()).model(clique.build(), 0));
        RealMeans expected = registry.realMeans("expected");

        for (int steps : new int[] {3, 0, 25, 1, 7}) {
            StrikeLog log = new StrikeLog();
            log.reserve(steps);
            for (int step = 0; step < steps; step++) {
                log.beginStep();
                log.add(step, 1);
                int left = nodes - step;
                expected.add(step, left * (left - 1.0) / (left + 1));
            }
            evolution.read(log);
        }
        evolution.flush();

        PartialSums partial = new WorkerSums(registry).take();
        for (String field : List.of(".count", ".x", ".xx")) {
            for (int step = 0; step < 26; step++) {
                assertThat(partial.sums("evolution.degree" + field).exact(step))
                        .isEqualTo(partial.sums("expected" + field).exact(step));
            }
        }
    }

    /** The first purchase strikes itself and a Poisson number of substitutes, with 4 positive links each. */
    @ParameterizedTest
    @ValueSource(ints = {1, 8})
    void onALargeNetworkTheErrorsAreSmallButNotZero(int networks) {
        int nodes = 100_000;
        Row row = Batch.of(Parameters.parse("{runs: 40000, walk: {maxPurchases: 2}}")
                        .with("networks", networks)
                        .with("network.nodes", nodes))
                .run()
                .rows("evolution")
                .get(1);

        double ofRuns = 2 / Math.sqrt(row.number("walks"));
        // Eight networks know their error to a quarter.
        assertThat(row.number("mean_nodes_se")).isCloseTo(ofRuns, withinPercentage(networks == 1 ? 3 : 80));
        assertThat(row.number("mean_positive_degree_se")).isBetween(ofRuns / nodes, 20 * ofRuns / nodes);
    }
}
