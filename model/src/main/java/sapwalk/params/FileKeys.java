package sapwalk.params;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Which file a network is read from, and how. */
public final class FileKeys {
    /** What becomes of a pair that the file gives both signs. */
    public enum Conflicts {
        /** Each row counts +1 or -1, the sum's sign decides, and a tie makes no link. */
        SUM,
        POSITIVE,
        NEGATIVE,
        DROP,
        FIRST,
        LAST
    }

    public static final Key<Optional<Path>> FILE =
            Key.optional("network.file", Domain.file(), "Read the network from this file instead of generating it.");

    public static final Key<Conflicts> CONFLICTS = new Key<>(
            "network.conflicts",
            Domain.choice(Conflicts.class),
            Conflicts.SUM,
            "What becomes of a pair that the file gives both signs.");

    static final List<Key<?>> ALL = List.of(FILE, CONFLICTS);

    private FileKeys() {}

    static boolean namesFile(Parameters parameters) {
        return parameters.get(FILE).isPresent();
    }
}
