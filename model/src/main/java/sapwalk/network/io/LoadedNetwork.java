package sapwalk.network.io;

import java.util.List;
import sapwalk.network.SignedNetwork;

/** A network that was read from a file, with what the reader has to say about it. */
public final class LoadedNetwork {
    private final SignedNetwork network;
    private final List<String> notes;
    private final List<String> warnings;

    LoadedNetwork(SignedNetwork network, List<String> notes, List<String> warnings) {
        this.network = network;
        this.notes = List.copyOf(notes);
        this.warnings = List.copyOf(warnings);
    }

    public SignedNetwork network() {
        return network;
    }

    /** Returns short sentences on how the file was read, and on the rows that were dropped or merged. */
    public List<String> notes() {
        return notes;
    }

    /** Returns the reasons to doubt that the file was read as it was meant, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }
}
