package sapwalk.model.internal.shop;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import sapwalk.internal.Binary;

/** The wishes for each sold-out product in the current run: those that were lost, and those met by a substitute. */
public final class Misses {
    private final Int2IntOpenHashMap lost = new Int2IntOpenHashMap();
    private final Int2IntOpenHashMap substituted = new Int2IntOpenHashMap();

    public void add(int product, boolean wasSubstituted) {
        (wasSubstituted ? substituted : lost).addTo(product, 1);
    }

    public int lost(int product) {
        return lost.get(product);
    }

    public long allLost() {
        return lost.values().intStream().asLongStream().sum();
    }

    public int substituted(int product) {
        return substituted.get(product);
    }

    void clear() {
        lost.clear();
        substituted.clear();
    }

    public void write(DataOutput out) throws IOException {
        for (Int2IntOpenHashMap counts : List.of(lost, substituted)) {
            int[] products = counts.keySet().intStream().sorted().toArray();
            Binary.writeInts(out, products);
            Binary.writeInts(out, Arrays.stream(products).map(counts::get).toArray());
        }
    }

    public void read(DataInput in) throws IOException {
        for (Int2IntOpenHashMap counts : List.of(lost, substituted)) {
            counts.putAll(new Int2IntOpenHashMap(Binary.readInts(in), Binary.readInts(in)));
        }
    }
}
