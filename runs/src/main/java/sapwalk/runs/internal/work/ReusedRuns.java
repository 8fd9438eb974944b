package sapwalk.runs.internal.work;

/** The runs whose sums are at hand already. They are the first runs on the first networks of a point. */
public interface ReusedRuns {
    ReusedRuns NOTHING = (point, network) -> 0;

    long runsOn(int point, int network);
}
