package sapwalk.runs.internal.work;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.Binary;
import sapwalk.internal.Cancellation;
import sapwalk.internal.OrderFree;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.internal.engine.Pacer;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.sums.PartialSums;

/** Does ranges on one thread, and keeps its model from one range to the next while the network stays the same. */
public final class Worker {
    private final Experiment experiment;
    private final ScratchFiles scratch;
    private @Nullable MeasuredModel current;
    private int currentPoint;
    private int currentNetwork;

    // The runs on one network that are being simulated.
    private RunRange range = new RunRange(0, 0, 0);
    private long first;
    private long runsBefore;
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

    public RangeResult run(RunRange next) {
        range = next;
        long perNetwork = experiment.runsPerNetwork(range.point());
        List<PartialSums> partials = new ArrayList<>();
        RangeResult.Pace pace = RangeResult.Pace.NONE;
        for (runsBefore = 0; runsBefore < range.to() - range.from(); ) {
            long number = range.from() + runsBefore;
            int network = (int) (number / perNetwork);
            first = number % perNetwork;
            long count = Math.min(perNetwork - first, range.to() - number);
            try {
                pace = pace.plus(simulate(network, count, partials));
            } catch (RuntimeException thrown) {
                current = null;
                PointFailure failure = PointFailure.of(network, thrown).orElseThrow(() -> thrown);
                return new RangeResult(range, partials, Optional.of(failure), pace);
            } finally {
                progress = null;
            }
            runsBefore += count;
        }
        return new RangeResult(range, partials, Optional.empty(), pace);
    }

    private RangeResult.Pace simulate(int network, long count, List<PartialSums> partials) {
        int point = range.point();
        long number = range.from() + runsBefore;
        long began = System.nanoTime();
        boolean isSetUp = current != null && currentPoint == point && currentNetwork == network;
        MeasuredModel measuredModel = isSetUp ? requireNonNull(current) : setUp(point, network);
        measuredModel.bufferRowsIn(table -> scratch.rows(table, point, number));
        // Runs that take long are ranges of their own.
        checkpoint = range.to() - range.from() == 1 && measuredModel.canBeSavedMidRun()
                ? scratch.checkpoint(point, number)
                        .map(file -> new RunCheckpoint(file, measuredModel, scratch))
                        .orElse(null)
                : null;
        long simulated = experiment.simulate(measuredModel.model(), point, first, count);
        if (first + count == experiment.runsPerNetwork(point)) {
            measuredModel.describeNetwork();
        }
        partials.add(measuredModel.take(simulated));
        Effort effort = experiment.effort(point);
        return new RangeResult.Pace(
                (double) count * effort.ofRun() + (isSetUp ? 0 : effort.ofSetUp()),
                Math.max(System.nanoTime() - began, checkpoint == null ? 0 : checkpoint.nanos()));
    }

    private MeasuredModel setUp(int point, int network) {
        // Let go of one large network before making the next.
        current = null;
        checkpoint = null;
        MeasuredModel made = experiment.measuredModel(point, network);
        List<SapModel> models = made.models();
        for (int i = 0; i < models.size(); i++) {
            models.get(i).addObserver(new Pauses(models.get(i), i, models.size()));
        }
        current = made;
        currentPoint = point;
        currentNetwork = network;
        return made;
    }

    /** Uses the pauses of one of the models that take each run in turn. */
    private final class Pauses implements Observer, OrderFree, Pacer {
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
            progress = new RangeProgress(
                    range, (double) (runsBefore + run - first) + ofThisRun, usersGone, users, model.tick());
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
