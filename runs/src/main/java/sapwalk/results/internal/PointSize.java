package sapwalk.results.internal;

import java.io.Serializable;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.table.internal.text.Words;

/** The number of a point's networks, and of the runs on each. */
public record PointSize(int networks, long runs) implements Serializable {
    /** The size of a point that has no rows. */
    public static final PointSize NONE = new PointSize(0, 0);

    public static PointSize of(Parameters point) {
        return new PointSize(point.networks(), point.runs());
    }

    public boolean isNone() {
        return networks == 0;
    }

    public Parameters appliedTo(Parameters point) {
        return point.with(RunKeys.NETWORKS.name(), networks).with(RunKeys.RUNS.name(), runs);
    }

    boolean holds(PointSize other) {
        return networks >= other.networks && runs >= other.runs;
    }

    /** Returns such as "1 network of 10 runs". */
    public String inWords() {
        return Words.count(networks, "network") + " of " + Words.count(runs, "run");
    }
}
