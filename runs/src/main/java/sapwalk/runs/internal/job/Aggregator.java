package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sapwalk.internal.Binary;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.KeptSums;
import sapwalk.runs.internal.measure.BuiltIn;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.SavedTotal;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.PointFailure;
import sapwalk.runs.internal.work.RangeProgress;
import sapwalk.runs.internal.work.RangeResult;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Runner;

/**
 * The study of an experiment, such as a batch. It adds up results, which come in order, with any sums of an earlier
 * result between them, and writes each point's rows as it is finished.
 */
public final class Aggregator implements Computation {
    /** Once the kept sums have so many bytes, a point's networks are kept only all together. */
    static final long MOST_KEPT = 100L << 20;

    private final Experiment experiment;
    private final ProgressMeter meter;
    private final long mostKept;
    private int point;
    private long runsDone;
    private SumRegistry registry;
    private List<Measure> measures;

    /** How many of the point's networks are kept one by one. */
    private int networksKept;

    /** The lengths that tables had before the point's first rows were streamed to them. */
    private Map<String, Long> streamedFrom = new TreeMap<>();

    private int pointsFailed;

    public Aggregator(Experiment experiment) {
        this(experiment, MOST_KEPT);
    }

    Aggregator(Experiment experiment, long mostKept) {
        this.experiment = experiment;
        this.mostKept = mostKept;
        meter = new ProgressMeter(experiment);
        registry = new SumRegistry(experiment.point(0));
        measures = experiment.measures(0, registry);
    }

    @Override
    public Parameters parameters() {
        return experiment.parameters();
    }

    @Override
    public void run(Context context) {
        context.show(shareDone());
        if (point < experiment.size()) {
            new Attempt(context).collectAll();
        }
    }

    private double shareDone() {
        return meter.done(point, runsDone, List.of());
    }

    private void begin(int next) {
        point = next;
        runsDone = 0;
        networksKept = 0;
        streamedFrom.clear();
        int open = Math.min(next, experiment.size() - 1);
        registry = new SumRegistry(experiment.point(open));
        measures = experiment.measures(open, registry);
    }

    /** One attempt at the rest of the experiment. */
    private final class Attempt implements Runner.Listener {
        private final Context context;
        private final Reuse reuse;
        private final RangeSplitter ranges;
        private final Optional<Draft> kept;

        Attempt(Context context) {
            this.context = context;
            reuse = new Reuse(experiment, context.store().earlier());
            ranges = context.ranges(experiment, point, runsDone, reuse);
            kept = context.store().sums(experiment.parameters());
        }

        void collectAll() {
            if (ranges.hasNext()) {
                context.run(experiment, ranges, this);
            }
            reuseUpTo(experiment.size(), 0);
        }

        @Override
        public void waiting(List<RangeProgress> begun) {
            context.store().saveIfDue();
            context.show(meter.done(point, runsDone, begun), ProgressMeter.detail(begun));
        }

        @Override
        public void finished(RangeResult result) {
            RunRange range = result.range();
            // Ranges of a point that has failed may have been under way.
            if (range.point() >= point) {
                reuseUpTo(range.point(), range.from());
                result.partials().forEach(this::add);
                result.failure().ifPresent(this::fail);
            }
            context.store().scratch().noteCollected(range);
            reached();
        }

        private void reached() {
            context.store().saveIfDue();
            context.show(shareDone());
        }

        private void reuseUpTo(int nextPoint, long nextRun) {
            while (point < nextPoint || runsDone < nextRun) {
                try {
                    reuseNext();
                } catch (IOException unreadable) {
                    throw new UncheckedIOException("cannot read " + KeptSums.FILE, unreadable);
                }
                reached();
            }
        }

