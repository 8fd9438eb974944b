package sapwalk.advice.internal.sample;

import java.util.List;
import java.util.function.BiFunction;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.RunRange;

/**
 * Simulates for an adviser, each time on run numbers that have not been used. A run's number is its seed, so the
 * results are independent. They are logged, and an interrupted command resumes without simulating them again.
 */
public final class FreshRuns {
    private final Context context;
    private final ReplayLog replayLog;

    /** Starts past any run that {@code sapwalk run} reaches, which therefore checks advice independently. */
    private long nextRun = 1L << 40;

    public FreshRuns(Context context, ReplayLog replayLog) {
        this.context = context;
        this.replayLog = replayLog;
    }

    /** The kind and the details tell in the log what was simulated. Saved progress holds their text. */
    public List<PartialSums> simulate(
            String kind, String details, long count, BiFunction<Context, RunRange, List<PartialSums>> simulation) {
        RunRange runs = new RunRange(0, nextRun, nextRun + count);
        nextRun += count;
        String name = kind + " Runs[first=" + runs.from() + ", count=" + count + "]" + details;
        return replayLog.to(name, context, () -> simulation.apply(context, runs));
    }

    /** Returns what a recorder sums up over so many runs on one network. */
    public PartialSums observe(
            String kind, Problem problem, SignedNetwork network, long count, RangeExperiment.Recorder recorder) {
        return simulate(kind, "", count, (where, runs) -> where.sumByPoint(new RangeExperiment(problem, network, runs, recorder)))
                .get(0);
    }

    /** Shows the share of the advice that is done, from 0 to 1. */
    public void show(double share) {
        context.show(share);
    }
}
