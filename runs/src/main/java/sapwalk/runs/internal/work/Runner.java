package sapwalk.runs.internal.work;

import java.time.Duration;
import java.util.function.Consumer;

/** Somewhere to do units of work: this machine's threads, or a cluster. */
public interface Runner {
    /** Returns how many units are done at once. */
    int workers();

    /** Returns how long a unit should take: long against the cost of handing it over, short against a lost one. */
    Duration unitTime();

    /** Does every unit, and passes on the outcomes in the order of the units, on the calling thread. */
    void run(Work work, Units units, Consumer<Outcome> inOrder);
}
