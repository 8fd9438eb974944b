package sapwalk.model.internal.view;

import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.NodeBits;

/** A view of a large network that logs what it strikes. Several of them fit in the processor's cache together. */
final class BitView extends LoggedView {
    private final Layer negative;
    private final NodeBits present;

    BitView(SignedNetwork network) {
        super(network);
        negative = network.negative();
        present = new NodeBits(network.nodes());
    }

    @Override
    public boolean containsReadied(int node) {
        return present.get(node) != 0;
    }

    @Override
    public int countReadied(int node) {
        return present.get(node);
    }

    @Override
    public void strike(int node) {
        log.reserve(1);
        take(node);
    }

    @Override
    void markSubstitutesOf(int node) {
        int degree = negative.degree(node);
        log.reserve(degree);
        for (int i = 0; i < degree; i++) {
            take(negative.neighbour(node, i));
        }
    }

    private void take(int node) {
        log.add(node, present.get(node));
        present.remove(node);
    }

    @Override
    void clearMarks() {
        present.restore(log);
        log.clear();
    }
}
