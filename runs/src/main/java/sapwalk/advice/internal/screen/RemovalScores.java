package sapwalk.advice.internal.screen;

import java.util.HashMap;
import java.util.Map;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** Estimates the gain per run of removing each negative link: each end, when bought, now spares the other. */
final class RemovalScores implements PairRanking {
    private final Map<NodePair, Double> gains = new HashMap<>();

    RemovalScores(SignedNetwork network, WalkStatistics statistics) {
        Layer negative = network.negative();
        for (int node = 0; node < network.nodes(); node++) {
            for (int i = 0; i < negative.degree(node); i++) {
                int spared = negative.neighbour(node, i);
                double gain = statistics.gain(statistics.firstEnd[node] + i, statistics.meanOnward(spared));
                if (gain != 0) {
                    gains.merge(NodePair.of(node, spared), gain, Double::sum);
                }
            }
        }
    }

    @Override
    public double ofPair(int node, int other) {
        return gains.getOrDefault(NodePair.of(node, other), 0.0);
    }
}
