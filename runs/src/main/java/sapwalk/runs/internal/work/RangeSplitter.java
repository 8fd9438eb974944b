package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Cuts the runs that are to be simulated into ranges, in order. Each range lies within one network, or is of whole
 * networks. A run may take a microsecond or an hour, so ranges start well below a guess of their {@link Effort}, and
 * grow until each takes the runner's time. Where the cuts fall has no effect on the tables.
 */
public final class RangeSplitter {
    private static final int FIRST_CAUTION = 16;
    private static final int MOST_GROWTH = 8;

    /** What each network gave is held in memory until its range is done. */
    private static final int MOST_NETWORKS = 50;

    private final Experiment experiment;
    private final Iterator<RunRange> toDo;
    private final Runner runner;

    /** What is left of the runs that are being cut. */
    private RunRange rest = new RunRange(0, 0, 0);

    private int lastFailed = -1;

    /** The effort that takes the runner's time for a range. */
    private double load;

    /** Takes the runs to simulate in order, in pieces of any size. */
    public RangeSplitter(Experiment experiment, Iterator<RunRange> toDo, Runner runner) {
        this.experiment = experiment;
        this.toDo = toDo;
        this.runner = runner;
        load = (double) runner.rangeTime().toNanos() / Effort.NANOS / FIRST_CAUTION;
    }

    public boolean hasNext() {
        while (rest.count() == 0 || rest.point() == lastFailed) {
            if (!toDo.hasNext()) {
                return false;
            }
            rest = toDo.next();
        }
        return true;
    }

    /** Makes no more ranges of a point that has failed. */
    public void giveUp(int point) {
        lastFailed = point;
    }

    /** Call {@link #hasNext} first. */
    public RunRange next() {
        int point = rest.point();
        double left = (double) rest.count() * experiment.effort(point).perRun(experiment.runsPerNetwork(point));
        // Smaller towards the end, so that all workers finish together.
        return cut(toDo.hasNext() ? load : Math.min(load, Math.max(load / 8, left / (2 * runner.workers()))));
    }

    /** Returns ranges that together take the runner's time, however small the points are. */
    public List<RunRange> nextTask() {
        List<RunRange> task = new ArrayList<>();
        for (double left = load; left > load / 4 && hasNext(); ) {
            Effort effort = experiment.effort(rest.point());
            long perNetwork = experiment.runsPerNetwork(rest.point());
            if (!task.isEmpty() && effort.ofRun() > left) {
                break;
            }
            RunRange range = cut(left);
            task.add(range);
            long networksBegun =
                    Math.floorDiv(range.to() - 1, perNetwork) - Math.floorDiv(range.from() - 1, perNetwork);
            left -= (double) range.count() * effort.ofRun() + (double) networksBegun * effort.ofSetUp();
        }
        return task;
    }

    private RunRange cut(double effort) {
        long perNetwork = experiment.runsPerNetwork(rest.point());
        long count =
                Math.min(rest.count(), experiment.runsPerRange(runner.workers()).orElse(runsWithin(effort)));
        long leftOnNetwork = perNetwork - rest.from() % perNetwork;
        if (count > leftOnNetwork) {
            count = leftOnNetwork < perNetwork
                    ? leftOnNetwork
                    : Math.min(count / perNetwork, MOST_NETWORKS) * perNetwork;
        }
        RunRange range = new RunRange(rest.point(), rest.from(), rest.from() + count);
        rest = new RunRange(rest.point(), range.to(), rest.to());
        return range;
    }

    private long runsWithin(double allowed) {
        int point = rest.point();
        Effort effort = experiment.effort(point);
        long perNetwork = experiment.runsPerNetwork(point);
        double inWholeNetworks = allowed / effort.perRun(perNetwork);
        // A worker sets up a point's only network once, but one of several again for each range on it.
        double setUp = experiment.runs(point) > perNetwork ? effort.ofSetUp() : 0;
        double onOneNetwork = Math.min((double) perNetwork, Math.max(allowed, setUp) / effort.ofRun());
        return (long) Math.max(1, inWholeNetworks >= perNetwork ? inWholeNetworks : onOneNetwork);
    }

    /** Corrects the size of the next ranges by the time that some took. */
    public void learn(RangeResult.Pace pace) {
        if (pace.nanos() > 0) {
            double fitting = pace.effort() * (double) runner.rangeTime().toNanos() / (double) pace.nanos();
            load = Math.min(MOST_GROWTH * load, fitting);
        }
    }
}
