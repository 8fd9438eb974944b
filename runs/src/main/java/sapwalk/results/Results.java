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
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.Manifest;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.UnreadableTable;

/** A finished batch: its parameters, and its tables by their names without {@code .csv}, such as "summary". */
public final class Results {
    private final Parameters parameters;
    private final @Nullable Path folder;
    private final Map<String, byte[]> inMemory;

    /** Where the folder has moved with its input files: their paths now, by those that a sweep's rows have. */
    private final Map<String, String> moved;

    private Results(
            Parameters parameters, @Nullable Path folder, Map<String, byte[]> inMemory, Map<String, String> moved) {
        this.moved = moved;
        this.parameters = parameters;
        this.folder = folder;
        this.inMemory = inMemory;
    }

    /** Opens the result folder of a finished batch. */
    public static Results read(Path folder) {
        Manifest manifest = Manifest.read(folder)
                .filter(Manifest::complete)
                .orElseThrow(() ->
                        new BadInputException(folder + " holds no finished result. Run its command, or run it again."));
        Parameters parameters = Parameters.read(folder.resolve(ResultFile.PARAMETERS.name()));
        // An earlier sapwalk listed no files, and wrote paths that do not move.
        Map<String, String> moved = manifest.files().isEmpty()
                        || parameters.sweptKeys().isEmpty()
                ? Map.of()
                : Identity.moves(
                        manifest.identity().checksums().keySet(),
                        parameters.inputFiles().stream().map(Path::toString).toList());
        return new Results(parameters, folder, Map.of(), moved);
    }

    /** Wraps tables that are held in memory, each as the bytes of its CSV file. */
    public static Results of(Parameters parameters, Map<String, byte[]> tables) {
        return new Results(parameters, null, Map.copyOf(tables), Map.of());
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
            throw new UnreadableTable("these results have no table '" + table + "'");
        }
        try (InputStream in = open(table)) {
            CsvReader.forEachRow(in, (columns, cells) -> {
                for (int i = 0;
                        !moved.isEmpty()
                                && i
                                        < Math.min(
                                                cells.length,
                                                parameters.sweptKeys().size());
                        i++) {
                    cells[i] = moved.getOrDefault(cells[i], cells[i]);
                }
                action.accept(new Row(table, columns, cells));
            });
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
