package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the rest of some work into ranges, in order. A run may take a microsecond or an hour, so ranges start well below
 * a guess of their {@link Effort}, and grow until each takes the time aimed at. Where the cuts fall has no effect on the
 * tables.
 */
public final class RangeSplitter {
    private static final int FIRST_CAUTION = 16;
    private static final int MOST_GROWTH = 8;

    /** Each network's tally is held until its range is done. */
    private static final int MOST_NETWORKS = 50;

    private final Experiment experiment;
    private final Runner runner;
    private final ReusedRuns known;
    private @Nullable RunRange only;
    private int point;
    private long next;

    /** The effort that takes the time aimed at. */
    private double load;

    /** Starts at a point's run with this number, and passes over the runs that are known. */
    public RangeSplitter(Experiment experiment, int point, long next, ReusedRuns known, Runner runner) {
        this.experiment = experiment;
        this.point = point;
        this.next = next;
        this.known = known;
        this.runner = runner;
        load = (double) runner.rangeTime().toNanos() / Effort.NANOS / FIRST_CAUTION;
    }

    /** Returns the ranges that make up just these runs. */
    public static RangeSplitter of(Experiment experiment, RunRange runs, Runner runner) {
        RangeSplitter ranges = new RangeSplitter(experiment, runs.point(), runs.from(), ReusedRuns.NOTHING, runner);
        ranges.only = runs;
        return ranges;
    }

    public boolean hasNext() {
        while (only == null ? point < experiment.size() : point == only.point()) {
            long perNetwork = experiment.runsPerNetwork(point);
            if (next == end()) {
                giveUp(point);
            } else if (known(next / perNetwork) > next % perNetwork) {
                next += known(next / perNetwork) - next % perNetwork;
            } else {
                return true;
            }
        }
        return false;
    }

    /** Makes no more ranges of a point. */
    public void giveUp(int failed) {
        if (point == failed) {
            point++;
            next = 0;
        }
    }

    private long end() {
        return only == null ? experiment.runs(point) : only.to();
    }

    private long known(long network) {
        return known.runsOn(point, (int) network);
    }

    /** Call {@link #hasNext} first. */
    public RunRange next() {
        boolean isLastPoint = only != null || point == experiment.size() - 1;
        double left = (double) (end() - next) * experiment.effort(point).perRun(experiment.runsPerNetwork(point));
        // Smaller towards the end, so that all workers finish together.
        return cut(isLastPoint ? Math.min(load, Math.max(load / 8, left / (2 * runner.workers()))) : load);
    }

    /** Returns ranges that together take the time aimed at, however small the points are. */
    public List<RunRange> nextTask() {
        List<RunRange> task = new ArrayList<>();
        for (double left = load; left > load / 4 && hasNext(); ) {
            Effort effort = experiment.effort(point);
            long perNetwork = experiment.runsPerNetwork(point);
            if (!task.isEmpty() && effort.ofRun() > left) {
                break;
            }
            RunRange range = cut(left);
            task.add(range);
            long networksBegun =
                    Math.floorDiv(range.to() - 1, perNetwork) - Math.floorDiv(range.from() - 1, perNetwork);
            left -= (double) (range.to() - range.from()) * effort.ofRun() + (double) networksBegun * effort.ofSetUp();
        }
        return task;
    }

    private RunRange cut(double allowed) {
        long perNetwork = experiment.runsPerNetwork(point);
        long network = next / perNetwork;
        long end = next + experiment.runsPerRange(runner.workers()).orElse(runsWithin(allowed));
        end = Math.min(end, (network + (known(network + 1) > 0 ? 1 : MOST_NETWORKS)) * perNetwork);
        // Whole networks where possible, since a split one is set up twice.
        if (end / perNetwork > network) {
            end -= end % perNetwork;
        }
        RunRange range = new RunRange(point, next, Math.min(end, end()));
        next = range.to();
        return range;
    }

    private long runsWithin(double allowed) {
        Effort effort = experiment.effort(point);
        long perNetwork = experiment.runsPerNetwork(point);
        double amongWhole = allowed / effort.perRun(perNetwork);
        // A worker sets up a single network once, but each part of one among several anew.
        double ofOnePart =
                Math.max(allowed, experiment.runs(point) > perNetwork ? effort.ofSetUp() : 0) / effort.ofRun();
        return (long) Math.max(1, amongWhole >= perNetwork ? amongWhole : Math.min((double) perNetwork, ofOnePart));
    }

    public void learn(RangeResult.Pace pace) {
        if (pace.nanos() > 0) {
            load = Math.min(
                    MOST_GROWTH * load,
                    pace.effort() * (double) runner.rangeTime().toNanos() / (double) pace.nanos());
        }
    }
}
