package sapwalk.runs.internal.measure;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import sapwalk.internal.Binary;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

class EvolutionRecorderTest {
    @Test
    void sumsStayExactPastWhatALongHolds() {
        int nodes = 1 << 22;
        int walks = 1 << 20;
        EvolutionRecorder recorder =
                new EvolutionRecorder(SignedNetwork.builder(nodes).build());
        StrikeLog log = new StrikeLog();
        log.beginStep();

        for (int walk = 0; walk < walks; walk++) {
            recorder.read(log);
        }
        recorder.flush();

        assertThat(recorder.tally.nodesLeft.get(0)).isEqualTo(Ratio.ofMean(walks, 0x1p42, 0x1p64));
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
        EvolutionRecorder recorder = new EvolutionRecorder(clique.build());
        Means expected = new Means();

        for (int steps : new int[] {3, 0, 25, 1, 7}) {
            StrikeLog log = new StrikeLog();
            log.reserve(steps);
            double[] degrees = new double[steps];
            for (int step = 0; step < steps; step++) {
                log.beginStep();
                log.add(step, 1);
                int left = nodes - step;
                degrees[step] = left * (left - 1.0) / (left + 1);
            }
            recorder.read(log);
            expected.add(degrees);
        }
        recorder.flush();

        assertThat(Binary.toBytes(recorder.tally.positiveDegreeLeft.sums::write))
                .isEqualTo(Binary.toBytes(expected.sums::write));
    }
}
