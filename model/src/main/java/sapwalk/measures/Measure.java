package sapwalk.measures;

import java.util.function.ToLongFunction;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;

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

    /**
     * Returns a measure that gives the summary the mean over runs of a whole number, and its error.
     *
     * @param column letters, digits and _
     * @param count is asked as each run ends
     */
    static Measure perRun(Ledger ledger, String column, ToLongFunction<SapModel> count) {
        RunMeans means = ledger.means(column);
        return new Measure() {
            @Override
            public void runFinished(SapModel model) {
                means.add(0, count.applyAsLong(model));
            }

            @Override
            public void write(Tables tables) {
                tables.summarise(column, means.get(0));
            }
        };
    }

    @Override
    default boolean needsTicks() {
        return false;
    }
}
