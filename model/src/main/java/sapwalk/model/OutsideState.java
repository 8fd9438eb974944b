package sapwalk.model;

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
final class OutsideState {
    private final Map<String, Supplier<byte[]>> kept = new TreeMap<>();
    private final Map<String, byte[]> restored = new HashMap<>();

    /** Outside rules and agents. */
    private int changes;

    private int changesWhenSaved;

    void noteChange() {
        changes++;
    }

    boolean changesModel() {
        return changes > 0;
    }

    Optional<byte[]> keep(String name, Supplier<byte[]> state) {
        kept.put(name, state);
        return Optional.ofNullable(restored.remove(name));
    }

    /** A checkpoint holds no code, and without its rules the run would go on as another one. */
    void requireChangesRestored() {
        if (changes < changesWhenSaved) {
            throw new BadInputException("the checkpoint is of a model with " + changesWhenSaved
                    + " outside rules or agents. Open it with Checkpoints.read and the set-up that adds them.");
        }
    }

    void write(DataOutput out) throws IOException {
        out.writeInt(changes);
        out.writeInt(kept.size());
        for (Map.Entry<String, Supplier<byte[]>> entry : kept.entrySet()) {
            Binary.writeText(out, entry.getKey());
            Binary.writeBytes(out, entry.getValue().get());
        }
    }

    void read(DataInput in) throws IOException {
        changesWhenSaved = in.readInt();
        for (int left = in.readInt(); left > 0; left--) {
            String name = Binary.readText(in);
            byte[] state = Binary.readBytes(in);
            restored.put(name, state);
            // State that nobody claims is passed on to the next checkpoint.
            kept.put(name, () -> state);
        }
    }
}
