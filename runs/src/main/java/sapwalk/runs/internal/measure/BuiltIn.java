package sapwalk.runs.internal.measure;

import sapwalk.internal.OrderFree;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/** A measure with the further moments that the built-in ones need. The order of runs is all the same to it. */
public interface BuiltIn extends Measure, OrderFree {
    /** Prepares to watch a model, or returns false if there is nothing to measure in it. */
    default boolean watch(SapModel model) {
        return true;
    }

    /** Gives the books whatever has been held back. */
    default void flush() {}

    /** Notes facts of the network itself, so that tables can be made where it is not at hand. Called once for each. */
    default void describe(SignedNetwork network) {}

    /** Called on the one that writes, while the books hold the runs of one network. */
    default void networkFinished() {}

    /** Called on the one that writes, when the books hold a network that was finished and is to get more runs. */
    default void reopenNetwork(long addedRuns) {}
}
