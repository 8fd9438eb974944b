package sapwalk.runs.internal.work;

import java.util.Optional;
import java.util.OptionalLong;
import sapwalk.model.SapModel;

/** Runs to be done, at one or more points. Every command gives a {@link Runner} its runs in this form. Thread-safe. */
public interface Work {
    /** Returns the number of points. */
    int size();

    /** Returns the point's runs, over all its networks. */
    long runs(int point);

    default long runsPerNetwork(int point) {
        return runs(point);
    }

    default Effort effort(int point) {
        return new Effort(1, 0);
    }

    /** Returns the values that set the point apart, as {@code key=value}; empty text if there is but one. */
    default String describe(int point) {
        return "";
    }

    /** Returns nothing if the work can be done only in this process. */
    default Optional<Recipe> recipe() {
        return Optional.empty();
    }

    /** Returns a new model with its measures. */
    Instruments instruments(int point, int network);

    /** Simulates a point's runs with these numbers, or those of them that matter, and returns how many. */
    default long simulate(SapModel model, int point, long first, long count) {
        model.simulate(first, count);
        return count;
    }

    /** Returns the runs that make a unit, if the work knows what they cost. Otherwise the clock decides. */
    default OptionalLong unitRuns(int workers) {
        return OptionalLong.empty();
    }
}
