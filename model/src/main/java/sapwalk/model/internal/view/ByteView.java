package sapwalk.model.internal.view;

import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PaddedRows;

/** A view of a small network that logs what it strikes. */
final class ByteView extends LoggedView {
    private final PaddedRows substitutes;
    private final byte[] present;

    ByteView(SignedNetwork network) {
        super(network);
        substitutes = new PaddedRows(network.negative(), network.nodes());
        present = substitutes.allPresent();
        log.reserve(network.nodes());
    }

    @Override
    public boolean containsReadied(int node) {
        return present[node] != 0;
    }

    @Override
    public int countReadied(int node) {
        return present[node];
    }

    @Override
    public void strike(int node) {
        log.take(node, present);
    }

    @Override
    public void strikeIf(int node, int yes) {
        // The last cell stands for no node, and is never present.
        int spare = present.length - 1;
        strike(spare + ((node - spare) & -yes));
    }

    @Override
    void markSubstitutesOf(int node) {
        substitutes.strike(node, present, log);
    }

    @Override
    void clearMarks() {
        log.putBack(log.size(), present);
        log.clear();
    }
}
