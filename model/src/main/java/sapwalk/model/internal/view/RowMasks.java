package sapwalk.model.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import sapwalk.network.Layer;

/**
 * The rows of a layer as masks for a set of bits in 16-bit words. A row touches each word once, so that no write waits
 * for another. It is a chain of chunks that are filled up with masks of nothing, since doing a whole chunk costs less
 * than mispredicting where the row ends.
 */
final class RowMasks {
    static final int WORD_SHIFT = 4;

    /** A chunk's cells, each a word's index and its mask, are followed by where the next begins. */
    private static final int WIDTH = 7;

    private static final int STRIDE = WIDTH + 1;
    private static final int END = -1;

    private final int words;

    /** A node's first chunk has the node's number. */
    private final int[] cells;

    RowMasks(Layer layer, int nodes) {
        words = (nodes >>> WORD_SHIFT) + 1;
        IntArrayList all = new IntArrayList();
        for (int node = 0; node < nodes; node++) {
            addChunk(all);
        }
        for (int node = 0; node < nodes; node++) {
            int cell = STRIDE * node - 1;
            int lastWord = END;
            for (int i = 0; i < layer.degree(node); i++) {
                int word = layer.neighbour(node, i) >>> WORD_SHIFT;
                if (word != lastWord) {
                    if (++cell % STRIDE == WIDTH) {
                        all.set(cell, all.size());
                        cell = addChunk(all);
                    }
                    all.set(cell, word << Character.SIZE);
                    lastWord = word;
                }
                all.set(cell, all.getInt(cell) | (1 << (layer.neighbour(node, i) % Character.SIZE)));
            }
        }
        cells = all.toIntArray();
    }

    /** Each filler has a spare word of its own. Returns where the chunk begins. */
    private int addChunk(IntArrayList all) {
        for (int i = 0; i < WIDTH; i++) {
            all.add((words + i) << Character.SIZE);
        }
        all.add(END);
        return all.size() - STRIDE;
    }

    char[] emptySet() {
        return new char[words + WIDTH];
    }

    /** Adds the node's neighbours to the set. It spells out a chunk because the JIT does not. */
    void addNeighbours(int node, char[] set) {
        int[] row = cells;
        for (int at = STRIDE * node; at != END; at = row[at + WIDTH]) {
            add(set, row[at]);
            add(set, row[at + 1]);
            add(set, row[at + 2]);
            add(set, row[at + 3]);
            add(set, row[at + 4]);
            add(set, row[at + 5]);
            add(set, row[at + 6]);
        }
    }

    private static void add(char[] set, int cell) {
        set[cell >>> Character.SIZE] |= (char) cell;
    }
}
