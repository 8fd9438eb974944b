package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;

/**
 * The folder {@code progress/} of an unfinished batch: the tables so far as {@code *.part}, and a state file with their
 * lengths and the sums behind the next rows. The state file is replaced atomically, after the tables are on disk. Rows
 * written after it are cut off on resuming, so what is found is always one consistent moment.
 */
final class SavedProgress implements TableStore, AutoCloseable {
    private static final int MAGIC = 0x53415050;
    private static final int VERSION = 1;

    private final Path results;
    private final Path folder;
    private final Path stateFile;
    private final Map<String, Long> lengths = new TreeMap<>();
    private final Map<String, FileChannel> open = new HashMap<>();

    SavedProgress(Path results) {
        this.results = results;
        folder = results.resolve("progress");
        stateFile = folder.resolve("state.bin");
    }

    /** Returns what was last given to {@link #save}, if anything was. */
    Optional<DataInput> load() throws IOException {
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
            Path rows = Files.exists(draft(table)) ? draft(table) : published(table);
            if (!Files.exists(rows) || Files.size(rows) < length) {
                throw damaged();
            }
            lengths.put(table, length);
        }
        return Optional.of(in);
    }

    @Override
    public boolean has(String table) {
        return lengths.containsKey(table);
    }

    @Override
    public OutputStream append(String table) {
        try {
            FileChannel channel = open.get(table);
            if (channel == null) {
                channel = FileChannel.open(draft(table), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                open.put(table, channel);
                long kept = lengths.computeIfAbsent(table, name -> 0L);
                channel.truncate(kept).position(kept);
            }
            return Channels.newOutputStream(channel);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + draft(table), failure);
        }
    }

    void save(Binary.Source sums) {
        try {
            for (Map.Entry<String, FileChannel> table : open.entrySet()) {
                table.getValue().force(false);
                lengths.put(table.getKey(), table.getValue().position());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the tables in " + folder, failure);
        }
        byte[] state = Binary.toBytes(out -> {
            out.writeInt(lengths.size());
            for (Map.Entry<String, Long> table : lengths.entrySet()) {
                Binary.writeText(out, table.getKey());
                out.writeLong(table.getValue());
            }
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
        for (String table : lengths.keySet()) {
            if (Files.exists(draft(table))) {
                Files.move(draft(table), published(table), StandardCopyOption.ATOMIC_MOVE);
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
        for (FileChannel channel : open.values()) {
            channel.close();
        }
        open.clear();
    }

    private Path draft(String table) {
        return folder.resolve(table + ".part");
    }

    private Path published(String table) {
        return results.resolve(table + ".csv");
    }

    private BadInputException damaged() {
        return new BadInputException("the saved progress is damaged. Delete " + folder + " to start again.");
    }
}
