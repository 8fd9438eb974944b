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
            "The paper's r: the chance that a purchase strikes each of its substitutes.");

    public static final Key<Boolean> PRUNING_BY_WEIGHT = new Key<>(
            "walk.pruningByWeight",
            Domain.flag(),
            false,
            "Give each negative link its own chance: r times its weight, which must not pass 1.");

    public static final Key<Double> STOP_PROBABILITY = new Key<>(
            "walk.stopProbability", Domain.number(0, 1), 0.0, "The chance that a user stops after each purchase.");

    public static final Key<Optional<Integer>> MAX_PURCHASES =
            Key.optional("walk.maxPurchases", Domain.whole(1, Integer.MAX_VALUE), "A user's budget, in purchases.");

    public static final Key<Start> START = new Key<>(
            "walk.start",
            Start.domain(),
            Start.UNIFORM,
            "The first product: any, in proportion to positive degree, or any of a list.");

    public static final Key<Preference> PREFERENCE = new Key<>(
            "walk.preference",
            Domain.choice(Preference.class),
            Preference.UNIFORM,
            "The next product: any complement, or in proportion to link weight or to positive degree.");

    static final List<Key<?>> ALL =
            List.of(PRUNING_PROBABILITY, PRUNING_BY_WEIGHT, STOP_PROBABILITY, MAX_PURCHASES, START, PREFERENCE);

    private WalkKeys() {}
}
