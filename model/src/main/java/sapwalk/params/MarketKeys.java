package sapwalk.params;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** How many users shop at once, and how they affect each other. */
public final class MarketKeys {
    /** Whose purchases rule out products in a user's view. */
    public enum View {
        PRIVATE,
        SHARED
    }

    public static final Key<Integer> USERS =
            new Key<>("market.users", Domain.whole(1, 100_000_000), 1, "Users in each run.");

    public static final Key<View> VIEW = new Key<>(
            "market.view",
            Domain.choice(View.class),
            View.PRIVATE,
            "Whether a purchase rules out products for its buyer alone or for all users.");

    public static final Key<Optional<Integer>> STOCK = Key.optional(
            "market.stock", Domain.whole(0, 1_000_000_000), "Units of each product; unlimited by default.");

    public static final Key<Optional<Path>> STOCK_FILE = Key.optional(
            "market.stockFile", Domain.file(), "A table of products and their units. The rest have market.stock.");

    public static final Key<Optional<Integer>> RESTOCK_EVERY = Key.optional(
            "market.restockEvery", Domain.whole(1, 1_000_000_000), "Ticks between deliveries; none by default.");

    public static final Key<Optional<Integer>> RESTOCK_UNITS = Key.optional(
            "market.restockUnits",
            Domain.whole(1, 1_000_000_000),
            "The most units of a product in one delivery. A delivery never takes it past its initial stock.");

    // Up to 25, the weights of a hundred million bestsellers still sum within a double.
    public static final Key<Double> POPULARITY = new Key<>(
            "market.popularity",
            Domain.number(0, 25),
            0.0,
            "The bestseller effect: a complement's chance is multiplied by (1 + units sold) to this power.");

    public static final Key<Optional<Double>> ARRIVAL_RATE = Key.optional(
            "market.arrivalRate",
            Domain.above(0),
            "Mean arrivals per tick, as a Poisson process. By default all users are there at tick 0.");

    public static final Key<Optional<Double>> USERS_PER_DAY = Key.optional(
            "market.usersPerDay",
            Domain.above(0),
            "Users on a trading day, so that answers can be given per day. It changes no run.");

    /** {@link Parameters#segments()} gives one segment of all users where this list is empty. */
    public static final Key<List<Segment>> SEGMENTS = new Key<>(
            "market.segments", Segment.listDomain(), List.of(), "Kinds of user, each with walk rules of its own.");

    static final List<Key<?>> ALL = List.of(
            USERS,
            VIEW,
            STOCK,
            STOCK_FILE,
            RESTOCK_EVERY,
            RESTOCK_UNITS,
            POPULARITY,
            ARRIVAL_RATE,
            USERS_PER_DAY,
            SEGMENTS);

    private MarketKeys() {}
}
