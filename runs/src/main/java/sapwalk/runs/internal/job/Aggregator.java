package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sapwalk.params.Parameters;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.PointFailure;
import sapwalk.runs.internal.work.RangeProgress;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;

/**
 * Takes an experiment point by point. It has the runs simulated, adds up their results in order, and writes a point's
 * rows once all its runs are in. So its whole state is one {@link OpenPoint}: the points before that are rows already.
 *
 * <p>A point of a sweep that fails is listed and left out. If the result that is being extended had rows of that point,
 * the point is done again at the size that it had there.
 */
public final class Aggregator implements Computation {
    private final Experiment experiment;
    private final ProgressMeter meter;
    private final long mostKept;
    private OpenPoint open;
    private int pointsFailed;

    /** The size that the open point has gone back to, or {@link PointSize#NONE} unless it has failed to grow. */
    private PointSize stayingAt = PointSize.NONE;

    public Aggregator(Experiment experiment) {
        this(experiment, Reuse.MOST_KEPT);
    }

    Aggregator(Experiment experiment, long mostKept) {
        this.experiment = experiment;
        this.mostKept = mostKept;
        meter = new ProgressMeter(experiment);
        open = new OpenPoint(experiment, 0, mostKept);
    }

    @Override
    public Parameters parameters() {
        return experiment.parameters();
    }

    @Override
    public void run(Context context) {
        context.show(shareDone(List.of()));
        finishAtEarlierSize(context);
        if (open.index() < experiment.size()) {
            Reuse reuse = new Reuse(experiment, context.store().earlier(), 0, experiment.size());
            reuse.announce();
            new Pass(context, reuse).run(context.store().scratch());
        }
    }

    private void finishAtEarlierSize(Context context) {
        if (!stayingAt.isNone()) {
            Reuse reuse = new Reuse(open.experiment(), context.store().earlier(), open.index(), open.index() + 1);
            // Workers may still be writing the scratch files of this point at its larger size.
            new Pass(context, reuse).run(ScratchFiles.temporary());
        }
    }

    private void begin(int point, PointSize earlierSize) {
        stayingAt = earlierSize;
        open = new OpenPoint(
                earlierSize.isNone() ? experiment : experiment.resized(point, earlierSize), point, mostKept);
    }

    private double shareDone(List<RangeProgress> begun) {
        return meter.done(open.index(), open.runs(), begun);
    }

    /** Does the rest of some points. Each run either comes from the runner or is reused. */
    private final class Pass implements Runner.Listener {
        private final Context context;
        private final ResultStore store;
        private final Reuse reuse;
        private final RangeSplitter ranges;

        Pass(Context context, Reuse reuse) {
            this.context = context;
            this.reuse = reuse;
            store = context.store();
            ranges =
                    new RangeSplitter(open.experiment(), reuse.toSimulate(open.index(), open.runs()), context.runner());
        }

        void run(ScratchFiles scratch) {
            if (ranges.hasNext()) {
                context.runner().run(open.experiment(), ranges, scratch, this);
            }
            reuseUpTo(reuse.endPoint(), 0);
        }

        @Override
        public void waiting(List<RangeProgress> begun) {
            store.saveIfDue();
            context.show(shareDone(begun), ProgressMeter.detail(begun));
        }

        @Override
        public void finished(RangeResult result) {
            reuseUpTo(result.range().point(), result.range().from());
            // More ranges of a point may have been under way when it failed.
            if (open.index() == result.range().point()) {
                advance(() -> {
                    open.addRows(result.rows(), store);
                    open.add(result.sums(), result.networks(), store);
                });
            }
            if (open.index() == result.range().point()) {
                result.failure().ifPresent(this::fail);
            }
            store.scratch().noteCollected(result.range());
            waiting(List.of());
        }

        private void reuseUpTo(int point, long run) {
            while (open.index() < point || (open.index() == point && open.runs() < run)) {
                advance(() -> reuse.addNext(open, store));
                waiting(List.of());
            }
        }

        /** Adds runs to the open point, and finishes it if they were its last. An extension's measure may fail here. */
        private void advance(Runnable addRuns) {
            try {
                addRuns.run();
                if (open.total().isWhole()) {
                    open.finish(store);
                    begin(open.index() + 1, PointSize.NONE);
                }
            } catch (RuntimeException | Error thrown) {
                fail(PointFailure.orRethrow(open.network(), thrown));
            }
        }

        private void fail(PointFailure failure) {
            int point = open.index();
            PointSize earlierSize =
                    store.earlier().map(earlier -> earlier.rowsAtStake(point)).orElse(PointSize.NONE);
            if (!canGoOnWithout(point, earlierSize)) {
                throw failure.toException(experiment, point);
            }
            pointsFailed++;
            ranges.giveUp(point);
            open.removeRows(store);
            try (PointTables tables = open.tables(store)) {
                FailedPoints.write(failure, earlierSize, tables);
            }
            begin(earlierSize.isNone() ? point + 1 : point, earlierSize);
            finishAtEarlierSize(context);
        }

        /** Where earlier rows cannot be made again under the point's own values, the earlier result must stay. */
        private boolean canGoOnWithout(int point, PointSize earlierSize) {
            if (!experiment.canSparePoints() || store.folder().isEmpty() || pointsFailed == experiment.size() - 1) {
                return false;
            }
            return earlierSize.isNone()
                    || (!earlierSize.equals(PointSize.of(open.experiment().point(point)))
                            && experiment
                                    .resized(point, earlierSize)
                                    .sweptValues(point)
                                    .equals(experiment.sweptValues(point)));
        }
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeInt(open.index());
        out.writeInt(stayingAt.networks());
        out.writeLong(stayingAt.runs());
        open.write(out, pointsFailed);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        int point = in.readInt();
        PointSize earlierSize = version < 4 ? PointSize.NONE : new PointSize(in.readInt(), in.readLong());
        // After the last point, earlier formats have an empty total of that point.
        begin(Math.min(point, experiment.size() - 1), earlierSize);
        pointsFailed = open.read(in, version);
        if (point == experiment.size()) {
            begin(point, PointSize.NONE);
        }
        double done = shareDone(List.of());
        Logger log = LogManager.getLogger(Aggregator.class);
        log.info(done > 0 ? "Resuming with " + (int) (100 * done) + "% done." : "Resuming.");
        if (version == 1 && done > 0) {
            log.warn("An earlier sapwalk began this batch. Its finished points keep their numbers, with intervals that"
                    + " are too narrow for rare products. Newer columns, such as visit_cv, stay empty where it did not"
                    + " save their sums. A new folder would get them all.");
        }
    }
}
