package sapwalk.gui.internal.story;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.model.Departure;
import sapwalk.model.SapModel;
import sapwalk.model.StrikeObserver;
import sapwalk.model.User;
import sapwalk.params.MarketKeys;

/**
 * The record of a model's latest run: who bought and struck what, and when. It only listens, so it cannot change the
 * run. Read it while holding its {@link #lock()}.
 */
public final class Story implements StrikeObserver {
    /** Only the first users of a run have a trip, so that a huge market fits in memory. */
    public static final int MAX_TRIPS = 10_000;

    private final SapModel model;
    private final Survey survey;
    private final Takings takings = new Takings();
    private final boolean sharedView;
    private final Lengths lengths = new Lengths();

    // StoryFormat saves these.
    final Map<Integer, Trip> trips = new TreeMap<>();
    final List<Strike> sharedStrikes = new ArrayList<>();
    int departures;
    boolean started;

    private long events;

    /** The sold-out wish that is about to be struck. */
    private int missed = User.NONE;

    private Story(SapModel model, Survey survey) {
        this.model = model;
        this.survey = survey;
        sharedView = model.parameters().get(MarketKeys.VIEW) == MarketKeys.View.SHARED;
    }

    /** Starts to record a model, which may have come from a checkpoint. */
    public static Story of(SapModel model) {
        return of(model, Survey.of(model.network()));
    }

    static Story of(SapModel model, Survey survey) {
        Story story = new Story(model, survey);
        model.addObserver(story);
        Optional<byte[]> saved = model.keepInCheckpoints("sapwalk.console", () -> StoryFormat.write(story));
        boolean restored = saved.isPresent() && StoryFormat.read(saved.get(), story);
        if (!restored && model.isRunning()) {
            story.catchUp();
        }
        return story;
    }

    public SapModel model() {
        return model;
    }

    public Survey survey() {
        return survey;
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

    /** Returns a number that grows with everything that happens. */
    public long events() {
        return events;
    }

    public Optional<Trip> trip(int user) {
        return Optional.ofNullable(trips.get(user));
    }

    public Collection<Trip> trips() {
        return Collections.unmodifiableCollection(trips.values());
    }

    /** Returns the strikes from the view that all share; none if views are private. */
    public List<Strike> sharedStrikes() {
        return Collections.unmodifiableList(sharedStrikes);
    }

    /** Returns every recorded strike of a node, earliest first. */
    public List<Strike> strikesOf(int node) {
        Stream<Strike> all =
                sharedView ? sharedStrikes.stream() : trips().stream().flatMap(trip -> trip.strikes().stream());
        return all.filter(strike -> strike.node() == node)
                .sorted(Comparator.comparingInt(Strike::tick))
                .toList();
    }

    public Takings takings() {
        return takings;
    }

    public int departures() {
        return departures;
    }

    public Lengths lengths() {
        return lengths;
    }

    @Override
    public void runStarted(SapModel starting) {
        trips.clear();
        sharedStrikes.clear();
        takings.restartAt(0);
        departures = 0;
        started = true;
        lengths.beginRun(model.run());
        events++;
    }

    @Override
    public void bought(User user, int product) {
        tripOf(user).ifPresent(trip -> trip.buy(product, trip.strikes().size()));
        takings.countPurchase(user.tick(), model.products().price(product));
        events++;
    }

    @Override
    public void missed(User user, int wish, int substitute) {
        missed = wish;
        if (substitute == User.NONE) {
            takings.countLostSale(model.tick());
        }
    }

    @Override
    public void struck(User user, int node) {
        Strike strike =
                new Strike(node, user.id(), node == missed ? Strike.SOLD_OUT : user.lastPurchase(), model.tick());
        missed = User.NONE;
        if (sharedView) {
            sharedStrikes.add(strike);
        } else {
            tripOf(user).ifPresent(trip -> trip.strikes().add(strike));
        }
        events++;
    }

    @Override
    public void left(User user, Departure reason) {
        tripOf(user).ifPresent(trip -> trip.leave(reason));
        lengths.add(user.purchases() - 1);
        takings.countDeparture(model.tick(), reason);
        departures++;
        events++;
    }

    @Override
    public void runFinished(SapModel finished) {
        lengths.completeRun(model.run());
    }

    Trip addTrip(int user, int segment, int arrivalTick) {
        Trip trip = new Trip(user, segment, arrivalTick, sharedView ? sharedStrikes : new ArrayList<>());
        trips.put(user, trip);
        return trip;
    }

    private Optional<Trip> tripOf(User user) {
        if (user.id() >= MAX_TRIPS) {
            return Optional.empty();
        }
        return trip(user.id()).or(() -> Optional.of(addTrip(user.id(), user.segment(), user.arrivalTick())));
    }

    /** Takes from a run that is already under way what the model still knows: the baskets and views of those present. */
    private void catchUp() {
        started = true;
        takings.restartAt(model.tick() + 1);
        for (User user : model.users()) {
            tripOf(user).ifPresent(trip -> {
                for (int step = 0; step < user.purchases(); step++) {
                    trip.buy(user.purchase(step), Trip.UNKNOWN);
                }
                if (trip.strikes().isEmpty()) {
                    IntStream.range(0, model.network().nodes())
                            .filter(node -> !user.sees(node))
                            .mapToObj(node -> new Strike(node, user.id(), User.NONE, Strike.BEFORE_CHECKPOINT))
                            .forEach(trip.strikes()::add);
                }
            });
        }
    }
}
