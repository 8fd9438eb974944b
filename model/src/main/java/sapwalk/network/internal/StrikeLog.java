package sapwalk.network.internal;

import java.util.Arrays;

/**
 * What one user's pruning rule was asked to strike, in order and with any repeats. Noting it costs a walk next to
 * nothing, and {@link PrunedNetwork} can then work through it in one go.
 */
public final class StrikeLog {
    /** An observer that wants the model to write to its log. */
    public interface Keeper {
        StrikeLog log();
    }

    /** A node, or the complement of a node whose substitutes were struck. */
    private int[] entries = new int[4096];

    private int size;

    public void struck(int node) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, 2 * size);
        }
        entries[size++] = node;
    }

    public void struckSubstitutesOf(int node) {
        struck(~node);
    }

    public void clear() {
        size = 0;
    }

    /** Applies the entries from {@code first} on, up to the strike of a node, and returns that entry's place. */
    public int replay(int first, int untilNode, PrunedNetwork network) {
        int next = first;
        for (; next < size && entries[next] != untilNode; next++) {
            if (entries[next] >= 0) {
                network.remove(entries[next]);
            } else {
                network.removeSubstitutesOf(~entries[next]);
            }
        }
        return next;
    }
}
