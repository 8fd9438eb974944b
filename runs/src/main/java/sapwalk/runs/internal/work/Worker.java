package sapwalk.runs.internal.work;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.internal.Cancellation;
import sapwalk.internal.MisuseException;
import sapwalk.internal.OrderIndependent;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.internal.engine.Pacer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.sums.FinishedNetwork;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.runs.internal.sums.WorkerSums;

/** Does ranges on one thread, and keeps its model from one range to the next while the network stays the same. */
public final class Worker {
    /** On a network with no more nodes and links than this, making new measures is a good part of the work. */
    private static final int SMALL_NETWORK = 100_000;

    private final Experiment experiment;
    private final ScratchFiles scratch;
    private @Nullable MeasuredModel current;
    private int currentPoint;
    private int currentNetwork;

    // The range that is being simulated.
    private RunRange range = new RunRange(0, 0, 0);
    private RangeResult.Pace pace = RangeResult.Pace.NONE;
    private @Nullable RunCheckpoint checkpoint;

    private volatile @Nullable RangeProgress progress;

    public Worker(Experiment experiment) {
        this(experiment, ScratchFiles.temporary());
    }

    Worker(Experiment experiment, ScratchFiles scratch) {
        this.experiment = experiment;
        this.scratch = scratch;
    }

    /** Any thread may ask. */
    Optional<RangeProgress> progress() {
        return Optional.ofNullable(progress);
    }

    /** Takes a range that lies within one network, or is of whole networks. */
    public RangeResult run(RunRange next) {
        range = next;
        pace = RangeResult.Pace.NONE;
        long perNetwork = experiment.runsPerNetwork(range.point());
        boolean wholeNetworks = range.isWholeNetworksOf(experiment);
        PartialSums sums = new PartialSums();
        List<FinishedNetwork> networks = new ArrayList<>();
        List<RowBuffer> rows = new ArrayList<>();
        Optional<PointFailure> failure = Optional.empty();
        for (long from = range.from(); from < range.to() && failure.isEmpty(); from += perNetwork) {
            try {
                WorkerSums measured = simulate(from, Math.min(perNetwork, range.count()), rows);
                if (wholeNetworks) {
                    networks.add(measured.takeNetwork(sums));
                } else {
                    sums = measured.take();
                }
            } catch (RuntimeException | Error thrown) {
                // First let go of the model, which may have filled the heap.
                current = null;
                checkpoint = null;
                failure = Optional.of(PointFailure.orRethrow((int) (from / perNetwork), thrown));
            } finally {
                progress = null;
            }
        }
        return new RangeResult(range, sums, networks, rows, failure, pace);
    }

    /** Simulates runs on one network, from the point's run with this number on. */
    private WorkerSums simulate(long from, long count, List<RowBuffer> rows) {
        long began = System.nanoTime();
        int point = range.point();
        long perNetwork = experiment.runsPerNetwork(point);
        int network = (int) (from / perNetwork);
        boolean isSetUp = current != null && currentPoint == point && currentNetwork == network;
        MeasuredModel measured = isSetUp ? requireNonNull(current) : setUp(point, network);
        List<RowBuffer> buffers = measured.sums().beginRows(table -> scratch.rows(table, point, from));
        // A run that takes long is a range of its own.
        checkpoint = range.count() == 1 && measured.canBeSavedMidRun()
                ? scratch.checkpoint(point, from)
                        .map(file -> new RunCheckpoint(file, measured))
                        .orElse(null)
                : null;

        long simulated = experiment.simulate(measured.model(), point, from % perNetwork, count);
        if ((from + count) % perNetwork == 0) {
            measured.describeNetwork();
        }
        WorkerSums sums = measured.sums();
        if (sums.runs() != simulated) {
            throw new MisuseException("of " + simulated + " runs, " + sums.runs()
                    + " came to an end. Outside code may end a run with kill(), but must not abandon or restart it.");
        }
        buffers.forEach(RowBuffer::endRows);
        rows.addAll(buffers);

        Effort effort = experiment.effort(point);
        pace = pace.plus(new RangeResult.Pace(
                (double) count * effort.ofRun() + (isSetUp ? 0 : effort.ofSetUp()),
                Math.max(System.nanoTime() - began, checkpoint == null ? 0 : checkpoint.nanos())));
        return sums;
    }

    private MeasuredModel setUp(int point, int network) {
        // Let go of a large network before making the next.
        MeasuredModel last = current != null
                        && currentPoint == point
                        && isSmall(current.model().network())
                ? current
                : null;
        current = null;
        checkpoint = null;
        MeasuredModel made = last == null
                ? experiment.measuredModel(point, network)
                : experiment.measuredModel(point, network, last);
        List<SapModel> models = made.models();
        for (int i = 0; i < models.size(); i++) {
            models.get(i).addObserver(new Pauses(models.get(i), i, models.size()));
        }
        current = made;
        currentPoint = point;
        currentNetwork = network;
        return made;
    }

    private static boolean isSmall(SignedNetwork network) {
        return (long) network.nodes()
                        + network.positive().links()
                        + network.negative().links()
                <= SMALL_NETWORK;
    }

    /** Uses the pauses of one of the models that take each run in turn. */
    private final class Pauses implements Observer, OrderIndependent, Pacer {
        private final SapModel model;
        private final int turn;
        private final int models;

        Pauses(SapModel model, int turn, int models) {
            this.model = model;
            this.turn = turn;
            this.models = models;
        }

        @Override
        public void pause(long run, int usersGone, Binary.Source state) {
            Cancellation.check();
            int users = model.parameters().get(MarketKeys.USERS);
            double ofThisRun = (turn + (double) usersGone / users) / models;
            long runsDone = currentNetwork * experiment.runsPerNetwork(currentPoint) + run - range.from();
            progress = new RangeProgress(range, (double) runsDone + ofThisRun, usersGone, users, model.tick());
            if (checkpoint != null) {
                checkpoint.saveIfDue(state);
            }
        }

        @Override
        public Optional<DataInput> takeSavedRun() {
            return checkpoint == null ? Optional.empty() : checkpoint.takeUp();
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }
}
