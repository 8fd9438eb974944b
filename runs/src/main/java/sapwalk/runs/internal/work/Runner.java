package sapwalk.runs.internal.work;

import java.time.Duration;
import java.util.List;

/** Somewhere to do units of work: this machine's threads, or a cluster. */
public interface Runner {
    /** Returns how many units are done at once. */
    int workers();

    /** Returns how long a unit should take: long against the cost of handing it over, short against a lost one. */
    Duration unitTime();

    /** Does every unit. The listener is called on the calling thread. */
    void run(Work work, Units units, Scratch scratch, Listener listener);

    /** Hears how the units go. */
    interface Listener {
        /** Takes the outcomes in the order of the units. That of several on one network may come as one. */
        void finished(Outcome outcome);

        /** Called now and then while the next outcome keeps it waiting, with the units that have begun. */
        default void waiting(List<Underway> begun) {}
    }
}
