package sapwalk.runs.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/** Where workers keep what has not been collected yet: rows, and checkpoints of long runs. Thread-safe. */
public final class ScratchFiles {
    private final @Nullable Path folder;
    private final Set<Path> checkpoints = ConcurrentHashMap.newKeySet();
    private final Queue<Path> collected = new ConcurrentLinkedQueue<>();

    private ScratchFiles(@Nullable Path folder) {
        this.folder = folder;
    }

    /** Returns one for work that cannot resume. */
    public static ScratchFiles temporary() {
        return new ScratchFiles(null);
    }

    public static ScratchFiles in(Path folder) {
        return new ScratchFiles(folder);
    }

    /** Returns the file for a table's rows, from a point's run with this number on. */
    public Path rows(String table, int point, long run) {
        return folder == null ? temporaryFile(table) : folder.resolve(table + "-" + point + "-" + run + ".rows");
    }

    private static Path temporaryFile(String table) {
        try {
            return Files.createTempFile("sapwalk-" + table, ".part");
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in the temporary folder", failure);
        }
    }

    /** Returns the file of a run's checkpoint, if there are any here. */
    Optional<Path> checkpoint(int point, long run) {
        return Optional.ofNullable(folder).map(in -> in.resolve("run-" + point + "-" + run + ".bin"));
    }

    void noteCheckpoint(Path file) {
        checkpoints.add(file);
    }

    public void noteCollected(RunRange range) {
        if (!checkpoints.isEmpty()) {
            checkpoint(range.point(), range.to() - 1)
                    .filter(checkpoints::remove)
                    .ifPresent(collected::add);
        }
    }

    /** Call this once all that was collected is saved. */
    public void dropCollected() throws IOException {
        for (Path file = collected.poll(); file != null; file = collected.poll()) {
            Files.deleteIfExists(file);
        }
    }
}
