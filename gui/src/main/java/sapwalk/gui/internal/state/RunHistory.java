package sapwalk.gui.internal.state;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.StrikeObserver;
import sapwalk.model.User;
import sapwalk.params.MarketKeys;
import sapwalk.products.internal.ProductColumns;

/**
 * The record of a model's latest run: who bought and struck what, and when. Recording has no effect on the run; only
 * {@link #intervene} has. Read it while holding its {@link #lock()}.
 */
public final class RunHistory implements StrikeObserver {
    /** Only the first users of a run have their walk recorded, so that a huge market fits in memory. */
    public static final int MAX_WALKS = 10_000;

    private final SapModel model;
    private final PreparedNetwork prepared;
    private final MarketSeries marketSeries = new MarketSeries();
    private final boolean sharedView;
    private final WalkLengths lengths = new WalkLengths();

    // RunHistoryFormat saves these fields.
    final Map<Integer, UserWalk> walks = new TreeMap<>();
    final List<Strike> sharedStrikes = new ArrayList<>();
    final List<Intervention> interventions = new ArrayList<>();
    int departures;
    boolean started;

    private long events;

    /** The wish that was sold out or too dear, and is about to be struck. */
    private int missed = User.NONE;

    private RunHistory(SapModel model, PreparedNetwork prepared) {
        this.model = model;
        this.prepared = prepared;
        sharedView = model.parameters().get(MarketKeys.VIEW) == MarketKeys.View.SHARED;
    }

    /** Starts to record a model, which may have come from a checkpoint. */
    public static RunHistory of(SapModel model) {
        return of(model, PreparedNetwork.of(model));
    }

    static RunHistory of(SapModel model, PreparedNetwork prepared) {
        RunHistory history = new RunHistory(model, prepared);
        model.addObserver(history);
        Optional<byte[]> saved = model.keepInCheckpoints("sapwalk.console", () -> RunHistoryFormat.write(history));
        boolean restored = saved.isPresent() && RunHistoryFormat.read(saved.get(), history);
        if (!restored && model.isRunning()) {
            history.catchUp();
        }
        return history;
    }

    public SapModel model() {
        return model;
    }

    public PreparedNetwork prepared() {
        return prepared;
    }

    /** Returns the lock that MASON holds while the model steps. */
    public Object lock() {
        return model.schedule;
    }

    public boolean sharesView() {
        return sharedView;
    }

    public boolean hasStarted() {
        return started;
    }

    /** Tells whether a product can be sold out in this run. */
    public boolean limitsStock() {
        return ProductColumns.of(model.products()).limitStock()
                || interventions.stream().anyMatch(change -> change.kind() == Intervention.Kind.STOCK);
    }

    /** Returns a number that grows with everything that happens. */
    public long events() {
        return events;
    }

    public Optional<UserWalk> walk(int user) {
        return Optional.ofNullable(walks.get(user));
    }

    public Collection<UserWalk> walks() {
        return Collections.unmodifiableCollection(walks.values());
    }

    /** Returns the strikes from the view that all share; none if views are private. */
    public List<Strike> sharedStrikes() {
        return Collections.unmodifiableList(sharedStrikes);
    }

    /** Returns every recorded strike of a node. */
    public List<Strike> strikesOf(int node) {
        Stream<Strike> all =
                sharedView ? sharedStrikes.stream() : walks().stream().flatMap(walk -> walk.strikes().stream());
        return all.filter(strike -> strike.node() == node).toList();
    }

    public List<Intervention> interventions() {
        return Collections.unmodifiableList(interventions);
    }

    /** Changes a product between two ticks of the run under way, and records that. */
    public void intervene(int product, Intervention.Kind kind, double value) {
        synchronized (lock()) {
            if (!model.isRunning()) {
                throw new BadInputException("no market is running. Press Step or Play first.");
            }
            Intervention intervention = new Intervention(model.tick(), product, kind, value);
            intervention.applyTo(model);
            interventions.add(intervention);
            events++;
        }
    }

    public MarketSeries marketSeries() {
        return marketSeries;
    }

    public int departures() {
        return departures;
    }

    public WalkLengths lengths() {
        return lengths;
    }

    @Override
    public void runStarted(SapModel starting) {
        walks.clear();
        sharedStrikes.clear();
        interventions.clear();
        marketSeries.restartAt(0);
        departures = 0;
        started = true;
        lengths.beginRun(model.run());
        events++;
    }

    @Override
    public void bought(User user, int product) {
        double paid = model.products().revenuePerPurchase(product);
        walkOf(user).ifPresent(walk -> walk.buy(product, walk.strikes().size(), paid));
        marketSeries.countPurchase(user.tick(), paid);
        events++;
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        missed = wish;
        if (substitute == User.NONE) {
            marketSeries.countLostSale(model.tick());
        }
    }

    @Override
    public void struck(User user, int node) {
        int cause = user.lastPurchase();
        if (node == missed) {
            cause = model.stock(node).orElse(1) == 0 ? Strike.SOLD_OUT : Strike.TOO_DEAR;
        }
        Strike strike = new Strike(node, user.id(), cause, model.tick());
        missed = User.NONE;
        if (sharedView) {
            sharedStrikes.add(strike);
        } else {
            walkOf(user).ifPresent(walk -> walk.strikes().add(strike));
        }
        events++;
    }

    @Override
    public void left(User user, Departure reason) {
        walkOf(user).ifPresent(walk -> walk.leave(reason));
        lengths.add(user.purchases() - 1);
        marketSeries.countDeparture(model.tick(), reason);
        departures++;
        events++;
    }

    @Override
    public void runFinished(SapModel finished) {
        // A run with an intervention is not of the scenario, so the histogram drops it at the next start.
        if (interventions.isEmpty()) {
            lengths.completeRun(model.run());
        }
    }

    UserWalk addWalk(int user, int segment, int arrivalTick) {
        UserWalk walk = new UserWalk(user, segment, arrivalTick, sharedView ? sharedStrikes : new ArrayList<>());
        walks.put(user, walk);
        return walk;
    }

    private Optional<UserWalk> walkOf(User user) {
        if (user.id() >= MAX_WALKS) {
            return Optional.empty();
        }
        return walk(user.id()).or(() -> Optional.of(addWalk(user.id(), user.segment(), user.arrivalTick())));
    }

    /** Takes from a run that is already under way what the model still knows: the baskets and views of those present. */
    private void catchUp() {
        started = true;
        marketSeries.restartAt(model.tick() + 1);
        for (User user : model.users()) {
            walkOf(user).ifPresent(walk -> {
                for (int step = 0; step < user.purchases(); step++) {
                    walk.buy(user.purchase(step), UserWalk.UNKNOWN, 0);
                }
                walk.spent = model.products().hasPrices() ? user.getRevenue() : 0;
                if (walk.strikes().isEmpty()) {
                    IntStream.range(0, model.network().nodes())
                            .filter(node -> !user.sees(node))
                            .mapToObj(node -> new Strike(node, user.id(), User.NONE, Strike.BEFORE_CHECKPOINT))
                            .forEach(walk.strikes()::add);
                }
            });
        }
    }
}
