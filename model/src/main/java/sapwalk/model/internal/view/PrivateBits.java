package sapwalk.model.internal.view;

import java.util.Arrays;
import sapwalk.network.SignedNetwork;

/** A bit for each node and nothing else: the fastest view for one user among many, where memory allows. */
final class PrivateBits extends ReusableView {
    /** On a larger network, bits pay only while those of all users fit in the processor's last cache. */
    private static final int FEW_NODES = 1 << 16;

    private static final long CACHE_BYTES = 32 << 20;

    /** On a larger network, clearing the bits takes longer than a short walk. */
    private static final int MOST_NODES = 1 << 18;

    /** The memory that one crowd may use. Each core may have a crowd. */
    private static final long MOST_BYTES = Math.min(
            256 << 20,
            Runtime.getRuntime().maxMemory() / 8 / Runtime.getRuntime().availableProcessors());

    private final RowMasks substitutes;
    private final char[] struck;

    PrivateBits(SignedNetwork network, RowMasks substitutes) {
        super(network);
        this.substitutes = substitutes;
        struck = substitutes.emptySet();
    }

    /** Returns how many of these views a crowd may have. */
    static long affordable(int nodes, int users) {
        boolean pay = nodes <= FEW_NODES || (nodes <= MOST_NODES && (long) users * nodes / Byte.SIZE <= CACHE_BYTES);
        return pay ? MOST_BYTES * Byte.SIZE / nodes : 0;
    }

    @Override
    void clearMarks() {
        Arrays.fill(struck, (char) 0);
    }

    @Override
    public boolean containsReadied(int node) {
        return countReadied(node) != 0;
    }

    @Override
    public int countReadied(int node) {
        return (~struck[node >>> RowMasks.WORD_SHIFT] >>> (node & (Character.SIZE - 1))) & 1;
    }

    @Override
    public int fetch(int node) {
        return countReadied(node);
    }

    @Override
    public void strike(int node) {
        strikeIf(node, 1);
    }

    @Override
    public void strikeIf(int node, int yes) {
        struck[node >>> RowMasks.WORD_SHIFT] |= (char) (yes << (node & (Character.SIZE - 1)));
    }

    @Override
    void markSubstitutesOf(int node) {
        substitutes.addNeighbours(node, struck);
    }
}
