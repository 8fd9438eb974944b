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

/** Where a {@link Study} has its runs done, puts its tables and says how far it is. */
public final class Desk {
    private final Runner runner;
    private final TableStore store;
    private final Progress progress;
    private final Keeping keeping;

    Desk(Runner runner, TableStore store, Progress progress, Keeping keeping) {
        this.runner = runner;
        this.store = store;
        this.progress = progress;
        this.keeping = keeping;
    }

    /** Returns a desk that saves nothing and shows nothing. */
    public static Desk of(Runner runner) {
        return new Desk(runner, new MemoryStore(), Progress.NONE, Keeping.NOTHING);
    }

    Keeping keeping() {
        return keeping;
    }

    /** Returns the ranges of some work from a point's run with this number on. */
    RangeSplitter ranges(Experiment experiment, int point, long from, ReusedRuns known) {
        return new RangeSplitter(experiment, point, from, known, runner);
    }

    void run(Experiment experiment, RangeSplitter ranges, Runner.Listener listener) {
        runner.run(experiment, ranges, keeping.scratch(), listener);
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

    /** Lets the study be saved as it stands. */
    public void reached() {
        keeping.saveIfDue();
    }

    /** Shows the share that is done, from 0 to 1. */
    public void show(double share) {
        show(share, "");
    }

    void show(double share, String detail) {
        progress.show(share, detail);
    }

    /** Returns a desk for the rest of a study, of which this share is done. */
    Desk from(double done) {
        return new Desk(runner, store, (share, detail) -> show(done + (1 - done) * share, detail), keeping);
    }

    /** Returns a place for one point's rows, which all start with the values of the swept keys. */
    public PointTables tables(List<String> sweptKeys, List<String> sweptValues) {
        return new PointTables(
                store, sweptKeys, sweptValues.stream().map(keeping::cell).toList());
    }

    /** Takes back all but the first bytes of a table. */
    void shorten(String table, long length) {
        store.shorten(table, length);
    }
}
