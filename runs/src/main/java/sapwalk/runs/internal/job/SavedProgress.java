package sapwalk.runs.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;
import sapwalk.results.internal.ResultFolder;

/**
 * The folder {@code progress/} of an unfinished study: the tables so far as {@code *.part}, and a state file with their
 * lengths and the sums behind the next rows. The state file is replaced atomically, after the tables are on disk, so
 * what is found on resuming is always one consistent moment.
 */
final class SavedProgress extends TableStore implements AutoCloseable {
    static final int VERSION = 2;

    private static final int MAGIC = 0x53415050;

    /** What was last given to {@link #save}, and the version of its format. */
    record State(DataInput sums, int version) {}

    private final Path results;
    private final Path folder;
    private final Path stateFile;
    private final Map<String, Draft> drafts = new TreeMap<>();

    SavedProgress(Path results) {
        this.results = results;
        folder = results.resolve("progress");
        stateFile = folder.resolve("state.bin");
    }

    Optional<State> load() throws IOException {
        Files.createDirectories(folder);
        if (!Files.exists(stateFile)) {
            return Optional.empty();
        }
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(stateFile));
        if (file.remaining() < 2 * Integer.BYTES + Long.BYTES || file.getInt() != MAGIC) {
            throw damaged();
        }
        int version = file.getInt();
        if (version > VERSION) {
            throw new BadInputException(stateFile + " has format version " + version + ", and this sapwalk reads up to "
                    + VERSION + ". Resume it with a newer sapwalk.");
        }
        long checksum = file.getLong();
        byte[] state = Arrays.copyOfRange(file.array(), file.position(), file.limit());
        if (checksum != Binary.checksum(state)) {
            throw damaged();
        }
        DataInput in = Binary.from(state);
        for (int left = in.readInt(); left > 0; left--) {
            String table = Binary.readText(in);
            long length = in.readLong();
            Draft draft = new Draft(folder.resolve(version > 1 ? Binary.readText(in) : table + ".part"), length);
            Path rows = Files.exists(draft.file()) ? draft.file() : published(table);
            if (!Files.exists(rows) || Files.size(rows) < length) {
                throw damaged();
            }
            drafts.put(table, draft);
        }
        return Optional.of(new State(in, version));
    }

    @Override
    void start(String table, List<String> header) {
        Draft saved = drafts.get(table);
        if (saved == null) {
            ResultFolder.requireFree(published(table));
            drafts.put(table, new Draft(folder.resolve(table + ".part"), 0));
            writeHeader(end(table), header);
            return;
        }
        try {
            drafts.put(
                    table,
                    saved.withHeader(
                            header, folder.resolve("new-" + saved.file().getFileName())));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + saved.file(), failure);
        }
    }

    @Override
    OutputStream end(String table) {
        Draft draft = requireNonNull(drafts.get(table));
        try {
            return draft.end();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + draft.file(), failure);
        }
    }

    void save(Binary.Source sums) {
        try {
            for (Draft draft : drafts.values()) {
                draft.force();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the tables in " + folder, failure);
        }
        byte[] state = Binary.toBytes(out -> {
            Binary.writeMap(out, drafts, (draft, to) -> {
                to.writeLong(draft.length());
                Binary.writeText(to, String.valueOf(draft.file().getFileName()));
            });
            sums.writeTo(out);
        });
        AtomicFiles.write(stateFile, file -> {
            DataOutput out = new DataOutputStream(file);
            out.writeInt(MAGIC);
            out.writeInt(VERSION);
            out.writeLong(Binary.checksum(state));
            out.write(state);
        });
    }

    /** Gives the finished and saved tables their names. If this is interrupted, it can be called again. */
    void publish() throws IOException {
        close();
        for (Map.Entry<String, Draft> table : drafts.entrySet()) {
            if (Files.exists(table.getValue().file())) {
                Files.move(table.getValue().file(), published(table.getKey()), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    void delete() throws IOException {
        if (Files.isDirectory(folder)) {
            try (Stream<Path> files = Files.list(folder)) {
                for (Path file : files.toList()) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
        }
    }

    @Override
    public void close() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.close();
        }
    }

    private Path published(String table) {
        return results.resolve(table + ".csv");
    }

    private BadInputException damaged() {
        return new BadInputException("the saved progress is damaged. Delete " + folder + " to start again.");
    }
}
