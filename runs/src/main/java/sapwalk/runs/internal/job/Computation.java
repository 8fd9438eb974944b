package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Parameters;

/** The part of an {@link Analysis} that takes time. One that writes no state starts afresh after a kill. */
public interface Computation {
    /** Does whatever is left to do, and writes the tables to the context's store. */
    void run(Context context);

    /** Returns the scenario that it simulates, if there is just one. Its size is final only after the run. */
    default @Nullable Parameters parameters() {
        return null;
    }

    /** Writes the state from which it could go on. The store asks for it in {@link ResultStore#saveIfDue}. */
    default void write(DataOutput out) throws IOException {}

    /** Restores the state that was written, in this version of the format of saved progress. */
    default void read(DataInput in, int version) throws IOException {}
}
