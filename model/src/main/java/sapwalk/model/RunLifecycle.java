package sapwalk.model;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.MisuseException;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.engine.Crowd;
import sapwalk.model.internal.engine.EngineHost;
import sapwalk.model.internal.engine.FastPath;
import sapwalk.model.internal.engine.Pacer;
import sapwalk.model.internal.engine.Pauses;
import sapwalk.model.internal.engine.RuleOwner;
import sapwalk.model.internal.engine.RunSchedule;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.model.internal.shop.Shopper;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.products.internal.ProductColumns;

/** The life of a model's runs: each begins, goes tick by tick or by the fast path, and ends with its users counted. */
final class RunLifecycle implements EngineHost<Turn> {
    private final SapModel model;
    private final RunSchedule timetable;
    private final long networkAddress;
    private final boolean usersInteract;
    private final RandomStream agentRandom = new RandomStream();
    private final Pauses pauses;

    // Both of these hold a mark for every node, so each is made only when it is needed.
    private @Nullable Crowd<Turn> crowd;
    private @Nullable FastPath fastPath;

    private long index;
    private long address;
    private boolean running;
    private boolean onFastPath;
    private int usersOnFastPath;

    /** Whether only a {@link RuleOwner} changes the rules. */
    private boolean rulesAreOwn;

    RunLifecycle(SapModel model, RunSchedule timetable) {
        Parameters parameters = model.parameters();
        this.model = model;
        this.timetable = timetable;
        pauses = new Pauses(model.shelves(), this::index, SavedRun.VERSION);
        networkAddress = RandomStream.child(RandomStream.root(parameters.get(RunKeys.SEED)), model.networkIndex());
        int users = parameters.get(MarketKeys.USERS);
        // Observers may ask for the stock, which the fast path would leave without its deliveries.
        int enough = parameters.get(MarketKeys.RESTOCK_EVERY).isPresent() ? ProductColumns.UNLIMITED - 1 : users;
        usersInteract = users > 1
                && (parameters.get(MarketKeys.VIEW) == MarketKeys.View.SHARED
                        || parameters.get(MarketKeys.POPULARITY) != 0
                        || model.shelves().canRunOut(enough));
        timetable.whenStopped(this::end);
    }

    long index() {
        return index;
    }

    boolean isRunning() {
        return running;
    }

    RandomStream agentRandom() {
        return agentRandom;
    }

    boolean takeWholeWalks() {
        return !usersInteract && !hasOutsiders();
    }

    private boolean hasOutsiders() {
        return (model.outside().changesModel() && !rulesAreOwn)
                || model.observers().needTicks();
    }

    void requireReadyToBegin() {
        timetable.requireBetweenSteps();
        if (!running) {
            timetable.requireEmpty("before a run, which begins by clearing the schedule");
        }
    }

    void simulate(long first, long count) {
        if (takeWholeWalks()) {
            simulateWhole(first, count);
            return;
        }
        for (long next = first; next < first + count; next++) {
            begin(next);
            if (!pauses.restore(this::readCrowd)) {
                start();
            }
            while (timetable.step(model)) {
                if (running && pauses.isDueAfter(1 + crowd().size())) {
                    pauses.pause(crowd().arrived() - crowd().size(), this::writeCrowd);
                }
            }
        }
    }

    private void start() {
        if (hasOutsiders()) {
            model.start();
        } else {
            // Seeding MASON's generator takes longer than a small run, and only outside code draws from it.
            timetable.reset();
            schedule(true);
        }
    }

    private void writeCrowd(DataOutput out) throws IOException {
        timetable.writeClock(out);
        crowd().write(out);
    }

    private void readCrowd(DataInput in) throws IOException {
        timetable.reset();
        timetable.readClock(in, SavedRun.VERSION);
        crowd().reset(true);
        crowd().read(in, SavedRun.VERSION);
        resume();
    }

    private void simulateWhole(long first, long count) {
        if (fastPath == null) {
            fastPath = FastPath.of(this);
        }
        fastPath.select(first, count);
        timetable.reset();
        timetable.scheduleOnce(fastPath);
        onFastPath = true;
        try {
            timetable.step(model);
        } finally {
            onFastPath = false;
        }
        usersOnFastPath = model.parameters().get(MarketKeys.USERS);
    }

    /** Puts the current run on an empty schedule. */
    void schedule(boolean unwatched) {
        agentRandom.moveTo(address, AGENT_STREAM);
        crowd().reset(unwatched);
        resume();
        announceStart();
    }

    /** Puts the rest of the current run on an empty schedule. */
    void resume() {
        usersOnFastPath = 0;
        running = true;
        timetable.scheduleAgents();
        crowd().scheduleNextTick();
    }

    /** However a run was stopped, its observers hear of every user who came, and of its end. */
    private void end() {
        if (onFastPath) {
            throw new MisuseException(
                    "an observer ended a run that has no ticks to end at. Have its needsTicks() return true.");
        }
        if (running) {
            users().forEach(user -> user.leave(Departure.CUT_SHORT));
            running = false;
            announceFinish();
            // Deliveries and outside agents would repeat for ever.
            model.kill();
        }
    }

    /** Drops a run without telling its observers. Within a step, the run is left to {@link #end}. */
    void abandon() {
        running &= timetable.isStepping();
    }

    List<User> users() {
        return running
                ? crowd().present()
                        .map(Turn::user)
                        .sorted(Comparator.comparingInt(User::id))
                        .toList()
                : List.of();
    }

    int usersPresent() {
        return running ? crowd().size() : 0;
    }

    int usersArrived() {
        return usersOnFastPath > 0 || crowd == null ? usersOnFastPath : crowd.arrived();
    }

    /** How the walks are taken depends on who watches. */
    void observerAdded(Observer added) {
        if (added instanceof Pacer pacer) {
            pauses.setPacer(pacer);
        }
        if (added instanceof RuleOwner owner) {
            rulesAreOwn = !model.outside().changesModel();
            owner.use(model.shelves());
        }
        fastPath = null;
        if (added instanceof StrikeLog.Reader) {
            crowd = null;
        }
    }

    Crowd<Turn> crowd() {
        if (crowd == null) {
            crowd = new Crowd<>(this, timetable);
        }
        return crowd;
    }

    @Override
    public void begin(long run) {
        index = run;
        address = RandomStream.child(networkAddress, run);
        model.shelves().reset();
    }

    @Override
    public long address() {
        return address;
    }

    @Override
    public Turn newAgents(Shopper shopper) {
        return new Turn(new User(model, shopper));
    }

    @Override
    public void announceStart() {
        model.observers().runStarted(model);
    }

    @Override
    public void announceFinish() {
        model.observers().runFinished(model);
        if (onFastPath) {
            timetable.requireEmpty("by an observer that needs no ticks, in a run that has none");
        }
    }

    @Override
    public Pauses pauses() {
        return pauses;
    }

    @Override
    public Parameters parameters() {
        return model.parameters();
    }

    @Override
    public SignedNetwork network() {
        return model.network();
    }

    @Override
    public Shelves shelves() {
        return model.shelves();
    }

    @Override
    public boolean logsStrikes() {
        return model.observers().readLogs();
    }

    @Override
    public boolean isOrderFree() {
        return model.observers().areOrderFree();
    }
}
