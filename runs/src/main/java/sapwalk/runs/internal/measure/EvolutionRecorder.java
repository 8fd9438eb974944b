package sapwalk.runs.internal.measure;

import sapwalk.model.Departure;
import sapwalk.model.User;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.PrunedNetwork;
import sapwalk.network.internal.StrikeLog;

/** Records N(t) and E[D+(t)], for one walk at a time, by going over its strikes when it has ended. */
final class EvolutionRecorder extends Recorder implements StrikeLog.Keeper {
    private final StrikeLog log = new StrikeLog();
    private final PrunedNetwork pruned;
    private int[] nodes = {};
    private long[] scaledNodes = {};
    private long[] scaledDegrees = {};

    EvolutionRecorder(SignedNetwork network) {
        pruned = new PrunedNetwork(network);
    }

    @Override
    public StrikeLog log() {
        return log;
    }

    @Override
    public void left(User user, Departure reason) {
        int steps = user.purchases();
        if (steps > nodes.length) {
            nodes = new int[2 * steps];
            scaledNodes = new long[nodes.length];
            scaledDegrees = new long[nodes.length];
        }
        // Each step's strikes begin with its purchase, so G(t) is what all earlier entries leave.
        int entry = 0;
        for (int step = 0; step < steps; step++) {
            entry = log.replay(entry, user.purchase(step), pruned);
            nodes[step] = pruned.nodes();
        }
        pruned.countLinks();
        for (int step = 0; step < steps; step++) {
            scaledNodes[step] = Means.scale(nodes[step]);
            scaledDegrees[step] = Means.scale(pruned.meanPositiveDegreeAt(nodes[step]));
        }
        tally.nodesLeft.add(scaledNodes, steps);
        tally.positiveDegreeLeft.add(scaledDegrees, steps);
        log.clear();
        pruned.reset();
    }
}
