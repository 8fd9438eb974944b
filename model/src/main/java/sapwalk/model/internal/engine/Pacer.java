package sapwalk.model.internal.engine;

import java.io.DataInput;
import java.util.Optional;
import sapwalk.internal.Binary;

/** An observer that is given a moment now and then during {@code simulate}: to show a long run, save it or stop it. */
public interface Pacer {
    /**
     * Called between two ticks or two walks, every few thousand turns.
     *
     * @param usersGone those of the run who have left
     * @param state writes what it takes to go on from here, if the model has no outside code
     */
    void pause(long run, int usersGone, Binary.Source state);

    /** Returns, once, a state for the next run to go on from. The model must be like the one that wrote it. */
    Optional<DataInput> takeSavedRun();
}
