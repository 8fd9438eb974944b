package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the rest of some work into units, in order. A run may take a microsecond or an hour, so units start well below
 * a guess of their {@link Effort}, and grow until each takes the time aimed at. Where the cuts fall has no effect on the
 * tables.
 */
public final class Units {
    private static final int FIRST_CAUTION = 16;
    private static final int MOST_GROWTH = 8;

    /** Each network's tally is held until its unit is done. */
    private static final int MOST_NETWORKS = 50;

    private final Work work;
    private final Runner runner;
    private final Known known;
    private @Nullable Unit only;
    private int point;
    private long next;

    /** The effort that takes the time aimed at. */
    private double load;

    /** Starts at a point's run with this number, and passes over the runs that are known. */
    public Units(Work work, int point, long next, Known known, Runner runner) {
        this.work = work;
        this.point = point;
        this.next = next;
        this.known = known;
        this.runner = runner;
        load = (double) runner.unitTime().toNanos() / Effort.NANOS / FIRST_CAUTION;
    }

    /** Returns the units that make up just these runs. */
    public static Units of(Work work, Unit runs, Runner runner) {
        Units units = new Units(work, runs.point(), runs.from(), Known.NOTHING, runner);
        units.only = runs;
        return units;
    }

    public boolean hasNext() {
        while (only == null ? point < work.size() : point == only.point()) {
            long perNetwork = work.runsPerNetwork(point);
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

    /** Makes no more units of a point. */
    public void giveUp(int failed) {
        if (point == failed) {
            point++;
            next = 0;
        }
    }

    private long end() {
        return only == null ? work.runs(point) : only.to();
    }

    private long known(long network) {
        return known.runsOn(point, (int) network);
    }

    /** Call {@link #hasNext} first. */
    public Unit next() {
        boolean isLastPoint = only != null || point == work.size() - 1;
        double left = (double) (end() - next) * work.effort(point).perRun(work.runsPerNetwork(point));
        // Smaller towards the end, so that all workers finish together.
        return cut(isLastPoint ? Math.min(load, Math.max(load / 8, left / (2 * runner.workers()))) : load);
    }

    /** Returns units that together take the time aimed at, however small the points are. */
    public List<Unit> nextTask() {
        List<Unit> task = new ArrayList<>();
        for (double left = load; left > load / 4 && hasNext(); ) {
            Effort effort = work.effort(point);
            long perNetwork = work.runsPerNetwork(point);
            if (!task.isEmpty() && effort.ofRun() > left) {
                break;
            }
            Unit unit = cut(left);
            task.add(unit);
            long networksBegun = Math.floorDiv(unit.to() - 1, perNetwork) - Math.floorDiv(unit.from() - 1, perNetwork);
            left -= (double) (unit.to() - unit.from()) * effort.ofRun() + (double) networksBegun * effort.ofSetUp();
        }
        return task;
    }

    private Unit cut(double allowed) {
        long perNetwork = work.runsPerNetwork(point);
        long network = next / perNetwork;
        long end = next + work.unitRuns(runner.workers()).orElse(runsWithin(allowed));
        end = Math.min(end, (network + (known(network + 1) > 0 ? 1 : MOST_NETWORKS)) * perNetwork);
        // Whole networks where possible, since a split one is set up twice.
        if (end / perNetwork > network) {
            end -= end % perNetwork;
        }
        Unit unit = new Unit(point, next, Math.min(end, end()));
        next = unit.to();
        return unit;
    }

    private long runsWithin(double allowed) {
        Effort effort = work.effort(point);
        long perNetwork = work.runsPerNetwork(point);
        double amongWhole = allowed / effort.perRun(perNetwork);
        // A worker sets up a single network once, but each part of one among several anew.
        double ofOnePart = Math.max(allowed, work.runs(point) > perNetwork ? effort.ofSetUp() : 0) / effort.ofRun();
        return (long) Math.max(1, amongWhole >= perNetwork ? amongWhole : Math.min((double) perNetwork, ofOnePart));
    }

    public void learn(Outcome.Pace pace) {
        if (pace.nanos() > 0) {
            load = Math.min(
                    MOST_GROWTH * load,
                    pace.effort() * (double) runner.unitTime().toNanos() / (double) pace.nanos());
        }
    }
}
