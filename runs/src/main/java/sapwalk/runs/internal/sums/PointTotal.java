package sapwalk.runs.internal.sums;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import sapwalk.internal.Binary;

/**
 * Adds up the runs of one point, network by network. Until the point is whole, its registry holds only the network
 * under way. After that it holds the sums of all networks, and the measures can write their tables.
 */
public final class PointTotal {
    /**
     * A total as it is stored. Sums go by name, so a later version may add some.
     *
     * @param networks how many are finished
     * @param unfinished the runs so far on the next network
     * @param shared the sums of the finished networks, less those that start again with each
     */
    record Stored(int networks, PartialSums unfinished, PartialSums shared, Map<String, NetworkRatios> overNetworks) {}

    private final SumRegistry registry;
    private final long runsPerNetwork;
    private PartialSums shared = new PartialSums();
    private int networks;

    /** Takes a registry in which the measures have declared their sums. */
    public PointTotal(SumRegistry registry) {
        this.registry = registry;
        runsPerNetwork = registry.parameters().runs();
    }

    /** Returns how many networks are finished. */
    public int networks() {
        return networks;
    }

    public long runs() {
        return networks * runsPerNetwork + (isWhole() ? 0 : registry.current.runs());
    }

    public boolean isWhole() {
        return networks == registry.parameters().networks();
    }

    /**
     * Adds the next runs, and returns the networks that they finish.
     *
     * @param whole the networks that the sums are of; none if they are of runs on the network under way
     */
    public List<FinishedNetwork> add(PartialSums sums, List<FinishedNetwork> whole) {
        List<FinishedNetwork> finished = whole;
        (whole.isEmpty() ? registry.current : shared).add(sums);
        if (registry.current.runs() == runsPerNetwork) {
            finished = List.of(registry.finishNetwork(shared));
        }
        for (FinishedNetwork network : finished) {
            network.addTo(registry, networks++);
        }
        fillRegistryIfWhole();
        return finished;
    }

    private void fillRegistryIfWhole() {
        if (isWhole()) {
            registry.current.add(shared);
        }
    }

    /** Returns the {@link SumRegistry#layout} of the sums. */
    public long layout() {
        return registry.layout();
    }

    /** Writes all that there is so far, for saved progress. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(networks);
        registry.current.write(out);
        writeShared(out);
    }

    /** Starts an empty total from saved progress of this version. */
    public void read(DataInput in, int version) throws IOException {
        restore(version == 1 ? FormatOne.read(in) : readShared(in.readInt(), PartialSums.read(in), in));
    }

    /**
     * Returns the sums that a {@link FinishedNetwork} packed, ready to be added. Call it between two networks. If more
     * runs follow, the last of them will bring the facts of the network again, so those are left out.
     */
    public PartialSums unpackNetwork(byte[] packed, boolean moreRunsFollow) {
        registry.current.unpack(new Varints(packed));
        PartialSums sums = registry.current.take();
        if (moreRunsFollow) {
            sums.sums.keySet().removeAll(registry.networkFacts);
        }
        return sums;
    }

    /** Returns the finished networks in one piece, for {@code --extend}. There must be several, and none under way. */
    public byte[] packNetworks() {
        return Binary.toBytes(out -> {
            out.writeInt(networks);
            writeShared(out);
        });
    }

    /** Starts an empty total from its first networks. */
    public void unpackNetworks(byte[] packed) throws IOException {
        DataInput in = Binary.from(packed);
        restore(readShared(in.readInt(), new PartialSums(), in));
    }

    private void writeShared(DataOutput out) throws IOException {
        shared.write(out);
        Binary.writeMap(out, registry.overNetworks, NetworkRatios::write);
    }

    private static Stored readShared(int networks, PartialSums unfinished, DataInput in) throws IOException {
        return new Stored(networks, unfinished, PartialSums.read(in), Binary.readMap(in, NetworkRatios::read));
    }

    /** Sums that an earlier version did not store are marked, so that the numbers that need them stay empty. */
    private void restore(Stored stored) {
        networks = stored.networks();
        shared = stored.shared();
        shared.sums.keySet().removeAll(registry.ofOneNetwork);
        boolean begun = stored.unfinished().runs() > 0;
        registry.current.sums.forEach((name, sums) -> {
            if (begun && !stored.unfinished().sums.containsKey(name)) {
                sums.markIncomplete();
            }
            if (networks > 0 && !shared.sums.containsKey(name) && !registry.ofOneNetwork.contains(name)) {
                shared.sums(name).markIncomplete();
            }
        });
        registry.overNetworks.forEach((name, ratios) -> {
            NetworkRatios kept = stored.overNetworks().get(name);
            if (kept != null) {
                ratios.set(kept);
            } else if (networks > 0) {
                ratios.markIncomplete();
            }
        });
        registry.current.add(stored.unfinished());
        fillRegistryIfWhole();
    }
}
