package sapwalk.runs.internal.job;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.CsvWriter;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.KeptSums;
import sapwalk.results.internal.ResultFolder;

/**
 * The folder {@code progress/} of an unfinished study: the tables so far as {@code *.part}, and a state file with their
 * lengths and checksums and the sums behind the next rows. The state file is replaced atomically, after the tables are
 * on disk, so what is found on resuming is always one consistent moment.
 */
final class SavedProgress extends TableStore implements AutoCloseable {
    static final int VERSION = 3;
    private static final int MAGIC = 0x53415050;

    /** What was last given to {@link #save}, and the version of its format. */
    record State(DataInput sums, int version) {}

    private final ResultFolder results;
    private final Path folder;
    private final Path stateFile;

    /** By the names that they are to have. */
    private final Map<String, Draft> drafts = new TreeMap<>();

    /** Drafts that the saved state may still name, though others have taken their place. */
    private final List<Path> superseded = new ArrayList<>();

    SavedProgress(ResultFolder results) {
        this.results = results;
        folder = results.path().resolve(ResultFolder.PROGRESS);
        stateFile = folder.resolve("state.bin");
    }

    /** Damaged progress is refused or, with {@code remake}, dropped. */
    Optional<State> load(boolean remake) throws IOException {
        Files.createDirectories(folder);
        if (!Files.exists(stateFile)) {
            return Optional.empty();
        }
        Optional<State> state = readState();
        Path damaged = state.isEmpty() ? stateFile : readDrafts(state.get()).orElse(null);
        if (damaged == null) {
            return state;
        }
        if (!remake) {
            throw new BadInputException("the saved progress is damaged: " + damaged
                    + " is not as it was written. Add --remake to start again, or delete " + folder + ".");
        }
        LogManager.getLogger(SavedProgress.class).warn("{} is damaged, so the work starts again.", damaged);
        drafts.clear();
        Files.delete(stateFile);
        return Optional.empty();
    }

    private Optional<State> readState() throws IOException {
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(stateFile));
        if (file.remaining() < 2 * Integer.BYTES + Long.BYTES || file.getInt() != MAGIC) {
            return Optional.empty();
        }
        int version = file.getInt();
        if (version > VERSION) {
            throw new BadInputException(stateFile + " has format version " + version + ", and this sapwalk reads up to "
                    + VERSION + ". Resume it with a newer sapwalk.");
        }
        long checksum = file.getLong();
        byte[] state = Arrays.copyOfRange(file.array(), file.position(), file.limit());
        return version > 0 && checksum == Binary.checksum(state)
                ? Optional.of(new State(Binary.from(state), version))
                : Optional.empty();
    }

    /** Returns the first that is damaged. */
    private Optional<Path> readDrafts(State state) throws IOException {
        DataInput in = state.sums();
        for (int left = in.readInt(); left > 0; left--) {
            String key = Binary.readText(in);
            String name = state.version() > 2 ? key : key + ".csv";
            Draft.Mark mark =
                    state.version() > 2 ? Draft.Mark.read(in) : new Draft.Mark(in.readLong(), Draft.Mark.UNCHECKED);
            Path file = folder.resolve(state.version() > 1 ? Binary.readText(in) : key + ".part");
            // A kill may have come while the drafts were being published.
            boolean published = !Files.exists(file) && results.earlier().isEmpty();
            Draft draft = new Draft(published ? results.path().resolve(name) : file, mark);
            if (!draft.isIntact()) {
                return Optional.of(file);
            }
            drafts.put(name, draft);
        }
        return Optional.empty();
    }

    @Override
    void start(String table, List<String> header) {
        String name = table + ".csv";
        if (!drafts.containsKey(name)) {
            results.requireFree(name);
            drafts.put(name, new Draft(folder.resolve(table + ".part"), Draft.Mark.START));
            writeHeader(end(table), header);
            return;
        }
        replace(table, (saved, other) -> withHeader(saved, header, other));
    }

    /** An earlier version may have begun the draft with fewer columns. Its rows are then copied, with the new ones empty. */
    private static Draft withHeader(Draft saved, List<String> header, Path other) throws IOException {
        saved.force();
        ByteArrayOutputStream expected = new ByteArrayOutputStream();
        writeHeader(expected, header);
        try (InputStream in = Files.newInputStream(saved.file())) {
            if (Arrays.equals(in.readNBytes(expected.size()), expected.toByteArray())) {
                return saved;
            }
        }
        Draft wider = new Draft(other, Draft.Mark.START);
        expected.writeTo(wider);
        try (CsvWriter copy = new CsvWriter(wider, List.of())) {
            CsvReader.forEachRow(
                    saved.file(),
                    (columns, cells) -> copy.copyRow(header.stream()
                            .map(column -> columns.contains(column) ? cells[columns.indexOf(column)] : "")
                            .toList()));
        }
        saved.close();
        return wider;
    }

    @Override
    void shorten(String table, long length) {
        replace(table, (saved, other) -> saved.shortened(length, other));
    }

    private interface Replacement {
        Draft of(Draft saved, Path other) throws IOException;
    }

    private void replace(String table, Replacement replacement) {
        Draft saved = end(table);
        Path other = IntStream.iterate(2, number -> number + 1)
                .mapToObj(number -> folder.resolve(table + "." + number + ".part"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
        try {
            Draft next = replacement.of(saved, other);
            drafts.put(table + ".csv", next);
            if (!next.file().equals(saved.file())) {
                superseded.add(saved.file());
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + other, failure);
        }
    }

    @Override
    Draft end(String table) {
        return requireNonNull(drafts.get(table + ".csv"));
    }

    @Override
    long length(String table) {
        return end(table).mark().length();
    }

    /** Returns the draft of the kept sums, which begins with this header. */
    Draft sums(Binary.Source header) {
        return drafts.computeIfAbsent(KeptSums.FILE, name -> {
            Draft sums = new Draft(folder.resolve(name + ".part"), Draft.Mark.START);
            try {
                sums.write(Binary.toBytes(header));
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot write " + sums.file(), failure);
            }
            return sums;
        });
    }

    void save(Binary.Source sums) throws IOException {
        for (Draft draft : drafts.values()) {
            draft.force();
        }
        byte[] state = Binary.toBytes(out -> {
            Binary.writeMap(out, drafts, (draft, to) -> {
                draft.mark().write(to);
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
        while (!superseded.isEmpty()) {
            Files.deleteIfExists(superseded.remove(0));
        }
    }

    /** Gives the finished and saved drafts their names, and returns their marks. After a kill it can be done again. */
    Map<String, Optional<Draft.Mark>> publish(List<String> otherFiles) throws IOException {
        close();
        Map<String, Optional<Draft.Mark>> marks = new TreeMap<>();
        Stream.concat(drafts.keySet().stream(), otherFiles.stream()).forEach(name -> marks.put(name, Optional.empty()));
        results.makeWayFor(marks.keySet());
        for (Map.Entry<String, Draft> draft : drafts.entrySet()) {
            Files.move(draft.getValue().file(), results.path().resolve(draft.getKey()), StandardCopyOption.ATOMIC_MOVE);
            marks.put(draft.getKey(), Optional.of(draft.getValue().mark()));
        }
        return marks;
    }

    @Override
    public void close() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.close();
        }
    }
}
