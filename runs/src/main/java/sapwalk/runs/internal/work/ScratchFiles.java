package sapwalk.runs.internal.work;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Where workers keep what has not been collected yet: rows, and checkpoints of long runs. */
public final class ScratchFiles {
    private final @Nullable Path folder;
    private final List<Path> collected = new ArrayList<>();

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

    /** Only a range of one run can have a checkpoint. Call this and the next method on the thread that collects. */
    public void noteCollected(RunRange range) {
        if (range.count() == 1) {
            checkpoint(range.point(), range.from()).ifPresent(collected::add);
        }
    }

    /** Deletes the checkpoints of the collected runs. Call this once their sums are saved. */
    public void dropCollected() throws IOException {
        for (Path file : collected) {
            Files.deleteIfExists(file);
        }
        collected.clear();
    }
}
