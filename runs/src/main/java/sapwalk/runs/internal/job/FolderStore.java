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
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.internal.AtomicFiles;
import sapwalk.internal.Binary;
import sapwalk.params.Parameters;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.CsvWriter;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.KeptSums;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.work.SaveTimer;
import sapwalk.runs.internal.work.ScratchFiles;

/**
 * A result that grows in the folder {@code progress/}: its files so far as drafts, and a state file with their lengths
 * and checksums and the computation's own state. The state file is replaced atomically, after the drafts are on disk, so
 * what is found on resuming is always one consistent moment.
 */
final class FolderStore extends ResultStore implements AutoCloseable {
    static final int VERSION = 4;
    private static final int MAGIC = 0x53415050;

    /** The content of the state file, and the version of its format. */
    private record State(DataInput content, int version) {}

    private final ResultFolder results;
    private final Identity identity;
    private final Computation computation;
    private final Path progress;
    private final Path stateFile;
    private final ScratchFiles scratch;
    private final Map<String, String> formerPaths;
    private final SaveTimer timer = new SaveTimer(Duration.ofSeconds(1));
    private final long began = System.nanoTime();
    private double earlierSeconds;

    /** By the names that they are to have. */
    private final Map<String, Draft> drafts = new TreeMap<>();

    /** Drafts that the saved state may still name, though others have taken their place. */
    private final List<Path> superseded = new ArrayList<>();

    FolderStore(ResultFolder results, Identity identity, Computation computation) {
        this.results = results;
        this.identity = identity;
        this.computation = computation;
        progress = results.progress().path();
        stateFile = results.progress().stateFile();
        scratch = ScratchFiles.in(progress);
        formerPaths = results.formerPaths();
    }

    /** Restores the drafts and the computation, if any were saved. Damaged progress is refused or, to remake, dropped. */
    void resume(boolean remake) throws IOException {
        Files.createDirectories(progress);
        if (!Files.exists(stateFile)) {
            return;
        }
        Optional<State> state = readState();
        Path damaged = state.isEmpty() ? stateFile : readDrafts(state.get()).orElse(null);
        if (damaged == null) {
            earlierSeconds = state.get().content().readDouble();
            computation.read(state.get().content(), state.get().version());
            return;
        }
        if (!remake) {
            throw new BadInputException("the saved progress is damaged: " + damaged
                    + " is not as it was written. Add --remake to start again, or delete " + progress + ".");
        }
        LogManager.getLogger(FolderStore.class).warn("{} is damaged, so the work starts again.", damaged);
        drafts.clear();
        Files.delete(stateFile);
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

    /** Returns the first draft that is damaged. */
    private Optional<Path> readDrafts(State state) throws IOException {
        DataInput in = state.content();
        for (int left = in.readInt(); left > 0; left--) {
            String key = Binary.readText(in);
            String name = state.version() > 2 ? key : key + ".csv";
            Draft.Mark mark =
                    state.version() > 2 ? Draft.Mark.read(in) : new Draft.Mark(in.readLong(), Draft.Mark.UNCHECKED);
            Path file = progress.resolve(state.version() > 1 ? Binary.readText(in) : key + ".part");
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

            drafts.put(name, new Draft(progress.resolve(table + ".part"), Draft.Mark.START));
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
                .mapToObj(number -> progress.resolve(table + "." + number + ".part"))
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

    @Override
    public PointTables tables(List<String> sweptKeys, List<String> sweptValues) {
        // A swept file that has moved keeps the path that the earlier rows have.
        return super.tables(
                sweptKeys,
                sweptValues.stream()
                        .map(value -> formerPaths.getOrDefault(value, value))
                        .toList());
    }

    @Override
    public Optional<Path> folder() {
        return Optional.of(results.path());
    }

    @Override
    public Path write(ResultFile file, Consumer<Path> writer) {
        Path draft = results.progress().wholeFiles().resolve(file.name());
        try {
            Files.createDirectories(results.progress().wholeFiles());
            writer.accept(draft);
            drafts.put(file.name(), Draft.of(draft));
            return draft;
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write " + draft, failure);
        }
    }

    @Override
    ScratchFiles scratch() {
        return scratch;
    }

    @Override
    Optional<EarlierResult> earlier() {
        return results.earlier();
    }

    @Override
    Optional<Draft> sums(Parameters parameters) {
        return Optional.of(drafts.computeIfAbsent(KeptSums.FILE, name -> {
            Draft sums = new Draft(progress.resolve(name + ".part"), Draft.Mark.START);
            try {
                sums.write(Binary.toBytes(
                        out -> KeptSums.writeHeader(out, Identity.portable(parameters, identity.checksums()))));
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot write " + sums.file(), failure);
            }
            return sums;
        }));
    }

    @Override
    public void saveIfDue() {
        timer.ifDue(() -> {
            try {
                save();
            } catch (IOException failure) {
                throw new UncheckedIOException("cannot write in " + progress, failure);
            }
        });
    }

    void save() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.force();
        }
        byte[] ofComputation = Binary.toBytes(computation::write);
        if (ofComputation.length == 0) {
            return;
        }
        byte[] state = Binary.toBytes(out -> {
            Binary.writeMap(out, drafts, (draft, to) -> {
                draft.mark().write(to);
                Binary.writeText(to, progress.relativize(draft.file()).toString());
            });
            out.writeDouble(seconds());
            out.write(ofComputation);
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
        scratch.dropCollected();
    }

    private double seconds() {
        return earlierSeconds + (System.nanoTime() - began) / 1e9;
    }

    /** Moves the finished and saved drafts into the result folder. */
    void publish(int threads) throws IOException {
        close();
        Draft failed = drafts.get(BatchTables.FAILED_POINTS.name());
        results.publish(drafts, failed == null ? Map.of() : FailedPoints.read(failed.file()), threads, seconds());
    }

    @Override
    public void close() throws IOException {
        for (Draft draft : drafts.values()) {
            draft.close();
        }
    }
}
