package sapwalk.model.internal.choice;

import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

/** Asks about the walk's keys in all segments, each of which may set its own. */
public final class SegmentRules {
    private SegmentRules() {}

    /** Returns the parameters as they hold for each segment. */
    public static Stream<Parameters> of(Parameters scenario) {
        return scenario.segments().stream().map(segment -> segment.appliedTo(scenario));
    }

    public static boolean anySubstitutes(Parameters scenario) {
        return of(scenario).anyMatch(rules -> rules.get(WalkKeys.SUBSTITUTION).isPresent());
    }

    public static boolean anyReactsToPrices(Parameters scenario) {
        return of(scenario)
                .anyMatch(rules -> rules.get(WalkKeys.PRICE_ELASTICITY).isPresent());
    }

    /** Tells whether a wish can go unmet, because it is sold out or too dear. */
    public static boolean anyMayMissWish(Parameters scenario) {
        return anySubstitutes(scenario) || anyReactsToPrices(scenario);
    }
}
