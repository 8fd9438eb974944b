package sapwalk.model.internal.view;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * A view whose memory grows with the walk and not with the network, for many users at once.
 *
 * <p>A hub has thousands of substitutes, and a user will look at few of them. So the view notes only that it was
 * pruned around the hub, and works out whether a node is struck when asked.
 */
final class CompactView implements View {
    /** A search of a sorted row costs about this many looks in the set. */
    private static final int LOOKS_PER_SEARCH = 8;

    private final Layer negative;

    /** Holds {@code 2 * node} for a struck node, and {@code 2 * node + 1} for one whose substitutes are struck. */
    private final SmallIntSet notes;

    private final IntArrayList prunedAround = new IntArrayList(0);

    CompactView(SignedNetwork network) {
        negative = network.negative();
        notes = new SmallIntSet(2 * network.nodes());
    }

    @Override
    public void restore() {
        notes.clear();
        prunedAround.clear();
        prunedAround.trim();
    }

    @Override
    public boolean contains(int node) {
        return !notes.contains(2 * node) && !hasPrunedAroundSubstituteOf(node);
    }

    /** Here a look costs far more than a mispredicted branch. */
    @Override
    public int countReadiedUnless(int node, int gone) {
        return gone == 0 ? countReadied(node) : 0;
    }

    private boolean hasPrunedAroundSubstituteOf(int node) {
        int degree = negative.degree(node);
        if (degree <= LOOKS_PER_SEARCH * prunedAround.size()) {
            for (int i = 0; i < degree; i++) {
                if (notes.contains(2 * negative.neighbour(node, i) + 1)) {
                    return true;
                }
            }
        } else {
            for (int i = 0; i < prunedAround.size(); i++) {
                if (negative.joins(node, prunedAround.getInt(i))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public void strike(int node) {
        notes.add(2 * node);
    }

    @Override
    public void strikeSubstitutesOf(int node) {
        if (negative.degree(node) > 0) {
            notes.add(2 * node + 1);
            prunedAround.add(node);
        }
    }

    @Override
    public int[] struckSingly() {
        return notes.stream()
                .filter(note -> note % 2 == 0)
                .map(note -> note / 2)
                .toArray();
    }

    @Override
    public int[] prunedAround() {
        return prunedAround.toIntArray();
    }
}
