package sapwalk.runs.internal.sums;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.stream.IntStream;

/** Places in an array for indexes that may be large and few, such as the ticks at which anybody shops. */
final class SparseIndex {
    /** An index below this is its own slot. */
    static final int NEAR = 1 << 16;

    static final int NONE = -1;

    private final Int2IntOpenHashMap far = new Int2IntOpenHashMap(0);

    int of(int index) {
        return index < NEAR ? index : far.computeIfAbsent(index, unknown -> NEAR + far.size());
    }

    /** Returns {@link #NONE} for a large index that has no slot yet. */
    int find(int index) {
        return index < NEAR ? index : far.getOrDefault(index, NONE);
    }

    /** Returns the indexes from {@link #NEAR} up that have a slot, in order. */
    IntStream farIndexes() {
        return far.keySet().intStream().sorted();
    }

    void clear() {
        if (!far.isEmpty()) {
            far.clear();
        }
    }
}
