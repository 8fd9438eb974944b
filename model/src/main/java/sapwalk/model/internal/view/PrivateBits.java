package sapwalk.model.internal.view;

import java.util.Arrays;
import java.util.BitSet;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/** A bit for each node and nothing else: the fastest view for one user among many, where memory allows. */
final class PrivateBits implements View {
    private final Layer negative;
    private final long[] struck;

    PrivateBits(SignedNetwork network) {
        negative = network.negative();
        struck = new long[network.nodes() / Long.SIZE + 1];
    }

    void restore() {
        Arrays.fill(struck, 0);
    }

    @Override
    public boolean contains(int node) {
        return (struck[node >>> 6] & (1L << node)) == 0;
    }

    @Override
    public void strike(int node) {
        strikeIf(node, 1);
    }

    @Override
    public void strikeIf(int node, int yes) {
        struck[node >>> 6] |= (long) yes << node;
    }

    @Override
    public void strikeSubstitutesOf(int node) {
        int degree = negative.degree(node);
        for (int i = 0; i < degree; i++) {
            strike(negative.neighbour(node, i));
        }
    }

    @Override
    public int[] struckSingly() {
        return BitSet.valueOf(struck).stream().toArray();
    }

    @Override
    public int[] prunedAround() {
        return new int[0];
    }
}
