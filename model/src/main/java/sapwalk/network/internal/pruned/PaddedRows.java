package sapwalk.network.internal.pruned;

import java.util.Arrays;
import sapwalk.network.Layer;

/**
 * A copy of a small layer, for going through whole rows. A row is a chain of chunks of eight neighbours, the last
 * filled up with a node that does not exist. Doing all eight costs less than mispredicting where the row ends.
 *
 * <p>The methods index an array of {@link #arrayLength()} by node. That is a power of two, so that a mask can stand
 * in for the bounds check. They spell out the eight because the JIT does not.
 */
public final class PaddedRows {
    private static final int WIDTH = 8;

    /** A chunk's neighbours are followed by the number of the next. A node's first chunk has the node's number. */
    private static final int STRIDE = WIDTH + 1;

    private static final char END = Character.MAX_VALUE;

    private final int nodes;
    private final char[] cells;

    /** Copies a layer that {@link #fit}s. */
    public PaddedRows(Layer layer, int nodes) {
        this.nodes = nodes;
        cells = new char[STRIDE * chunks(layer, nodes)];
        Arrays.fill(cells, (char) nodes);
        int unused = nodes;
        for (int node = 0; node < nodes; node++) {
            unused = copyRow(layer, node, unused);
        }
    }

    /** Takes the number of the first chunk that is unused, and returns the same afterwards. */
    private int copyRow(Layer layer, int node, int firstUnused) {
        int unused = firstUnused;
        int cell = STRIDE * node;
        int link = cell + WIDTH;
        for (int i = 0; i < layer.degree(node); i++) {
            if (cell == link) {
                cells[link] = (char) unused;
                cell = STRIDE * unused++;
                link = cell + WIDTH;
            }
            cells[cell++] = (char) layer.neighbour(node, i);
        }
        cells[link] = END;
        return unused;
    }

    public static boolean fit(Layer layer, int nodes) {
        // Most layers would fit even if every eight link ends took a further chunk, which saves counting.
        return nodes < END && (nodes + layer.links() / (WIDTH / 2) < END || chunks(layer, nodes) < END);
    }

    private static int chunks(Layer layer, int nodes) {
        int chunks = nodes;
        for (int node = 0; node < nodes; node++) {
            chunks += (layer.degree(node) - 1) / WIDTH;
        }
        return chunks;
    }

    public int arrayLength() {
        return 2 * Integer.highestOneBit(nodes);
    }

    /** Returns an array with 1 for every node, and 0 for the filler. */
    public byte[] allPresent() {
        byte[] present = new byte[arrayLength()];
        Arrays.fill(present, 0, nodes, (byte) 1);
        return present;
    }

    /** Gives the stamp to each neighbour of the node. */
    public void stamp(int node, char[] marks, char stamp) {
        char[] row = cells;
        int mask = marks.length - 1;
        for (int chunk = node; chunk != END; ) {
            int at = STRIDE * chunk;
            chunk = row[at + WIDTH];
            marks[row[at] & mask] = stamp;
            marks[row[at + 1] & mask] = stamp;
            marks[row[at + 2] & mask] = stamp;
            marks[row[at + 3] & mask] = stamp;
            marks[row[at + 4] & mask] = stamp;
            marks[row[at + 5] & mask] = stamp;
            marks[row[at + 6] & mask] = stamp;
            marks[row[at + 7] & mask] = stamp;
        }
    }

    /** Moves the neighbours that are present to the log. */
    public void strike(int node, byte[] present, StrikeLog log) {
        char[] row = cells;
        int mask = present.length - 1;
        for (int chunk = node; chunk != END; ) {
            int at = STRIDE * chunk;
            chunk = row[at + WIDTH];
            log.take(row[at] & mask, present);
            log.take(row[at + 1] & mask, present);
            log.take(row[at + 2] & mask, present);
            log.take(row[at + 3] & mask, present);
            log.take(row[at + 4] & mask, present);
            log.take(row[at + 5] & mask, present);
            log.take(row[at + 6] & mask, present);
            log.take(row[at + 7] & mask, present);
        }
    }

    /** Counts the neighbours that are present. */
    int count(int node, byte[] present) {
        char[] row = cells;
        int mask = present.length - 1;
        int count = 0;
        for (int chunk = node; chunk != END; ) {
            int at = STRIDE * chunk;
            chunk = row[at + WIDTH];
            count += present[row[at] & mask]
                    + present[row[at + 1] & mask]
                    + present[row[at + 2] & mask]
                    + present[row[at + 3] & mask]
                    + present[row[at + 4] & mask]
                    + present[row[at + 5] & mask]
                    + present[row[at + 6] & mask]
                    + present[row[at + 7] & mask];
        }
        return count;
    }
}
