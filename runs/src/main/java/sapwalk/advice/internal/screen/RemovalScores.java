package sapwalk.advice.internal.screen;

import java.util.HashMap;
import java.util.Map;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Ranking;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** Estimates the gain per run of removing each negative link: each end, when bought, now spares the other. */
final class RemovalScores implements Ranking {
    private final Map<Edit, Double> gains = new HashMap<>();

    RemovalScores(SignedNetwork network, Survey survey) {
        Layer negative = network.negative();
        for (int node = 0; node < network.nodes(); node++) {
            for (int i = 0; i < negative.degree(node); i++) {
                int spared = negative.neighbour(node, i);
                double gain = survey.gain(survey.firstEnd[node] + i, survey.meanOnward(spared));
                if (gain != 0) {
                    gains.merge(Edit.of(node, spared), gain, Double::sum);
                }
            }
        }
    }

    @Override
    public double ofPair(int node, int other) {
        return gains.getOrDefault(Edit.of(node, other), 0.0);
    }
}
