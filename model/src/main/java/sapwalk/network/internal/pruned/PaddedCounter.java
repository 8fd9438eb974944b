package sapwalk.network.internal.pruned;

import sapwalk.network.SignedNetwork;

/** Counts by looking at each neighbour, for small networks without hubs. */
final class PaddedCounter implements LinkCounter {
    private final PaddedRows rows;
    private final byte[] present;
    private final int[] lost;

    PaddedCounter(SignedNetwork network) {
        rows = new PaddedRows(network.positive(), network.nodes());
        present = rows.allPresent();
        lost = new int[network.nodes() + 1];
    }

    @Override
    public int[] countLost(StrikeLog log, int count) {
        int links = 0;
        for (int i = 0; i < count; i++) {
            int node = log.node(i);
            links += rows.count(node, present);
            present[node] = 0;
            lost[i + 1] = links;
        }
        log.putBack(count, present);
        return lost;
    }
}
