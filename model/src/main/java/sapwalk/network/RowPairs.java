package sapwalk.network;

import java.util.ArrayList;
import java.util.List;

/** The rows at the two ends of each link. They are kept in blocks, so that growing copies nothing. */
final class RowPairs {
    private static final int BLOCK = 1 << 12;

    private final List<int[]> blocks = new ArrayList<>();
    private int[] last = {};
    private int ends;

    void add(int row, int otherRow) {
        int at = ends % BLOCK;
        if (at == 0) {
            last = new int[BLOCK];
            blocks.add(last);
        }
        last[at] = row;
        last[at + 1] = otherRow;
        ends = Math.addExact(ends, 2);
    }

    int size() {
        return ends / 2;
    }

    /** Link {@code i} has the ends {@code 2 * i} and {@code 2 * i + 1}. */
    int row(int end) {
        return blocks.get(end / BLOCK)[end % BLOCK];
    }

    /**
     * Returns the rows at the far ends, row after row, and fills in where each row starts. On a large network every
     * access by row goes to main memory, so each has a short loop in which many can wait at once.
     */
    int[] groupByRow(int[] bounds) {
        for (int block = 0; block < blocks.size(); block++) {
            countEnds(blocks.get(block), length(block), bounds);
        }
        int start = 0;
        for (int row = 1; row < bounds.length; row++) {
            int count = bounds[row];
            // For now the start of the previous row. Filling that row moves it up to the start of this one.
            bounds[row] = start;
            start += count;
        }
        int[] farRows = new int[ends];
        int[] slots = new int[BLOCK];
        for (int block = 0; block < blocks.size(); block++) {
            takeSlots(blocks.get(block), length(block), bounds, slots);
            fillSlots(blocks.get(block), length(block), slots, farRows);
        }
        return farRows;
    }

    private int length(int block) {
        return Math.min(BLOCK, ends - block * BLOCK);
    }

    private static void countEnds(int[] rows, int length, int[] bounds) {
        for (int end = 0; end < length; end++) {
            bounds[rows[end] + 1]++;
        }
    }

    private static void takeSlots(int[] rows, int length, int[] bounds, int[] slots) {
        for (int end = 0; end < length; end++) {
            slots[end] = bounds[rows[end] + 1]++;
        }
    }

    private static void fillSlots(int[] rows, int length, int[] slots, int[] farRows) {
        for (int end = 0; end < length; end++) {
            farRows[slots[end]] = rows[end ^ 1];
        }
    }
}
