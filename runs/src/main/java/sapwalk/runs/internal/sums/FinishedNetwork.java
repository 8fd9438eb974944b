package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import sapwalk.internal.Binary;

/**
 * What is left of a network once all its runs are measured: its values for the {@link NetworkRatios}, and its own sums,
 * packed for {@code --extend}. Any thread may work these out, but the values must be added up in the order of the
 * networks.
 */
public final class FinishedNetwork {
    /** Some values of x for one index of the ratios with this name, each with the same y. */
    @SuppressWarnings("ArrayRecordComponent") // Nothing compares entries.
    private record Entry(String name, int index, double[] xs, double y) {}

    private final long layout;
    private final byte[] packedSums;
    private final List<Entry> entries = new ArrayList<>();

    FinishedNetwork(long layout, byte[] packedSums) {
        this.layout = layout;
        this.packedSums = packedSums;
    }

    /** Returns the {@link SumRegistry#layout} of the packed sums. */
    public long layout() {
        return layout;
    }

    public byte[] packedSums() {
        return packedSums;
    }

    /** Gives the ratios this network's pair (x, y) at an index. */
    public void add(NetworkRatios ratios, int index, double x, double y) {
        if (y != 0) {
            entries.add(new Entry(ratios.name(), index, new double[] {x}, y));
        }
    }

    /** Gives the ratios any number of units at each index, such as the nodes of each degree. Each has a y of 1. */
    public void addAll(NetworkRatios ratios, double[][] xsByIndex) {
        for (int index = 0; index < xsByIndex.length; index++) {
            if (xsByIndex[index].length > 0) {
                entries.add(new Entry(ratios.name(), index, xsByIndex[index], 1));
            }
        }
    }

    void addTo(SumRegistry registry, int networksBefore) {
        NetworkRatios ratios = null;
        for (Entry entry : entries) {
            if (ratios == null || !ratios.name().equals(entry.name())) {
                ratios = registry.overNetworks(entry.name());
            }
            ratios.countIdle(entry.index(), networksBefore);
            ratios.add(entry.index(), entry.xs(), entry.y());
        }
    }

    /** Most values of nodes repeat, so each distinct number is written once and then goes by its place. */
    public void write(DataOutput out) throws IOException {
        List<String> names = entries.stream().map(Entry::name).distinct().toList();
        Long2IntMap places = new Long2IntOpenHashMap();
        LongArrayList numbers = new LongArrayList();
        Varints packed = new Varints();
        packed.add(entries.size());
        for (Entry entry : entries) {
            packed.add(names.indexOf(entry.name()));
            packed.add(entry.index());
            packed.add(entry.xs().length);
            for (double x : entry.xs()) {
                packed.add(place(x, places, numbers));
            }
            packed.add(place(entry.y(), places, numbers));
        }
        out.writeLong(layout);
        Binary.writeBytes(out, packedSums);
        out.writeInt(names.size());
        for (String name : names) {
            Binary.writeText(out, name);
        }
        Binary.writeLongs(out, numbers.toLongArray());
        Binary.writeBytes(out, packed.toBytes());
    }

    private static int place(double number, Long2IntMap places, LongArrayList numbers) {
        return places.computeIfAbsent(Double.doubleToLongBits(number), bits -> {
            numbers.add(bits);
            return numbers.size() - 1;
        });
    }

    public static FinishedNetwork read(DataInput in) throws IOException {
        FinishedNetwork network = new FinishedNetwork(in.readLong(), Binary.readBytes(in));
        String[] names = new String[in.readInt()];
        for (int i = 0; i < names.length; i++) {
            names[i] = Binary.readText(in);
        }
        double[] numbers = Binary.readDoubles(in);
        Varints packed = new Varints(Binary.readBytes(in));
        for (int left = packed.nextInt(); left > 0; left--) {
            String name = names[packed.nextInt()];
            int index = packed.nextInt();
            double[] xs = new double[packed.nextInt()];
            for (int i = 0; i < xs.length; i++) {
                xs[i] = numbers[packed.nextInt()];
            }
            network.entries.add(new Entry(name, index, xs, numbers[packed.nextInt()]));
        }
        return network;
    }
}
