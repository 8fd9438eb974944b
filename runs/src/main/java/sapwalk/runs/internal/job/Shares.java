package sapwalk.runs.internal.job;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import sapwalk.runs.internal.work.Underway;
import sapwalk.runs.internal.work.Work;

/** Tells what share of some work is done, with each point weighed by its effort. */
final class Shares {
    /** A run with fewer users is over too soon to be worth a word. */
    private static final int MANY_USERS = 10_000;

    private final Work work;
    private final double[] before;

    Shares(Work work) {
        this.work = work;
        before = new double[work.size() + 1];
        for (int point = 0; point < work.size(); point++) {
            before[point + 1] = before[point] + (double) work.runs(point) * perRun(point);
        }
    }

    /** Takes the runs that are collected, and the units that have begun beyond them. */
    double done(int point, long runs, List<Underway> begun) {
        if (point == work.size()) {
            return 1;
        }
        double ahead = begun.stream()
                .mapToDouble(unit -> unit.runs() * perRun(unit.unit().point()))
                .sum();
        return Math.min(
                Math.nextDown(1.0), (before[point] + (double) runs * perRun(point) + ahead) / before[work.size()]);
    }

    /** Says where the first of the runs under way is, if it is a long one. */
    static String detail(List<Underway> begun) {
        return begun.stream()
                .filter(unit -> unit.users() >= MANY_USERS)
                .min(Comparator.comparingInt((Underway unit) -> unit.unit().point())
                        .thenComparingLong(unit -> unit.unit().from()))
                .map(run -> String.format(Locale.ROOT, "user %,d of %,d", run.usersGone(), run.users())
                        + (run.tick() > 0 ? String.format(Locale.ROOT, ", tick %,d", run.tick()) : ""))
                .orElse("");
    }

    private double perRun(int point) {
        return work.effort(point).perRun(work.runsPerNetwork(point));
    }
}
