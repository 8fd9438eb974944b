package sapwalk.compare.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.Identity;

/**
 * The two scenarios of a comparison. The second has the first's seed and counts, and so its random numbers.
 *
 * @param before the first
 * @param after the second
 */
public record ScenarioPair(Parameters before, Parameters after) {
    private static final List<Key<?>> SHARED = List.of(RunKeys.SEED, RunKeys.NETWORKS, RunKeys.RUNS);

    /** Checks both, and gives the second the first's seed and counts. */
    public static ScenarioPair of(Parameters before, Parameters after) {
        for (Parameters scenario : List.of(before, after)) {
            if (!scenario.sweptKeys().isEmpty()) {
                throw new BadInputException("a comparison is of two settings, and these parameters sweep "
                        + scenario.sweptKeys() + ". Choose a value, or add --set sweep=null.");
            }
        }
        List<Key<?>> differing = SHARED.stream()
                .filter(key -> !before.text(key).equals(after.text(key)))
                .toList();
        if (!differing.isEmpty()) {
            LogManager.getLogger(ScenarioPair.class)
                    .warn("Runs are compared in pairs, so the second scenario takes the first's {}.", differing);
        }
        ScenarioPair pair = new ScenarioPair(before, after).sizedAs(before);
        pair.before.validate();
        pair.after.validate();
        return pair;
    }

    /** Returns both with the seed and the counts of these parameters. */
    ScenarioPair sizedAs(Parameters sized) {
        return map(scenario -> scenario.with(RunKeys.SEED.name(), sized.get(RunKeys.SEED))
                .with(RunKeys.NETWORKS.name(), sized.networks())
                .with(RunKeys.RUNS.name(), sized.runs()));
    }

    ScenarioPair map(UnaryOperator<Parameters> change) {
        return new ScenarioPair(change.apply(before), change.apply(after));
    }

    List<Key<?>> differingKeys() {
        return Stream.concat(before.allKeys().stream(), after.allKeys().stream())
                .distinct()
                .filter(key -> !before.text(key).equals(after.text(key)))
                .toList();
    }

    /** Returns the keys that differ, as {@code key: before → after}. */
    List<String> differences() {
        return differingKeys().stream()
                .map(key -> key + ": " + before.text(key) + " → " + after.text(key))
                .toList();
    }

    /** Returns what decides the result. */
    public Identity identity() {
        Identity first = Identity.of(before);
        Identity second = Identity.of(after);
        Map<String, String> settings = new TreeMap<>(first.settings());
        Map<String, String> checksums = new TreeMap<>(first.checksums());
        second.settings().forEach((key, value) -> settings.put("the second scenario's " + key, value));
        checksums.putAll(second.checksums());
        return new Identity(settings, checksums).with("the command", "compare");
    }
}
