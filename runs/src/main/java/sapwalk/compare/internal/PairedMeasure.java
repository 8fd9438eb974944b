package sapwalk.compare.internal;

import java.util.List;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;

/** A measure of both scenarios. It is told of each run of the first, and then of the same run of the second. */
interface PairedMeasure extends Measure {
    /** Called for each product that sold in a run, with its node in that scenario's network. */
    default void sold(PairedShops.Side side, int product, int purchases) {}

    /** Called for each wish that was sold out or too dear, with the revenue that it lost. */
    default void missed(PairedShops.Side side, boolean lost, long coins) {}

    /** Returns its changes with the errors of simulation alone, in the same order on every draw of a fitted shop. */
    List<ChangeEstimate> estimates();

    /** Writes those changes, which may have got the errors of the fit meanwhile. */
    void write(List<ChangeEstimate> estimates, Tables tables);

    @Override
    default void write(Tables tables) {
        write(estimates(), tables);
    }
}
