package sapwalk.params;

import java.util.List;
import java.util.Optional;

/** The rules that a user follows. A segment of the market may have its own. */
public final class WalkKeys {
    /** What makes one complement likelier than another. */
    public enum Preference {
        UNIFORM,
        /** The weight of the positive link. */
        WEIGHT,
        /** The complement's initial positive degree. */
        DEGREE
    }

    public static final Key<Double> PRUNING_PROBABILITY = new Key<>(
            "walk.pruningProbability",
            Domain.number(0, 1),
            1.0,
            "The paper's r: the chance that a purchase rules out each of its substitutes.");

    public static final Key<Boolean> PRUNING_BY_WEIGHT = new Key<>(
            "walk.pruningByWeight",
            Domain.flag(),
            false,
            "Give each negative link its own chance: r times its weight, which must not pass 1.");

    public static final Key<Double> STOP_PROBABILITY = new Key<>(
            "walk.stopProbability", Domain.number(0, 1), 0.0, "The chance that a user stops after each choice.");

    public static final Key<Optional<List<Double>>> STOP_BY_STEP = Key.optional(
            "walk.stopByStep",
            Domain.number(0, 1).list("[0.1, 0.3]"),
            "The chances of stopping after the first, second, ... choice; the last repeats. Replaces stopProbability.");

    public static final Key<Optional<Integer>> MAX_PURCHASES =
            Key.optional("walk.maxPurchases", Domain.whole(1, Integer.MAX_VALUE), "A user's budget, in purchases.");

    public static final Key<Start> START = new Key<>(
            "walk.start",
            Start.domain(),
            Start.UNIFORM,
            "The first product: any, in proportion to positive degree or to appeal, or any of a list.");

    public static final Key<Preference> PREFERENCE = new Key<>(
            "walk.preference",
            Domain.choice(Preference.class),
            Preference.UNIFORM,
            "The next product: any complement, or in proportion to link weight or to positive degree.");

    public static final Key<Optional<String>> APPEAL = Key.optional(
            "walk.appeal",
            Domain.text("a column of products.file, or none"),
            "The column that says how much each product draws a user; by default appeal, if the table has it.");

    public static final Key<Double> BROWSING = new Key<>(
            "walk.browsing",
            Domain.atLeast(0),
            0.0,
            "The pull of any product, complement or not. It adds to a complement's preference.");

    public static final Key<Optional<Double>> SUBSTITUTION = Key.optional(
            "walk.substitution",
            Domain.number(0, 1),
            "Lets users wish for a sold-out product, and is the chance that they then buy another in its place.");

    public static final Key<Optional<Double>> PRICE_ELASTICITY = Key.optional(
            "walk.priceElasticity",
            Domain.atLeast(0),
            "How strongly users react when an edit changes a price. At 2, a rise of 1% puts off about 2% of buyers.");

    static final List<Key<?>> ALL = List.of(
            PRUNING_PROBABILITY,
            PRUNING_BY_WEIGHT,
            STOP_PROBABILITY,
            STOP_BY_STEP,
            MAX_PURCHASES,
            START,
            PREFERENCE,
            APPEAL,
            BROWSING,
            SUBSTITUTION,
            PRICE_ELASTICITY);

    private WalkKeys() {}
}
