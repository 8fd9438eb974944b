package sapwalk.runs.internal.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.generate.NetworkChanges;
import sapwalk.params.Parameters;

/**
 * Makes each network once for all threads that want it, and for all points of a sweep that differ only in other keys,
 * as far as memory allows.
 */
final class NetworkCache {
    /** The values that decide the networks of some parameters. Finding them takes as long as a small network. */
    private record Settings(Parameters of, List<String> values) {}

    private static final class Slot {
        @Nullable
        SignedNetwork network;

        long bytes;
    }

    /** By the settings and the index of their network. */
    private final Map<List<?>, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);

    private final long budget;
    private long bytes;
    private volatile @Nullable Settings last;

    NetworkCache(boolean sweep) {
        // Without a sweep a network is needed only while its runs last.
        budget = sweep ? Math.min(Runtime.getRuntime().maxMemory() / 8, 1L << 30) : 1 << 20;
    }

    SignedNetwork get(Scenario scenario, int index) {
        List<?> id = List.of(settings(scenario.parameters()), index);
        Slot slot = slot(id);
        synchronized (slot) {
            if (slot.network == null) {
                slot.network = scenario.network(index);
                account(id, slot, slot.network);
            }
            return slot.network;
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the values of parameters is slower still.
    private List<String> settings(Parameters parameters) {
        Settings known = last;
        if (known == null || known.of() != parameters) {
            known = new Settings(parameters, NetworkChanges.recipe(parameters));
            last = known;
        }
        return known.values();
    }

    private synchronized Slot slot(List<?> id) {
        return slots.computeIfAbsent(id, unknown -> new Slot());
    }

    /** Counts a new network, and forgets the least recently used until the rest fit. */
    private synchronized void account(List<?> id, Slot slot, SignedNetwork network) {
        slot.bytes = 8L
                        * (network.nodes()
                                + network.positive().links()
                                + network.negative().links())
                + 1000;
        bytes += slot.bytes;
        var entries = slots.entrySet().iterator();
        while (bytes > budget && entries.hasNext()) {
            Map.Entry<List<?>, Slot> oldest = entries.next();
            if (oldest.getValue().bytes > 0 && !oldest.getKey().equals(id)) {
                bytes -= oldest.getValue().bytes;
                entries.remove();
            }
        }
    }
}
