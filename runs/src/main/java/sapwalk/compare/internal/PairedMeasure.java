package sapwalk.compare.internal;

import sapwalk.measures.Measure;

/** A measure of both scenarios. It hears of each run of the first, and then of the same run of the second. */
interface PairedMeasure extends Measure {
    /** Called for each product that sold in a run. */
    void sold(boolean isAfter, int row, int units, long coins);

    /** Called for each sold-out wish, with the revenue that it lost. */
    default void missed(boolean isAfter, boolean lost, long coins) {}
}
