package sapwalk.runs.internal.measure;

import sapwalk.model.Departure;
import sapwalk.model.StrikeObserver;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.PrunedNetwork;

/** Records N(t) and E[D+(t)]. It follows one walk at a time. */
final class EvolutionRecorder extends Recorder implements StrikeObserver {
    private final PrunedNetwork left;

    EvolutionRecorder(SignedNetwork network) {
        left = new PrunedNetwork(network);
    }

    @Override
    public void bought(User user, int product) {
        int step = user.purchases() - 1;
        tally.nodesLeft.add(step, left.nodes());
        tally.positiveDegreeLeft.add(step, left.meanPositiveDegree());
    }

    @Override
    public void struck(User user, int node) {
        left.remove(node);
    }

    @Override
    public void left(User user, Departure reason) {
        left.reset();
    }
}
