package sapwalk.runs.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.ReusedRuns;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;

/** What a {@link Computation} works with: a runner for its runs, a store for its results, and a display of progress. */
public record Context(Runner runner, ResultStore store, Progress progress) {
    /** Returns a context that saves nothing and shows nothing. */
    public static Context of(Runner runner) {
        return new Context(runner, new MemoryStore(), Progress.NONE);
    }

    /** Returns the ranges of an experiment's runs, from a point's run with this number on. */
    RangeSplitter ranges(Experiment experiment, int point, long from, ReusedRuns known) {
        return new RangeSplitter(experiment, point, from, known, runner);
    }

    void run(Experiment experiment, RangeSplitter ranges, Runner.Listener listener) {
        runner.run(experiment, ranges, store.scratch(), listener);
    }

    /** Passes on the results in order, unless one has failed. */
    private void runAll(Experiment experiment, RangeSplitter ranges, Consumer<RangeResult> inOrder) {
        runner.run(experiment, ranges, ScratchFiles.temporary(), result -> {
            if (result.failure().isPresent()) {
                throw result.failure()
                        .get()
                        .toException(experiment, result.range().point());
            }
            inOrder.accept(result);
        });
    }

    /** Does all of the work, and returns the sum of each point's partial sums. */
    public List<PartialSums> sumByPoint(Experiment experiment) {
        List<PartialSums> totals =
                Stream.generate(PartialSums::new).limit(experiment.size()).toList();
        runAll(
                experiment,
                ranges(experiment, 0, 0, ReusedRuns.NOTHING),
                result -> result.partials().forEach(totals.get(result.range().point())::add));
        return totals;
    }

    /** Does some of a point's runs, and returns partial sums for each network that they are on. */
    List<PartialSums> sumByNetwork(Experiment experiment, RunRange runs) {
        List<PartialSums> partials = new ArrayList<>();
        long perNetwork = experiment.runsPerNetwork(runs.point());
        runAll(experiment, RangeSplitter.of(experiment, runs, runner), result -> {
            for (PartialSums partial : result.partials()) {
                if (partials.isEmpty() || partials.get(partials.size() - 1).runs() == perNetwork) {
                    partials.add(new PartialSums());
                }
                partials.get(partials.size() - 1).add(partial);
            }
        });
        return partials;
    }

    /** Shows the share that is done, from 0 to 1. */
    public void show(double share) {
        show(share, "");
    }

    void show(double share, String detail) {
        progress.show(share, detail);
    }

    /** Returns a context for the rest of a computation, of which this share is done. */
    Context from(double done) {
        return new Context(runner, store, (share, detail) -> show(done + (1 - done) * share, detail));
    }
}
