package sapwalk.params;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** How much is simulated, and what is recorded. */
public final class RunKeys {
    public static final Key<Long> SEED = new Key<>(
            "seed",
            Domain.whole(Long.MIN_VALUE, Long.MAX_VALUE, BigDecimal::longValueExact),
            1L,
            "Fixes every network and every walk.");

    /** {@link Parameters#networks()} applies the default. */
    public static final Key<Optional<Integer>> NETWORKS = Key.optional(
            "networks", Domain.whole(1, 1_000_000), "Independent networks: by default 100, or 1 for a file.");

    /** {@link Parameters#runs()} applies the default. */
    public static final Key<Optional<Long>> RUNS = Key.optional(
            "runs",
            Domain.whole(1, 1_000_000_000_000L, BigDecimal::longValueExact),
            "Runs on each network: by default 100, or for a file enough for 100,000 walks and at least 10.");

    public static final Key<Boolean> EVOLUTION = new Key<>(
            "observe.evolution",
            Domain.flag(),
            true,
            "Measure the number N(t) of products in view and their mean positive degree E[D+(t)]. This costs time.");

    public static final Key<Boolean> PURCHASES =
            new Key<>("observe.purchases", Domain.flag(), false, "Write every purchase to purchases.csv.");

    static final List<Key<?>> SIZE = List.of(SEED, NETWORKS, RUNS);
    static final List<Key<?>> OBSERVE = List.of(EVOLUTION, PURCHASES);

    private RunKeys() {}
}
