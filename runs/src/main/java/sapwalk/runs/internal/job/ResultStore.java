package sapwalk.runs.internal.job;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import sapwalk.params.Parameters;
import sapwalk.results.internal.CsvWriter;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.EarlierResult;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.work.ScratchFiles;

/**
 * Where a computation puts its results: a {@link FolderStore}, from which it can resume, or a {@link MemoryStore}. The
 * methods that have a body here do what is right for memory.
 */
public abstract class ResultStore {
    private final Map<String, List<String>> headers = new HashMap<>();

    /** Returns the tables, for a result that has no sweep. */
    public final PointTables tables() {
        return tables(List.of(), List.of());
    }

    /** Returns the tables for one point's rows, which all start with the values of the swept keys. */
    public PointTables tables(List<String> sweptKeys, List<String> sweptValues) {
        return new PointTables(this, sweptKeys, sweptValues);
    }

    /** Returns the result folder, if there is one. */
    public Optional<Path> folder() {
        return Optional.empty();
    }

    /** Has a writer make a whole file at the path that it is given, and returns that. Such files lie side by side. */
    public Path write(ResultFile file, Consumer<Path> writer) {
        throw new UnsupportedOperationException(file.name() + " needs a result folder");
    }

    /** Saves the computation with its rows so far, if it is time to. Call this wherever it could resume. */
    public void saveIfDue() {}

    ScratchFiles scratch() {
        return ScratchFiles.temporary();
    }

    /** Returns the file in which a result with these parameters keeps its sums for {@code --extend}, if it does. */
    Optional<Draft> sums(Parameters parameters) {
        return Optional.empty();
    }

    /** Returns the finished result that this one builds on. */
    Optional<EarlierResult> earlier() {
        return Optional.empty();
    }

    /** Returns the end of a table, which is started if it is new. The store closes the stream. */
    final OutputStream append(String table, List<String> header) {
        List<String> known = headers.putIfAbsent(table, header);
        if (known == null) {
            start(table, header);
        } else if (!known.equals(header)) {
            throw new IllegalArgumentException("the table " + table + " had the columns " + known + ", and now has "
                    + header + ". Give it the same at every point.");
        }
        return end(table);
    }

    /** Sees to it that the table exists, with this header. */
    abstract void start(String table, List<String> header);

    abstract OutputStream end(String table);

    abstract long length(String table);

    /** Takes back all but the first bytes. */
    abstract void shorten(String table, long length);

    static void writeHeader(OutputStream out, List<String> header) {
        try (CsvWriter writer = new CsvWriter(out, List.of())) {
            writer.row(header.toArray());
        }
    }
}
