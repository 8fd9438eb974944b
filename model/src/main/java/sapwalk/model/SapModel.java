package sapwalk.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import sapwalk.BadInputException;
import sapwalk.internal.MisuseException;
import sapwalk.internal.RandomStream;
import sapwalk.model.internal.engine.EngineHost;
import sapwalk.model.internal.engine.RunSchedule;
import sapwalk.model.internal.saved.OutsideState;
import sapwalk.model.internal.shop.Shelves;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.NodeLookup;
import sapwalk.params.LoadedExtension;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.products.Products;
import sapwalk.products.internal.ProductColumns;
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
 *
 * <p>{@link #kill} ends a run with the current tick. The users present leave as {@link Departure#CUT_SHORT}, and
 * observers hear of them and of the run's end as usual.
 */
public final class SapModel extends SimState {
    private static final long serialVersionUID = 1;

    private final Parameters parameters;
    private final SignedNetwork network;
    private final int networkIndex;
    private final RunPrices prices;
    private final Shelves shelves;
    private final RulesBySegment segments;
    private final Observers observers = new Observers();
    private final OutsideState outside = new OutsideState();
    private final RunLifecycle runs;
    private final List<Object> extensions = new ArrayList<>();

    /** Makes the default scenario with this seed, as {@code SimState.doLoop(SapModel.class, args)} asks. */
    public SapModel(long seed) {
        this(Scenario.of(Parameters.defaults().with(RunKeys.SEED.name(), seed)).model(0));
    }

    private SapModel(SapModel like) {
        this(like.parameters, like.network, like.networkIndex, like.prices.initialProducts());
    }

    SapModel(Parameters parameters, SignedNetwork network, int networkIndex, ProductColumns products) {
        super(parameters.get(RunKeys.SEED), new RunSchedule());
        this.parameters = parameters;
        this.network = network;
        this.networkIndex = networkIndex;
        prices = new RunPrices(this, products);
        shelves = new Shelves(parameters, network.nodes(), products.initialStock());
        segments = new RulesBySegment(parameters, network, products, shelves);
        runs = new RunLifecycle(this, timetable());
        int delivery = parameters.get(MarketKeys.RESTOCK_UNITS).orElse(ProductColumns.UNLIMITED);
        IntUnaryOperator delivered =
                product -> ProductColumns.purchasesIn(delivery, products.unitsPerPurchase(product));
        parameters
                .get(MarketKeys.RESTOCK_EVERY)
                .ifPresent(every -> timetable().add(state -> shelves.deliver(delivered), every, every, false));
    }

    /** Runs the default scenario in MASON's own loop, with its options such as {@code -seed} and {@code -repeat}. */
    public static void main(String[] args) {
        doLoop(SapModel.class, args);
    }

    public Parameters parameters() {
        return parameters;
    }

    public SignedNetwork network() {
        return network;
    }

    /** Returns the products, at the prices that they have now. */
    public Products products() {
        return prices.products();
    }

    /** Returns the node with this id or else this name. Any other text is a {@link BadInputException}. */
    public int product(String idOrName) {
        return NodeLookup.requireByIdOrName(network, idOrName, "an extension");
    }

    /** Returns this model's own instances of its extensions that have this type, in order. */
    public <T> List<T> extensions(Class<T> type) {
        return extensions.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Returns which network of the batch this is, from 0. */
    public int networkIndex() {
        return networkIndex;
    }

    /** Returns which run on this network is under way, or was last, or is selected; from 0. */
    public long run() {
        return runs.index();
    }

    /** Chooses the run that {@link #start()} will begin, and abandons any under way. */
    public void selectRun(long index) {
        if (index < 0) {
            throw new IllegalArgumentException("runs count from 0, not " + index);
        }
        runs.requireReadyToBegin();
        finish();
        prices.reset();
        runs.begin(index);
    }

    /** Begins the selected run, to be stepped tick by tick. The schedule empties when the last user has left. */
    @Override
    public void start() {
        runs.requireReadyToBegin();
        prices.reset();
        runs.begin(run());
        random.setSeed(RandomStream.child(runs.address(), EngineHost.MASON_STREAM));
        super.start();
        runs.schedule(false);
    }

    /** Between two ticks, abandons a run that is under way. From within a tick, it ends the run as {@link #kill} does. */
    @Override
    public void finish() {
        runs.abandon();
        super.finish();
    }

    /** Takes {@code count} runs from start to end, beginning with run {@code first}, by the fast path if it applies. */
    public void simulate(long first, long count) {
        selectRun(first);
        runs.simulate(first, count);
        finish();
    }

    /** Tells whether {@link #simulate} takes users through their walks one after another, not tick by tick. */
    public boolean takesWholeWalks() {
        return runs.takeWholeWalks();
    }

    /** Tells whether a run has been started, and has users present or yet to come. */
    public boolean isRunning() {
        return runs.isRunning();
    }

    /** Returns the schedule's tick; -1 before the first. */
    public int tick() {
        return (int) Math.floor(schedule.getTime());
    }

    /** Returns the users who are shopping now, in order of arrival. */
    public List<User> users() {
        return runs.users();
    }

    /**
     * Returns the run's stream for outside agents. {@link #random} serves too, but takes only 32 bits of a seed, so that
     * among 200,000 runs about five pairs share its stream.
     */
    public UniformRandomProvider agentRandom() {
        return runs.agentRandom();
    }

    /** Returns the purchases of a product in this run. */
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

    /** Returns the units of a product in stock, rounded up to whole purchases; empty if it is unlimited. */
    public OptionalInt stock(int product) {
        OptionalInt purchases = shelves.units(product);
        return purchases.isEmpty()
                ? purchases
                : OptionalInt.of(prices.products().unitsIn(purchases.getAsInt(), product));
    }

    /**
     * Sets the units in stock of a product; {@code Integer.MAX_VALUE} makes them unlimited. The next run begins with the
     * initial stock again. Call it between two ticks, or from an agent, a rule, or an observer that needs ticks.
     */
    public void setStock(int product, int units) {
        if (!isRunning()) {
            throw new MisuseException(
                    "stock can be set only while a run goes tick by tick. Set it from an agent that addAgent added.");
        }
        if (units < 0) {
            throw new IllegalArgumentException("a product cannot have " + units + " units.");
        }
        boolean wasLimited = shelves.limitStock();
        shelves.setUnits(product, ProductColumns.purchasesIn(units, products().unitsPerPurchase(product)));
        if (!wasLimited) {
            users().forEach(user -> user.shopper().lookAtStock(user.rules().noticeSoldOut()));
        }
    }

    /**
     * Sets a product's price for the rest of this run, and users react as they do to an edit. Call it between two ticks
     * of a run that you step yourself. A batch's tables know one price for each product, so an agent cannot call it.
     */
    public void setPrice(int product, double price) {
        if (!isRunning() || timetable().isStepping()) {
            throw new MisuseException("a price can be set only between two ticks of a run. For a batch, use an edit.");
        }
        if (!(price >= 0 && Double.isFinite(price))) {
            throw new BadInputException("a price must be a number from 0 up, not " + price + ".");
        }
        if (Double.isNaN(products().price(product))) {
            throw new BadInputException(
                    "'" + network.label(product) + "' has no price to change. Give it one in products.file.");
        }
        prices.setPrice(product, price, tick(), sales(product));
    }

    /** Returns what a product has brought in this run; NaN without prices. */
    public double revenue(int product) {
        return prices.revenue(product);
    }

    /**
     * Returns what users take instead of a product, the likeliest first, each with its share of those who switch. It
     * holds for the stock and prices of this moment, and for users who have bought nothing yet. It is empty if nobody
     * can switch.
     */
    public Map<Integer, Double> replacements(int product) {
        return segments.replacements(product, products(), network.nodes());
    }

    /** Returns how often in this run a user found the product sold out or too dear, and bought nothing in its place. */
    public int lostSales(int product) {
        return shelves.misses().lost(product);
    }

    /** Returns how often in this run a user found the product sold out or too dear, and bought another in its place. */
    public int substitutedSales(int product) {
        return shelves.misses().substituted(product);
    }

    /** Returns the tick at which a sale first took the product's last unit in this run, if one has. */
    public OptionalInt soldOutAt(int product) {
        int tick = shelves.soldOutAt(product);
        return tick == Shelves.NEVER ? OptionalInt.empty() : OptionalInt.of(tick);
    }

    // What MASON's inspectors show, and can chart.

    /** Returns how many users are shopping. */
    public int getUsersPresent() {
        return runs.usersPresent();
    }

    /** Returns how many users have come in this run. */
    public int getUsersArrived() {
        return runs.usersArrived();
    }

    /** Returns the purchases of all products in this run. */
    public long getSales() {
        return IntStream.range(0, productsSold())
                .mapToLong(i -> sales(productSold(i)))
                .sum();
    }

    /** Returns what users have paid in this run; NaN without prices. */
    public double getRevenue() {
        return prices.revenue(
                IntStream.range(0, productsSold()).map(this::productSold).toArray());
    }

    /** Returns the wishes of this run that were sold out or too dear, with nothing bought in their place. */
    public long getLostSales() {
        return shelves.misses().allLost();
    }

    /** Returns the purchases so far of each user who has come; 0 before the first. */
    public double getMeanBasketSize() {
        return (double) getSales() / Math.max(1, getUsersArrived());
    }

    public void addObserver(Observer observer) {
        observers.add(observer);
        runs.observerAdded(observer);
    }

    /** Steps the agent in every run at each tick from {@code firstTick}, after deliveries and before the users. */
    public void addAgent(int firstTick, Steppable agent) {
        outside.noteChange();
        timetable().add(agent, firstTick, 1, isRunning());
    }

    /** Replaces each segment's start rule by what {@code change} makes of it. */
    public void changeStartRule(UnaryOperator<StartRule> change) {
        changeRules(rules -> rules.changeStart(change));
    }

    /** Replaces each segment's move rule by what {@code change} makes of it. */
    public void changeMoveRule(UnaryOperator<MoveRule> change) {
        changeRules(rules -> rules.changeMove(change));
    }

    /** Replaces each segment's pruning rule by what {@code change} makes of it. */
    public void changePruningRule(UnaryOperator<PruningRule> change) {
        changeRules(rules -> rules.changePruning(change));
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

    void setUpExtensions() {
        for (LoadedExtension extension : parameters.extensions()) {
            SetUp own = (SetUp) extension.newInstance();
            extensions.add(own);
            own.setUp(this);
        }
    }

    private void changeRules(Consumer<Rules> change) {
        outside.noteChange();
        segments.change(change);
    }

    RunLifecycle runs() {
        return runs;
    }

    RunSchedule timetable() {
        return (RunSchedule) schedule;
    }

    Shelves shelves() {
        return shelves;
    }

    RunPrices prices() {
        return prices;
    }

    RulesBySegment segments() {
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
