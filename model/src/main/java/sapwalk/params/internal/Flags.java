package sapwalk.params.internal;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;

/** Applies the scenario's flags. Batches and the console must agree on this, or a replay would show another run. */
public final class Flags {
    private Flags() {}

    /** Applies {@code --network}, then each {@code --set}, then {@code --seed}. */
    public static Parameters apply(
            Parameters scenario, @Nullable Path network, List<String> assignments, @Nullable String seed) {
        Parameters parameters = scenario;
        if (network != null) {
            // The scenario's count of generated networks means nothing for a file.
            parameters = (parameters.readsNetwork() ? parameters : parameters.with("networks", null))
                    .with("network.file", network);
        }
        for (String assignment : assignments) {
            parameters = parameters.withAssignment(assignment);
        }
        return seed == null ? parameters : parameters.with("seed", seed);
    }
}
