package sapwalk.runs.internal.measure;

import sapwalk.internal.OrderIndependent;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/** A measure with the further hooks that the built-in ones need. The order of runs makes no difference to it. */
public interface BuiltIn extends Measure, OrderIndependent {
    /** Prepares to watch a model, or returns false if there is nothing to measure in it. More models may follow. */
    default boolean watch(SapModel model) {
        return true;
    }

    /** Adds to the sums whatever it has held back for speed. */
    default void flush() {}

    /** Notes facts of the network itself, so that tables can be made where it is not at hand. Called once for each network. */
    default void describe(SignedNetwork network) {}
}
