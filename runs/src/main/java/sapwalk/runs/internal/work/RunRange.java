package sapwalk.runs.internal.work;

import java.io.Serializable;

/**
 * Consecutive runs of one point. They are numbered through its networks: {@code network * runs + run}.
 *
 * @param from the first of them
 * @param to the one after the last
 */
public record RunRange(int point, long from, long to) implements Serializable {
    public long count() {
        return to - from;
    }

    /** Tells whether the range is of whole networks out of several. The worker can then finish them by itself. */
    public boolean isWholeNetworksOf(Experiment experiment) {
        long perNetwork = experiment.runsPerNetwork(point);
        return experiment.runs(point) > perNetwork && from % perNetwork == 0 && to % perNetwork == 0;
    }
}
