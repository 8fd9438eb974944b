package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import sapwalk.params.Parameters;

/** What a command wants to find out by simulating. A {@link Job} gives it threads, progress, saving and a folder. */
public interface Study {
    Parameters parameters();

    /** Does whatever is left to do, and writes the tables. */
    void carryOut(Desk desk);

    /** Returns the files that it writes into the result folder by itself. */
    default List<String> otherFiles() {
        return List.of();
    }

    /** Writes what it would take to go on from the last {@link Desk#reached}. */
    void write(DataOutput out) throws IOException;

    /** Takes up what was written, in this version of the format of saved progress. */
    void read(DataInput in, int version) throws IOException;
}
