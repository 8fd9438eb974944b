package sapwalk.network.internal.pruned;

import java.util.Arrays;

/** The links between hubs, as a row of bits for each hub, to be counted 64 at a time. Hubs go by their ranks. */
final class HubLinks {
    private static final int WORDS_PER_BLOCK = Hubs.BLOCK / Long.SIZE;

    private final long[] rows;
    private final long[] present;

    HubLinks(int hubs) {
        present = new long[hubs / Long.SIZE];
        rows = new long[hubs * present.length];
    }

    void addToRow(int hub, int other) {
        rows[hub * present.length + (other >>> 6)] |= 1L << other;
    }

    void restore() {
        Arrays.fill(present, -1);
    }

    /** Removes a hub, and returns its links to those that are left. */
    int remove(int hub) {
        int row = hub * present.length;
        int links = 0;
        for (int word = 0; word < present.length; word += WORDS_PER_BLOCK) {
            links += inTwo(row, word + 6) + inTwo(row, word) + inTwo(row, word + 2) + inTwo(row, word + 4);
        }
        present[hub >>> 6] &= ~(1L << hub);
        return links;
    }

    private int inTwo(int row, int word) {
        return Long.bitCount(rows[row + word + 1] & present[word + 1])
                + Long.bitCount(rows[row + word] & present[word]);
    }
}