        private void reuseNext() throws IOException {
            long perNetwork = experiment.runsPerNetwork(point);
            if (runsDone == 0 && reuse.networksAllTogether(point) > 0) {
                registry.unpackNetworks(reuse.read(point, KeptSums.ALL_NETWORKS));
                runsDone = reuse.networksAllTogether(point) * perNetwork;
                finishPointIfWhole();
                return;
            }
            int network = (int) (runsDone / perNetwork);
            long runs = reuse.runsOn(point, network);
            registry.unpackNetwork(reuse.read(point, network));
            if (runs < perNetwork) {
                forEachBuiltIn(measure -> measure.reopenNetwork(perNetwork - runs));
            }
            count(runs);
        }

        private void add(PartialSums partial) {
            for (PartialSums.Rows rows : partial.rows()) {
                try (PointTables tables = tables()) {
                    streamedFrom.putIfAbsent(rows.table(), tables.append(rows));
                }
            }
            registry.add(partial);
            count(partial.runs());
        }

        private void count(long runs) {
            runsDone += runs;
            if (runsDone % experiment.runsPerNetwork(point) == 0) {
                int network = (int) (runsDone / experiment.runsPerNetwork(point)) - 1;
                boolean hasRoom =
                        kept.filter(file -> file.mark().length() < mostKept).isPresent();
                if (network == networksKept && (hasRoom || !registry.hasSeveralNetworks())) {
                    keep(network, registry::packNetwork);
                    networksKept++;
                }
                forEachBuiltIn(BuiltIn::networkFinished);
                registry.finishNetwork();
                finishPointIfWhole();
            }
        }

        private void finishPointIfWhole() {
            if (runsDone == experiment.runs(point)) {
                if (networksKept < experiment.point(point).networks()) {
                    keep(KeptSums.ALL_NETWORKS, registry::packNetworks);
                }
                try (PointTables tables = tables()) {
                    experiment.finish(point, measures, tables);
                }
                begin(point + 1);
            }
        }

        private void keep(int network, Supplier<byte[]> packed) {
            Parameters whole = experiment.point(point);
            try {
                if (kept.isPresent()) {
                    KeptSums.Label label =
                            new KeptSums.Label(point, network, whole.networks(), whole.runs(), registry.layout());
                    kept.get().write(Binary.toBytes(out -> KeptSums.writeRecord(out, label, packed.get())));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot write " + kept.get().file(), failure);
            }
        }

        private void fail(PointFailure failure) {
            if (!experiment.canSparePoints()
                    || context.store().folder().isEmpty()
                    || pointsFailed == experiment.size() - 1) {
                throw failure.toException(experiment, point);
            }
            pointsFailed++;
            ranges.giveUp(point);
            streamedFrom.forEach(context.store()::shorten);
            try (PointTables tables = tables()) {
                FailedPoints.write(failure, tables);
            }
            begin(point + 1);
        }

        private PointTables tables() {
            return context.store()
                    .tables(parameters().sweptKeys().stream().map(Key::name).toList(), experiment.sweptValues(point));
        }

        private void forEachBuiltIn(Consumer<BuiltIn> action) {
            for (Measure measure : measures) {
                if (measure instanceof BuiltIn builtIn) {
                    action.accept(builtIn);
                }
            }
        }
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeInt(point);
        out.writeLong(runsDone);
        registry.save().write(out);
        experiment.save(out);
        out.writeInt(networksKept);
        out.writeInt(pointsFailed);
        Binary.writeMap(out, streamedFrom, (length, to) -> to.writeLong(length));
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        begin(in.readInt());
        runsDone = in.readLong();
        registry.restore(SavedTotal.read(in, version));
        experiment.restore(in);
        if (version > 2) {
            networksKept = in.readInt();
            pointsFailed = in.readInt();
            streamedFrom = Binary.readMap(in, DataInput::readLong);
        }
        Logger log = LogManager.getLogger(Aggregator.class);
        log.info(shareDone() > 0 ? "Resuming with " + (int) (100 * shareDone()) + "% done." : "Resuming.");
        if (version == 1 && shareDone() > 0) {
            log.warn("An earlier sapwalk began this batch. Its finished points keep their numbers, with intervals that"
                    + " are too narrow for rare products. Newer columns, such as visit_cv, stay empty where it did not"
                    + " save their sums. A new folder would get them all.");
        }
    }
}
