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
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.sums.SavedBooks;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Failure;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Programme;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Underway;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Units;

/**
 * The study of a programme, such as a batch. It adds up outcomes, which come in order, with any sums of an earlier
 * result between them, and writes each point's rows as it is finished.
 */
public final class Collector implements Study {
    /** Once the kept sums have so many bytes, a point's networks are kept only all together. */
    static final long MOST_KEPT = 100L << 20;

    private final Programme plan;
    private final Shares shares;
    private final long mostKept;
    private int point;
    private long runsDone;
    private Books books;
    private List<Measure> measures;

    /** How many of the point's networks are kept one by one. */
    private int networksKept;

    /** The lengths that tables had before the point's first rows were streamed to them. */
    private Map<String, Long> streamedFrom = new TreeMap<>();

    private int pointsFailed;

    public Collector(Programme plan) {
        this(plan, MOST_KEPT);
    }

    Collector(Programme plan, long mostKept) {
        this.plan = plan;
        this.mostKept = mostKept;
        shares = new Shares(plan);
        books = new Books(plan.point(0));
        measures = plan.measures(0, books);
    }

    @Override
    public Parameters parameters() {
        return plan.parameters();
    }

    @Override
    public void carryOut(Desk desk) {
        desk.show(shareDone());
        if (point < plan.size()) {
            new Sitting(desk).collectAll();
        }
    }

    private double shareDone() {
        return shares.done(point, runsDone, List.of());
    }

    private void begin(int next) {
        point = next;
        runsDone = 0;
        networksKept = 0;
        streamedFrom.clear();
        int open = Math.min(next, plan.size() - 1);
        books = new Books(plan.point(open));
        measures = plan.measures(open, books);
    }

    /** One attempt at the rest of the programme. */
    private final class Sitting implements Runner.Listener {
        private final Desk desk;
        private final Reuse reuse;
        private final Units units;
        private final Optional<Draft> kept;

        Sitting(Desk desk) {
            this.desk = desk;
            reuse = new Reuse(plan, desk.keeping().earlier());
            units = desk.units(plan, point, runsDone, reuse);
            kept = desk.keeping().sums(plan.parameters());
        }

        void collectAll() {
            if (units.hasNext()) {
                desk.run(plan, units, this);
            }
            reuseUpTo(plan.size(), 0);
        }

        @Override
        public void waiting(List<Underway> begun) {
            desk.reached();
            desk.show(shares.done(point, runsDone, begun), Shares.detail(begun));
        }

        @Override
        public void finished(Outcome outcome) {
            Unit unit = outcome.unit();
            // Units of a point that has failed may have been under way.
            if (unit.point() >= point) {
                reuseUpTo(unit.point(), unit.from());
                outcome.tallies().forEach(this::add);
                outcome.failure().ifPresent(this::fail);
            }
            desk.keeping().scratch().noteCollected(unit);
            reached();
        }

        private void reached() {
            desk.reached();
            desk.show(shareDone());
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
            long perNetwork = plan.runsPerNetwork(point);
            if (runsDone == 0 && reuse.networksAllTogether(point) > 0) {
                books.unpackNetworks(reuse.read(point, KeptSums.ALL_NETWORKS));
                runsDone = reuse.networksAllTogether(point) * perNetwork;
                finishPointIfWhole();
                return;
            }
            int network = (int) (runsDone / perNetwork);
            long runs = reuse.runsOn(point, network);
            books.unpackNetwork(reuse.read(point, network));
            if (runs < perNetwork) {
                forEachBuiltIn(measure -> measure.reopenNetwork(perNetwork - runs));
            }
            count(runs);
        }

        private void add(Tally tally) {
            for (Tally.Rows rows : tally.rows()) {
                try (PointTables tables = tables()) {
                    streamedFrom.putIfAbsent(rows.table(), tables.append(rows));
                }
            }
            books.add(tally);
            count(tally.runs());
        }

        private void count(long runs) {
            runsDone += runs;
            if (runsDone % plan.runsPerNetwork(point) == 0) {
                int network = (int) (runsDone / plan.runsPerNetwork(point)) - 1;
                boolean hasRoom =
                        kept.filter(file -> file.mark().length() < mostKept).isPresent();
                if (network == networksKept && (hasRoom || !books.hasSeveralNetworks())) {
                    keep(network, books::packNetwork);
                    networksKept++;
                }
                forEachBuiltIn(BuiltIn::networkFinished);
                books.finishNetwork();
                finishPointIfWhole();
            }
        }

        private void finishPointIfWhole() {
            if (runsDone == plan.runs(point)) {
                if (networksKept < plan.point(point).networks()) {
                    keep(KeptSums.ALL_NETWORKS, books::packNetworks);
                }
                try (PointTables tables = tables()) {
                    plan.finish(point, measures, tables);
                }
                begin(point + 1);
            }
        }

        private void keep(int network, Supplier<byte[]> packed) {
            Parameters whole = plan.point(point);
            try {
                if (kept.isPresent()) {
                    KeptSums.Label label =
                            new KeptSums.Label(point, network, whole.networks(), whole.runs(), books.layout());
                    kept.get().write(Binary.toBytes(out -> KeptSums.writeRecord(out, label, packed.get())));
                }
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot write " + kept.get().file(), failure);
            }
        }

        private void fail(Failure failure) {
            if (!plan.canSparePoints() || !desk.keeping().outlastsFailure() || pointsFailed == plan.size() - 1) {
                throw failure.toException(plan, point);
            }
            pointsFailed++;
            units.giveUp(point);
            streamedFrom.forEach(desk::shorten);
            try (PointTables tables = tables()) {
                FailedPoints.write(failure, tables);
            }
            begin(point + 1);
        }

        private PointTables tables() {
            return desk.tables(parameters().sweptKeys().stream().map(Key::name).toList(), plan.sweptValues(point));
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
        books.save().write(out);
        plan.save(out);
        out.writeInt(networksKept);
        out.writeInt(pointsFailed);
        Binary.writeMap(out, streamedFrom, (length, to) -> to.writeLong(length));
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        begin(in.readInt());
        runsDone = in.readLong();
        books.restore(SavedBooks.read(in, version));
        plan.restore(in);
        if (version > 2) {
            networksKept = in.readInt();
            pointsFailed = in.readInt();
            streamedFrom = Binary.readMap(in, DataInput::readLong);
        }
        Logger log = LogManager.getLogger(Collector.class);
        log.info(shareDone() > 0 ? "Resuming with " + (int) (100 * shareDone()) + "% done." : "Resuming.");
        if (version == 1 && shareDone() > 0) {
            log.warn("An earlier sapwalk began this batch. Its finished points keep their numbers, with intervals that"
                    + " are too narrow for rare products. Newer columns, such as visit_cv, stay empty where it did not"
                    + " save their sums. A new folder would get them all.");
        }
    }
}
