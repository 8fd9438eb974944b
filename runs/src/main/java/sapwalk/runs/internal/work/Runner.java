package sapwalk.runs.internal.work;

import java.time.Duration;
import java.util.List;

/** Somewhere to do ranges of work: this machine's threads, or a cluster. */
public interface Runner {
    /** Returns how many ranges are done at once. */
    int workers();

    /** Returns how long a range should take: long against the cost of handing it over, short against a lost one. */
    Duration rangeTime();

    /** Does every range. The listener is called on the calling thread. */
    void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener);

    /** Hears how the ranges go. */
    interface Listener {
        /** Takes the results in the order of the ranges. That of several on one network may come as one. */
        void finished(RangeResult result);

        /** Called now and then while the next result keeps it waiting, with the ranges that have begun. */
        default void waiting(List<RangeProgress> begun) {}
    }
}
