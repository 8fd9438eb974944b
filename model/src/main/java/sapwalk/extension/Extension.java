package sapwalk.extension;

import java.util.List;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.model.SetUp;
import sapwalk.params.Key;

/**
 * A modeller's own addition to the model, which {@code --extension FILE} or {@link Extensions} loads. It needs a
 * constructor without arguments.
 *
 * <p>Each model gets an instance of its own and uses it on one thread, so its fields need no locks. A model serves
 * many runs, so reset them in {@link sapwalk.model.Observer#runStarted}. Whatever can be varied belongs in a key: a result records
 * the keys and the checksum of the code, and nothing else.
 */
public interface Extension extends SetUp {
    /** Returns a name of letters and digits, such as {@code promotion}. */
    String name();

    /**
     * Returns the extension's keys, each called {@code name.something}, as {@link Key#number} and its kin make them.
     */
    default List<Key<?>> keys() {
        return List.of();
    }

    /** Adds rules, agents and observers, with the values of {@link SapModel#parameters()}. */
    @Override
    default void setUp(SapModel model) {}

    /**
     * Makes the extension's measures. This is called after {@link #setUp} for each model of a batch, and on one more
     * instance, which has no model and only writes the tables.
     */
    default List<Measure> measures(Ledger ledger) {
        return List.of();
    }
}
