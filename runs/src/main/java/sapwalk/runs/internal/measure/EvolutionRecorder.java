package sapwalk.runs.internal.measure;

import java.util.Arrays;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PrunedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;

/**
 * Records N(t) and E[D+(t)], for one walk at a time, by going over its strikes when it has ended.
 *
 * <p>Carrying in the tally's 128-bit sums would take a sixth of a step's time. So walks are first added up in plain
 * longs, which go to the tally before any can overflow.
 */
final class EvolutionRecorder extends Recorder implements StrikeLog.Reader {
    // The sums of one step. A scaled degree's square has up to 122 bits, and is summed in three parts.
    private static final int WALKS_ENDING = 0;
    private static final int NODES = 1;
    private static final int NODES_SQUARED = 2;
    private static final int DEGREE = 3;
    private static final int SQUARE_LOW = 4;
    private static final int SQUARE_MIDDLE = 5;
    private static final int SQUARE_HIGH = 6;
    private static final int FIELDS = 7;

    private final PrunedNetwork pruned;
    private final long mostWalks;
    private long[] sums = {};
    private long walks;

    EvolutionRecorder(SignedNetwork network) {
        pruned = new PrunedNetwork(network);
        long nodes = network.nodes();
        long largestTerm =
                Math.max(nodes * nodes, Means.scale(4 + network.positive().maxDegree()));
        mostWalks = Long.MAX_VALUE / largestTerm;
    }

    @Override
    public void read(StrikeLog log) {
        int steps = log.steps();
        if (steps == 0) {
            return;
        }
        if (FIELDS * steps > sums.length) {
            sums = Arrays.copyOf(sums, 2 * FIELDS * steps);
        }
        pruned.follow(log);
        for (int step = 0; step < steps; step++) {
            add(FIELDS * step, pruned.nodes(step), Means.scale(pruned.meanPositiveDegree(step)));
        }
        sums[FIELDS * (steps - 1) + WALKS_ENDING]++;
        if (++walks == mostWalks) {
            flush();
        }
    }

    private void add(int at, long nodes, long degree) {
        long square = degree * degree;
        sums[at + SQUARE_HIGH] += Math.multiplyHigh(degree, degree);
        sums[at + NODES] += nodes;
        sums[at + NODES_SQUARED] += nodes * nodes;
        sums[at + DEGREE] += degree;
        sums[at + SQUARE_LOW] += square & 0xffffffffL;
        sums[at + SQUARE_MIDDLE] += square >>> Integer.SIZE;
    }

    @Override
    void flush() {
        for (int step = 0; walks > 0; step++) {
            int at = FIELDS * step;
            tally.nodesLeft.addWhole(step, walks, sums[at + NODES], sums[at + NODES_SQUARED]);
            tally.positiveDegreeLeft.addScaled(step, walks, sums[at + DEGREE]);
            tally.positiveDegreeLeft.addToSquares(
                    step, sums[at + SQUARE_LOW], sums[at + SQUARE_MIDDLE], sums[at + SQUARE_HIGH]);
            walks -= sums[at + WALKS_ENDING];
            Arrays.fill(sums, at, at + FIELDS, 0);
        }
    }
}
