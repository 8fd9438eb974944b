package sapwalk.network.internal.pruned;

import sapwalk.network.SignedNetwork;

/** The size of the paper's G(t) at each step of a walk, worked out from its log. Not thread-safe. */
public final class PrunedNetwork {
    private final int nodes;
    private final int links;
    private final LinkCounter counter;
    private StrikeLog walk = new StrikeLog();
    private int[] lost = {};

    public PrunedNetwork(SignedNetwork network) {
        nodes = network.nodes();
        links = network.positive().links();
        counter = LinkCounter.of(network);
    }

    /** Turns to another walk. Its log must not change while it is asked about. */
    public void follow(StrikeLog log) {
        walk = log;
        if (log.steps() > 0) {
            lost = counter.countLost(log, log.sizeAtStep(log.steps() - 1));
        }
    }

    /** Returns N(t), which counts the step's own purchase and so is never 0. */
    public int nodes(int step) {
        return nodes - walk.sizeAtStep(step);
    }

    public double meanPositiveDegree(int step) {
        return 2.0 * (links - lost[walk.sizeAtStep(step)]) / nodes(step);
    }
}
