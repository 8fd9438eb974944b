package sapwalk.advice.internal.sample;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.fit.internal.uncertainty.FitDraws;
import sapwalk.fit.internal.uncertainty.FitError;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.RunRange;

/**
 * Simulates for an adviser, each time on run numbers that have not been used. A run's number is its seed, so the
 * results are independent. They are logged, and an interrupted command resumes without simulating them again.
 */
public final class FreshRuns {
    /** The part of the progress bar that stands for the uncertainty of a fit. */
    private static final double SHARE_OF_DRAWS = 0.4;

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
        return simulate(
                        kind,
                        "",
                        count,
                        (where, runs) -> where.sumByPoint(new RangeExperiment(problem, network, runs, recorder)))
                .get(0);
    }

    /**
     * Adds the uncertainty of the fit to some gains, if the shop has one.
     *
     * @param mostRuns for all of the drawn shops together
     * @param measure estimates the same gains on a drawn shop, from so many runs
     */
    public List<Advice.Gain> withFitErrors(
            Problem problem,
            List<Advice.Gain> gains,
            long mostRuns,
            BiFunction<Problem, Long, List<Advice.Gain>> measure) {
        FitDraws draws = FitDraws.of(problem.parameters()).orElse(null);
        if (draws == null) {
            return gains;
        }
        List<FitError> errors =
                Stream.generate(draws::newError).limit(gains.size()).toList();
        for (int draw = 0; draw < FitDraws.COUNT; draw++) {
            context.show(1 - SHARE_OF_DRAWS * (1 - (double) draw / FitDraws.COUNT));
            Parameters drawn = draws.parameters(problem.parameters(), draw);
            long runs = Math.min(drawn.runs(), Math.max(problem.fewestRuns(), mostRuns / FitDraws.COUNT));
            List<Advice.Gain> estimates = measure.apply(problem.with(drawn), runs);
            for (int i = 0; i < errors.size(); i++) {
                errors.get(i).add(estimates.get(i).mean(), estimates.get(i).standardError());
            }
        }
        return IntStream.range(0, gains.size())
                .mapToObj(i -> new Advice.Gain(
                        gains.get(i).mean(),
                        Math.hypot(gains.get(i).standardError(), errors.get(i).standardError()),
                        Math.hypot(gains.get(i).reach(), errors.get(i).reach())))
                .toList();
    }

    /** Shows the share that is done of the work before {@link #withFitErrors}, from 0 to 1. */
    public void show(Problem problem, double share) {
        context.show(FitDraws.canBeDrawn(problem.parameters()) ? (1 - SHARE_OF_DRAWS) * share : share);
    }
}
