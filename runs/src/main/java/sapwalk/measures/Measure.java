package sapwalk.measures;

import sapwalk.model.Observer;

/**
 * One thing that a batch measures. It watches runs, keeps what it sees in series from a {@link Ledger}, and writes its
 * tables from them.
 *
 * <p>A batch makes one for each model that it simulates, and one more that only writes. The ledger merges and saves
 * the series, so nothing else that a measure holds may outlast a run.
 */
public interface Measure extends Observer {
    /** Writes the rows of one point. The series then hold all its runs. */
    void write(Tables tables);

    @Override
    default boolean needsTicks() {
        return false;
    }
}
