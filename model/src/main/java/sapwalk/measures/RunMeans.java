package sapwalk.measures;

/** Means per run, by an index from 0 such as a product or a tick. A run that adds nothing counts as 0. */
public interface RunMeans {
    /** Adds to the total of the run under way. */
    void add(int index, long amount);

    /** Returns an index beyond all that were added to. */
    int size();

    Estimate get(int index);
}
