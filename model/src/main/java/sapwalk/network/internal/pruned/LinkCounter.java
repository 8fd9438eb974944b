package sapwalk.network.internal.pruned;

import sapwalk.network.SignedNetwork;

/** Counts the positive links that go as nodes are struck. This is most of the cost of measuring E[D+(t)]. */
sealed interface LinkCounter permits HubCounter, PaddedCounter, SparseCounter {
    static LinkCounter of(SignedNetwork network) {
        if (Hubs.matterIn(network)) {
            return new HubCounter(network);
        }
        return PaddedRows.fit(network.positive(), network.nodes())
                ? new PaddedCounter(network)
                : new SparseCounter(network);
    }

    /**
     * Takes the first so many nodes of the log from the whole network. Element {@code i} of the result, which is good
     * until the next call, is the number of links lost with the first {@code i} of them.
     */
    int[] countLost(StrikeLog log, int count);
}
