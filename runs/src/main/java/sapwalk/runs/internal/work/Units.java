package sapwalk.runs.internal.work;

import org.jspecify.annotations.Nullable;

/**
 * Cuts the rest of some work into units, in order. A run may take a microsecond or a minute, so units start small and
 * grow until each takes the time aimed at. Where the cuts fall has no effect on the tables.
 */
public final class Units {
    private static final int FIRST_SIZE = 1;
    private static final int MOST_GROWTH = 8;

    /** Limits the networks in a unit, as if each took at least this long. */
    private static final int MILLIS_PER_NETWORK = 5;

    private final Work work;
    private final Runner runner;
    private @Nullable Unit only;
    private int point;
    private long next;
    private long size = FIRST_SIZE;

    /** Starts at a point's run with this number. */
    public Units(Work work, int point, long next, Runner runner) {
        this.work = work;
        this.point = point;
        this.next = next;
        this.runner = runner;
    }

    /** Returns the units that make up just these runs. */
    public static Units of(Work work, Unit runs, Runner runner) {
        Units units = new Units(work, runs.point(), runs.from(), runner);
        units.only = runs;
        return units;
    }

    public boolean hasNext() {
        return only == null ? point < work.size() : point == only.point();
    }

    public Unit next() {
        long all = only == null ? work.runs(point) : only.to();
        long perNetwork = work.runsPerNetwork(point);
        // Smaller towards the end, so that all workers finish together.
        long fitting = Math.min(size, Math.max(Math.max(1, size / 8), (all - next) / (2L * runner.workers())));
        long end = next + work.unitRuns(runner.workers()).orElse(fitting);
        // Each network's tally is held until the unit is done.
        end = Math.min(end, next + perNetwork * (1 + runner.unitTime().toMillis() / MILLIS_PER_NETWORK));
        // Whole networks where possible, since a split one is set up twice.
        if (end / perNetwork > next / perNetwork) {
            end -= end % perNetwork;
        }
        Unit unit = new Unit(point, next, Math.min(end, all));
        next = unit.to();
        if (next == all) {
            point++;
            next = 0;
            size = FIRST_SIZE;
        }
        return unit;
    }

    public void learnFrom(Outcome outcome) {
        Unit unit = outcome.unit();
        if (unit.point() == point) {
            double fitting =
                    (double) (unit.to() - unit.from()) * runner.unitTime().toNanos() / Math.max(1, outcome.nanos());
            size = (long) Math.max(1, Math.min(fitting, (double) MOST_GROWTH * (unit.to() - unit.from())));
        }
    }
}
