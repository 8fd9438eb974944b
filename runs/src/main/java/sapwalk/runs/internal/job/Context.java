package sapwalk.runs.internal.job;

import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;

/** What a {@link Computation} works with: a runner for its runs, a store for its results, and a display of progress. */
public record Context(Runner runner, ResultStore store, Progress progress) {
    /** Returns a context that saves nothing and shows nothing. */
    public static Context of(Runner runner) {
        return new Context(runner, new MemoryStore(), Progress.NONE);
    }

    /** Does all runs of an experiment that has one network for each point, and returns the sums of each point. */
    public List<PartialSums> sumByPoint(Experiment experiment) {
        List<PartialSums> totals =
                Stream.generate(PartialSums::new).limit(experiment.size()).toList();
        Iterator<RunRange> all = IntStream.range(0, experiment.size())
                .mapToObj(point -> new RunRange(point, 0, experiment.runs(point)))
                .iterator();
        runner.run(experiment, new RangeSplitter(experiment, all, runner), ScratchFiles.temporary(), result -> {
            int point = result.range().point();
            if (result.failure().isPresent()) {
                throw result.failure().get().toException(experiment, point);
            }
            totals.get(point).add(result.sums());
        });
        return totals;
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
