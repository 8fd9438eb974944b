package sapwalk.fit.internal.uncertainty;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.Segment;
import sapwalk.params.WalkKeys;
import sapwalk.report.internal.number.Numbers;

/** A number that receipts cannot show. An answer that depends on one is also given at a low and a high value of it. */
@SuppressWarnings("ImmutableEnumChecker") // A Key is immutable.
public enum Assumption {
    SUBSTITUTION(WalkKeys.SUBSTITUTION, "how many users switch to another product", 0.2, 0.8),
    /** Surveys of brands find means of about 1.8 and 2.6. */
    ELASTICITY(WalkKeys.PRICE_ELASTICITY, "how strongly users react to a price", 1, 3);

    private final Key<Optional<Double>> key;
    private final String subject;
    private final double low;
    private final double high;

    Assumption(Key<Optional<Double>> key, String subject, double low, double high) {
        this.key = key;
        this.subject = subject;
        this.low = low;
        this.high = high;
    }

    /** Returns what is assumed, in words that can follow "depending on". */
    public String subject() {
        return subject;
    }

    /** Returns the low and the high value. */
    public List<Double> tried() {
        return List.of(low, high);
    }

    private Set<Optional<Double>> values(Parameters scenario) {
        return SegmentRules.of(scenario).map(rules -> rules.get(key)).collect(Collectors.toSet());
    }

    public boolean isMadeBy(Parameters scenario) {
        return values(scenario).stream().anyMatch(Optional::isPresent);
    }

    /** Tells whether the scenarios differ in it, so that comparing them is a question about the assumption itself. */
    public boolean differs(Parameters one, Parameters other) {
        return !values(one).equals(values(other));
    }

    /** Returns the scenario with this value for all users who have any. */
    public Parameters with(Parameters scenario, double value) {
        Parameters changed = scenario.get(key).isPresent() ? scenario.with(key.name(), value) : scenario;
        for (Segment segment : scenario.get(MarketKeys.SEGMENTS)) {
            if (segment.appliedTo(scenario).get(key).isPresent()) {
                changed = changed.with(MarketKeys.SEGMENTS + "." + segment.name() + "." + key, value);
            }
        }
        return changed;
    }

    /** Returns a sentence that says what the scenario assumes. */
    public String explain(Parameters scenario) {
        return "Receipts do not show " + subject + ". The scenario assumes a " + key + " of "
                + values(scenario).stream()
                        .flatMap(Optional::stream)
                        .sorted()
                        .map(Numbers::exact)
                        .collect(Collectors.joining(" or "))
                + ".";
    }
}
