package sapwalk.network.internal;

/** Counts the positive links that go as nodes are removed. This is most of the cost of measuring E[D+(t)]. */
sealed interface LinkCounter permits SparseCounter, HubCounter {
    /** Removes {@code order[i]} for each i in the range, and sets {@code linksAfter[i + 1]} from the one before. */
    void count(int[] order, int from, int to, int[] linksAfter);

    /** Puts back all that were removed, which are the first so many of the order. */
    void restore(int[] order, int removed);
}
