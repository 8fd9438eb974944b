package sapwalk.model.internal.saved;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;

/** What outside code has added to a model, as far as a checkpoint has to know. */
public final class OutsideState {
    private final Map<String, Supplier<byte[]>> kept = new TreeMap<>();
    private final Map<String, byte[]> restored = new HashMap<>();

    /** Outside rules and agents. */
    private int changes;

    private int changesWhenSaved;

    public void noteChange() {
        changes++;
    }

    public boolean changesModel() {
        return changes > 0;
    }

    public Optional<byte[]> keep(String name, Supplier<byte[]> state) {
        kept.put(name, state);
        return Optional.ofNullable(restored.remove(name));
    }

    /** A checkpoint holds no code, and without its rules the run would go on as another one. */
    public void requireChangesRestored() {
        if (changes < changesWhenSaved) {
            throw new BadInputException("the checkpoint is of a model with " + changesWhenSaved
                    + " outside rules or agents. Open it with Checkpoints.read and the set-up that adds them.");
        }
    }

    public void write(DataOutput out) throws IOException {
        out.writeInt(changes);
        Binary.writeMap(out, kept, (state, to) -> Binary.writeBytes(to, state.get()));
    }

    public void read(DataInput in) throws IOException {
        changesWhenSaved = in.readInt();
        restored.putAll(Binary.readMap(in, Binary::readBytes));
        // State that nobody claims is passed on to the next checkpoint.
        restored.forEach((name, state) -> kept.put(name, () -> state));
    }
}
