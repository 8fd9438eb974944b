package sapwalk.model.internal.view;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A set of ints from 0 to a bound: a hash table while that is the smaller, and then one bit for each. */
final class SmallIntSet {
    private static final int FIRST_CAPACITY = 16;

    private final int bound;

    /** Either slots that hold a member plus one, with 0 for free, or the bits. */
    private int[] cells = {};

    private boolean bits;
    private int size;

    SmallIntSet(int bound) {
        this.bound = bound;
        allocate(FIRST_CAPACITY);
    }

    /** Also gives back the memory that it has grown into. */
    void clear() {
        allocate(FIRST_CAPACITY);
    }

    boolean contains(int value) {
        return bits ? (cells[value >>> 5] & (1 << value)) != 0 : cells[slot(value)] != 0;
    }

    void add(int value) {
        if (bits) {
            cells[value >>> 5] |= 1 << value;
            return;
        }
        int slot = slot(value);
        if (cells[slot] == 0) {
            cells[slot] = value + 1;
            if (2 * ++size > cells.length) {
                grow();
            }
        }
    }

    IntStream stream() {
        return bits
                ? IntStream.range(0, bound).filter(this::contains)
                : Arrays.stream(cells).filter(cell -> cell != 0).map(cell -> cell - 1);
    }

    /** Returns the slot that holds the value, or the free one where it belongs. */
    private int slot(int value) {
        int mask = cells.length - 1;
        int slot = HashCommon.mix(value) & mask;
        while (cells[slot] != 0 && cells[slot] != value + 1) {
            slot = (slot + 1) & mask;
        }
        return slot;
    }

    private void grow() {
        int[] old = cells;
        allocate(2 * old.length);
        for (int cell : old) {
            if (cell != 0) {
                add(cell - 1);
            }
        }
    }

    private void allocate(int capacity) {
        int words = (bound + Integer.SIZE - 1) / Integer.SIZE;
        bits = capacity >= words;
        cells = new int[bits ? words : capacity];
        size = 0;
    }
}
