package sapwalk.model.internal.view;

import java.util.stream.IntStream;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PaddedRows;

/**
 * A view with a mark for every node, which serves one user after another, or all at once.
 *
 * <p>Marking a purchase's substitutes is put off until the next move has made its guess. The processor then does it
 * while it waits for that guess to come from memory.
 */
public abstract sealed class ReusableView implements View permits StampedView, LoggedView, PrivateBits {
    private static final int NONE = -1;

    private final int nodes;

    /** The node whose substitutes are struck but not yet marked. */
    private int pending = NONE;

    ReusableView(SignedNetwork network) {
        nodes = network.nodes();
    }

    /** Returns the fastest view for the network, among those that keep a log if one is wanted. */
    public static ReusableView of(SignedNetwork network, boolean logged) {
        if (!logged) {
            return new StampedView(network);
        }
        return PaddedRows.fit(network.negative(), network.nodes()) ? new ByteView(network) : new BitView(network);
    }

    /** Returns a view that keeps a log, and of which several fit in the processor's cache. */
    public static ReusableView small(SignedNetwork network) {
        return new BitView(network);
    }

    abstract void markSubstitutesOf(int node);

    abstract void clearMarks();

    @Override
    public final void restore() {
        pending = NONE;
        clearMarks();
    }

    // Each of the next three methods has its own test, so that the JIT copies the marking only to where it happens.

    @Override
    public final boolean contains(int node) {
        if (pending != NONE) {
            catchUp();
        }
        return containsReadied(node);
    }

    @Override
    public final void ready() {
        if (pending != NONE) {
            catchUp();
        }
    }

    @Override
    public final void strikeSubstitutesOf(int node) {
        if (pending != NONE) {
            catchUp();
        }
        pending = node;
    }

    @Override
    public abstract boolean containsReadied(int node);

    private void catchUp() {
        markSubstitutesOf(pending);
        pending = NONE;
    }

    @Override
    public final int[] struckSingly() {
        return IntStream.range(0, nodes).filter(node -> !contains(node)).toArray();
    }

    @Override
    public final int[] prunedAround() {
        return new int[0];
    }
}
