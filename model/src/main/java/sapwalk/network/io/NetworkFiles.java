package sapwalk.network.io;

import java.nio.file.Path;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;

/**
 * Reads and writes network files. Nodes are numbered in the order of their ids, whole numbers first and by value, so
 * the order of a file's rows does not matter. Every fault is a {@link BadInputException}.
 */
public final class NetworkFiles {
    private NetworkFiles() {}

    /** Reads a file, whose format is recognised by its content. */
    public static LoadedNetwork read(Path file) {
        return read(Parameters.defaults().with(FileKeys.FILE.name(), file));
    }

    /** Reads the network that the {@link FileKeys} describe. No other key is applied. */
    public static LoadedNetwork read(Parameters parameters) {
        return NetworkReader.read(parameters);
    }

    /**
     * Writes GraphML if the name ends in {@code .graphml}, and otherwise {@code source,target,sign} rows. A further
     * {@code .gz} compresses it. The file appears whole or not at all, and replaces one of the same name.
     */
    public static void write(SignedNetwork network, Path file) {
        NetworkWriter.write(network, file);
    }
}
