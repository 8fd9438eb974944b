package sapwalk.measures;

/** Ratios Σx / Σy over all runs, such as purchases per user, by an index from 0. */
public interface RunRatios {
    /** Adds to both totals of the run under way. */
    void add(int index, long x, long y);

    /** Returns an index beyond all that were added to. */
    int size();

    Estimate get(int index);
}
