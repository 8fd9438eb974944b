package sapwalk.runs.internal.job;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeProgress;

/** Tells what share of some work is done, with each point weighed by its effort. */
final class ProgressMeter {
    /** A run with fewer users is over too soon to be worth a word. */
    private static final int MANY_USERS = 10_000;

    private final Experiment experiment;
    private final double[] before;

    ProgressMeter(Experiment experiment) {
        this.experiment = experiment;
        before = new double[experiment.size() + 1];
        for (int point = 0; point < experiment.size(); point++) {
            before[point + 1] = before[point] + (double) experiment.runs(point) * perRun(point);
        }
    }

    /** Takes the runs that are collected, and the ranges that have begun beyond them. */
    double done(int point, long runs, List<RangeProgress> begun) {
        if (point == experiment.size()) {
            return 1;
        }
        double ahead = begun.stream()
                .mapToDouble(range -> range.runs() * perRun(range.range().point()))
                .sum();
        return Math.min(
                Math.nextDown(1.0),
                (before[point] + (double) runs * perRun(point) + ahead) / before[experiment.size()]);
    }

    /** Says where the first of the runs under way is, if it is a long one. */
    static String detail(List<RangeProgress> begun) {
        return begun.stream()
                .filter(range -> range.users() >= MANY_USERS)
                .min(Comparator.comparingInt(
                                (RangeProgress range) -> range.range().point())
                        .thenComparingLong(range -> range.range().from()))
                .map(run -> String.format(Locale.ROOT, "user %,d of %,d", run.usersGone(), run.users())
                        + (run.tick() > 0 ? String.format(Locale.ROOT, ", tick %,d", run.tick()) : ""))
                .orElse("");
    }

    private double perRun(int point) {
        return experiment.effort(point).perRun(experiment.runsPerNetwork(point));
    }
}
