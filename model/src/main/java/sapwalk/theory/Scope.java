package sapwalk.theory;

import java.util.Set;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;

/** The parameters that the theory covers. A key that is not listed here must be at its default. */
final class Scope {
    private static final Set<Key<?>> FREE = Set.of(
            RunKeys.SEED,
            RunKeys.NETWORKS,
            RunKeys.RUNS,
            RunKeys.EVOLUTION,
            RunKeys.PURCHASES,
            NetworkKeys.NODES,
            NetworkKeys.POSITIVE_MEAN_DEGREE,
            NetworkKeys.NEGATIVE_MEAN_DEGREE,
            NetworkKeys.POSITIVE_EXPONENT,
            NetworkKeys.NEGATIVE_EXPONENT,
            NetworkKeys.DROP_NEGATIVE,
            WalkKeys.PRUNING_PROBABILITY,
            MarketKeys.USERS,
            MarketKeys.USERS_PER_DAY,
            MarketKeys.ARRIVAL_RATE);

    private Scope() {}

    static boolean covers(Parameters point) {
        return point.sweptKeys().isEmpty()
                && Parameters.keys().stream()
                        .allMatch(key -> FREE.contains(key)
                                || point.text(key).equals(Parameters.defaults().text(key)));
    }
}
