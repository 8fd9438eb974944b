package sapwalk.runs.internal.work;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.generate.NetworkChanges;

/**
 * Makes each network once for all threads that want it, and for all points of a sweep that differ only in other keys,
 * as far as memory allows.
 */
final class NetworkCache {
    private record NetworkId(List<?> settings, int index) {}

    private static final class Slot {
        @Nullable
        SignedNetwork network;

        long bytes;
    }

    private final Map<NetworkId, Slot> slots = new LinkedHashMap<>(16, 0.75f, true);
    private final long budget;
    private long bytes;

    NetworkCache(boolean sweep) {
        // Without a sweep a network is needed only while its runs last.
        budget = sweep ? Math.min(Runtime.getRuntime().maxMemory() / 8, 1L << 30) : 1 << 20;
    }

    SignedNetwork get(Scenario scenario, int index) {
        NetworkId recipe = new NetworkId(NetworkChanges.recipe(scenario.parameters()), index);
        Slot slot = slot(recipe);
        synchronized (slot) {
            if (slot.network == null) {
                slot.network = scenario.network(index);
                account(recipe, slot, slot.network);
            }
            return slot.network;
        }
    }

    private synchronized Slot slot(NetworkId recipe) {
        return slots.computeIfAbsent(recipe, unknown -> new Slot());
    }

    /** Counts a new network, and forgets the least recently used until the rest fit. */
    private synchronized void account(NetworkId recipe, Slot slot, SignedNetwork network) {
        slot.bytes = 8L
                        * (network.nodes()
                                + network.positive().links()
                                + network.negative().links())
                + 1000;
        bytes += slot.bytes;
        var entries = slots.entrySet().iterator();
        while (bytes > budget && entries.hasNext()) {
            Map.Entry<NetworkId, Slot> oldest = entries.next();
            if (oldest.getValue().bytes > 0 && !oldest.getKey().equals(recipe)) {
                bytes -= oldest.getValue().bytes;
                entries.remove();
            }
        }
    }
}
