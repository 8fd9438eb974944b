package sapwalk.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.RandomStream;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * Users shopping on one signed network. With one user, a run is the paper's SAP walk. The same model serves batches
 * and MASON's console, and is reused from run to run. Not thread-safe: give each thread its own.
 *
 * <p>Either call {@link #simulate}, or drive it as any MASON model:
 *
 * <pre>{@code
 * SapModel model = Scenario.of(Parameters.defaults()).model(0);
 * model.start();
 * while (model.schedule.step(model)) {}
 * model.finish();
 * }</pre>
 *
 * <p>A run depends on the {@code seed} parameter, the network's index and the run's index, and on nothing else. The
 * model draws nothing from {@link #random}, and MASON's 32-bit {@link #setSeed} has no effect on it.
 */
public final class SapModel extends SimState {
    private static final long serialVersionUID = 1;

    // A run's streams. Those from 0 up are its users'.
    static final int ORDER_STREAM = -1;
    static final int ARRIVAL_STREAM = -2;
    private static final int MASON_STREAM = -3;

    private final Parameters parameters;
    private final SignedNetwork network;
    private final int networkIndex;
    private final long networkAddress;
    private final boolean sharesView;
    private final Timetable timetable;
    private final Shelves shelves;
    private final Segments segments;
    private final Observers observers = new Observers();
    private final OutsideState outside = new OutsideState();

    // Each holds a mark for every node, and most models need only one of the two.
    private @Nullable Crowd crowd;
    private @Nullable FastPath fastPath;

    private long run;
    private long runAddress;
    private boolean running;

    SapModel(Parameters parameters, SignedNetwork network, int networkIndex, int[] initialStock) {
        super(parameters.get(RunKeys.SEED), new Timetable());
        this.parameters = parameters;
        this.network = network;
        this.networkIndex = networkIndex;
        networkAddress = RandomStream.child(RandomStream.root(parameters.get(RunKeys.SEED)), networkIndex);
        sharesView = parameters.get(MarketKeys.VIEW) == MarketKeys.View.SHARED;
        timetable = (Timetable) schedule;
        shelves = new Shelves(network.nodes(), initialStock);
        segments = new Segments(parameters, network, shelves);
        int delivery = parameters.get(MarketKeys.RESTOCK_UNITS).orElse(Shelves.UNLIMITED);
        parameters
                .get(MarketKeys.RESTOCK_EVERY)
                .ifPresent(every -> timetable.add(state -> shelves.deliver(delivery), every, every, false));
    }

    public Parameters parameters() {
        return parameters;
    }

    public SignedNetwork network() {
        return network;
    }

    /** Returns which network of the batch this is, from 0. */
    public int networkIndex() {
        return networkIndex;
    }

    /** Returns which run on this network is under way, or was last, or is selected; from 0. */
    public long run() {
        return run;
    }

    /** Chooses the run that {@link #start()} will begin, and abandons any under way. */
    public void selectRun(long index) {
        if (index < 0) {
            throw new IllegalArgumentException("runs count from 0, not " + index);
        }
        finish();
        beginRun(index);
    }

    /** Begins the selected run, to be stepped tick by tick. The schedule empties when the last user has left. */
    @Override
    public void start() {
        beginRun(run);
        random.setSeed(RandomStream.child(runAddress, MASON_STREAM));
        super.start();
        scheduleRun();
    }

    private void scheduleRun() {
        crowd().reset();
        resumeSchedule();
        observers.runStarted(this);
    }

    @Override
    public void finish() {
        running = false;
        super.finish();
    }

    /** Takes {@code count} runs from start to end, beginning with run {@code first}, by the fast path if it applies. */
    public void simulate(long first, long count) {
        selectRun(first);
        if (takesWholeWalks()) {
            if (fastPath == null) {
                fastPath = FastPath.of(this);
            }
            fastPath.select(first, count);
            schedule.reset();
            schedule.scheduleOnce(fastPath);
            schedule.step(this);
        } else {
            for (long next = first; next < first + count; next++) {
                simulateByTicks(next);
            }
        }
        finish();
    }

    private void simulateByTicks(long index) {
        beginRun(index);
        if (hasOutsiders()) {
            start();
        } else {
            // Seeding MASON's generator takes longer than a small run, and only outside code draws from it.
            schedule.reset();
            scheduleRun();
        }
        while (schedule.step(this)) {}
    }

    private boolean hasOutsiders() {
        return outside.changesModel() || observers.needTicks();
    }

    /** Tells whether {@link #simulate} takes users through their walks one after another, not tick by tick. */
    public boolean takesWholeWalks() {
        return !parameters.usersInteract() && !hasOutsiders();
    }

    /** Tells whether a run has been started, and has users present or yet to come. */
    public boolean isRunning() {
        return running;
    }

    /** Returns the schedule's tick; -1 before the first. */
    public int tick() {
        return (int) schedule.getTime();
    }

    /** Returns the users who are shopping now, in order of arrival. */
    public List<User> users() {
        return running ? crowd().users() : List.of();
    }

    /** Returns the units of a product sold in this run. */
    public int sales(int product) {
        return shelves.sales(product);
    }

    /** Returns how many different products have sold in this run. */
    public int productsSold() {
        return shelves.productsSold();
    }

    /** Returns one of the {@link #productsSold()} products that have sold in this run. */
    public int productSold(int index) {
        return shelves.productSold(index);
    }

    /** Returns the units of a product in stock; empty if it is unlimited. */
    public OptionalInt stock(int product) {
        int units = shelves.stock(product);
        return units == Shelves.UNLIMITED ? OptionalInt.empty() : OptionalInt.of(units);
    }

    /** Returns the tick at which a sale first took the product's last unit in this run, if one has. */
    public OptionalInt soldOutAt(int product) {
        int tick = shelves.soldOutAt(product);
        return tick == Shelves.NEVER ? OptionalInt.empty() : OptionalInt.of(tick);
    }

    public void addObserver(Observer observer) {
        observers.add(observer);
        // How the walks are taken depends on who watches.
        fastPath = null;
        if (observer instanceof StrikeLog.Reader) {
            crowd = null;
        }
    }

    /** Steps the agent in every run at each tick from {@code firstTick}, after deliveries and before the users. */
    public void addAgent(int firstTick, Steppable agent) {
        outside.noteChange();
        timetable.add(agent, firstTick, 1, running);
    }

    /** Replaces each segment's start rule by what {@code change} makes of it. */
    public void changeStartRule(UnaryOperator<StartRule> change) {
        changeRules(rules -> rules.withStart(change));
    }

    /** Replaces each segment's move rule by what {@code change} makes of it. */
    public void changeMoveRule(UnaryOperator<MoveRule> change) {
        changeRules(rules -> rules.withMove(change));
    }

    /** Replaces each segment's pruning rule by what {@code change} makes of it. */
    public void changePruningRule(UnaryOperator<PruningRule> change) {
        changeRules(rules -> rules.withPruning(change));
    }

    /**
     * Has checkpoints carry the state of an outside agent, rule or observer.
     *
     * @return what was saved under this name, if the model came from a checkpoint
     */
    public Optional<byte[]> keepInCheckpoints(String name, Supplier<byte[]> state) {
        return outside.keep(name, state);
    }

    @Override
    public void awakeFromCheckpoint() {
        super.awakeFromCheckpoint();
        outside.requireChangesRestored();
    }

    private void changeRules(UnaryOperator<Rules> change) {
        outside.noteChange();
        segments.change(change);
        users().forEach(User::takeUpChangedRules);
    }

    void beginRun(long index) {
        run = index;
        runAddress = RandomStream.child(networkAddress, index);
        shelves.reset();
    }

    void resumeSchedule() {
        running = true;
        timetable.scheduleAgents();
        crowd().scheduleNextTick();
    }

    void endScheduledRun() {
        running = false;
        observers.runFinished(this);
        // Deliveries and outside agents would repeat for ever.
        kill();
    }

    Crowd crowd() {
        if (crowd == null) {
            crowd = new Crowd(this);
        }
        return crowd;
    }

    long runAddress() {
        return runAddress;
    }

    boolean sharesView() {
        return sharesView;
    }

    Timetable timetable() {
        return timetable;
    }

    Shelves shelves() {
        return shelves;
    }

    Segments segments() {
        return segments;
    }

    Observers observers() {
        return observers;
    }

    OutsideState outside() {
        return outside;
    }

    private Object writeReplace() {
        return new SavedRun(this);
    }
}
