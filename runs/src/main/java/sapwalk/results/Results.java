package sapwalk.results;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.params.Parameters;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.Manifest;

/** A finished batch: its parameters, and its tables by their names without {@code .csv}, such as "summary". */
public final class Results {
    private final Parameters parameters;
    private final @Nullable Path folder;
    private final Map<String, byte[]> inMemory;

    private Results(Parameters parameters, @Nullable Path folder, Map<String, byte[]> inMemory) {
        this.parameters = parameters;
        this.folder = folder;
        this.inMemory = inMemory;
    }

    /** Opens the result folder of a finished batch. */
    public static Results read(Path folder) {
        if (!Manifest.read(folder).map(Manifest::complete).orElse(false)) {
            throw new BadInputException(folder + " holds no finished result. Run its command, or run it again.");
        }
        return new Results(Parameters.read(folder.resolve("params.yaml")), folder, Map.of());
    }

    /** Wraps tables that are held in memory, each as the bytes of its CSV file. */
    public static Results of(Parameters parameters, Map<String, byte[]> tables) {
        return new Results(parameters, null, Map.copyOf(tables));
    }

    public Parameters parameters() {
        return parameters;
    }

    public boolean has(String table) {
        return folder == null ? inMemory.containsKey(table) : Files.isRegularFile(folder.resolve(table + ".csv"));
    }

    /** Returns the one row of the summary, or in a sweep the first. */
    public Row summary() {
        return rows("summary").get(0);
    }

    public List<Row> rows(String table) {
        List<Row> rows = new ArrayList<>();
        forEachRow(table, rows::add);
        return rows;
    }

    /** Streams a table, for those too large to hold. */
    public void forEachRow(String table, Consumer<Row> action) {
        if (!has(table)) {
            throw new IllegalArgumentException("these results have no table '" + table + "'");
        }
        try (InputStream in = open(table)) {
            CsvReader.forEachRow(in, (columns, cells) -> action.accept(new Row(columns, cells)));
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(Path.of(String.valueOf(folder), table + ".csv"), unreadable);
        }
    }

    private InputStream open(String table) throws IOException {
        return folder == null
                ? new ByteArrayInputStream(requireNonNull(inMemory.get(table)))
                : Files.newInputStream(folder.resolve(table + ".csv"));
    }
}
