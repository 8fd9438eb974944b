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
import sapwalk.runs.internal.sums.Tally;

/** Does units on one thread, and keeps its model from one unit to the next while the network stays the same. */
public final class Worker {
    private final Work work;
    private final Scratch scratch;
    private @Nullable Instruments current;
    private int currentPoint;
    private int currentNetwork;

    // The runs on one network that are being simulated.
    private Unit unit = new Unit(0, 0, 0);
    private long first;
    private long runsBefore;
    private @Nullable RunCheckpoint checkpoint;

    private volatile @Nullable Underway underway;

    public Worker(Work work) {
        this(work, Scratch.temporary());
    }

    Worker(Work work, Scratch scratch) {
        this.work = work;
        this.scratch = scratch;
    }

    /** Any thread may ask. */
    Optional<Underway> underway() {
        return Optional.ofNullable(underway);
    }

    public Outcome run(Unit next) {
        unit = next;
        long perNetwork = work.runsPerNetwork(unit.point());
        List<Tally> tallies = new ArrayList<>();
        Outcome.Pace pace = Outcome.Pace.NONE;
        for (runsBefore = 0; runsBefore < unit.to() - unit.from(); ) {
            long number = unit.from() + runsBefore;
            int network = (int) (number / perNetwork);
            first = number % perNetwork;
            long count = Math.min(perNetwork - first, unit.to() - number);
            try {
                pace = pace.plus(simulate(network, count, tallies));
            } catch (RuntimeException thrown) {
                current = null;
                Failure failure = Failure.of(network, thrown).orElseThrow(() -> thrown);
                return new Outcome(unit, tallies, Optional.of(failure), pace);
            } finally {
                underway = null;
            }
            runsBefore += count;
        }
        return new Outcome(unit, tallies, Optional.empty(), pace);
    }

    private Outcome.Pace simulate(int network, long count, List<Tally> tallies) {
        int point = unit.point();
        long number = unit.from() + runsBefore;
        long began = System.nanoTime();
        boolean isSetUp = current != null && currentPoint == point && currentNetwork == network;
        Instruments instruments = isSetUp ? requireNonNull(current) : setUp(point, network);
        instruments.spoolTo(table -> scratch.rows(table, point, number));
        // Runs that take long are units of their own.
        checkpoint = unit.to() - unit.from() == 1 && instruments.canBeSavedMidRun()
                ? scratch.checkpoint(point, number)
                        .map(file -> new RunCheckpoint(file, instruments, scratch))
                        .orElse(null)
                : null;
        long simulated = work.simulate(instruments.model(), point, first, count);
        if (first + count == work.runsPerNetwork(point)) {
            instruments.describeNetwork();
        }
        tallies.add(instruments.take(simulated));
        Effort effort = work.effort(point);
        return new Outcome.Pace(
                (double) count * effort.ofRun() + (isSetUp ? 0 : effort.ofSetUp()),
                Math.max(System.nanoTime() - began, checkpoint == null ? 0 : checkpoint.nanos()));
    }

    private Instruments setUp(int point, int network) {
        // Let go of one large network before making the next.
        current = null;
        checkpoint = null;
        Instruments made = work.instruments(point, network);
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
            underway =
                    new Underway(unit, (double) (runsBefore + run - first) + ofThisRun, usersGone, users, model.tick());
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
