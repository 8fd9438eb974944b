package sapwalk.runs.internal.job;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.measures.Tables;
import sapwalk.results.internal.CsvWriter;
import sapwalk.runs.internal.sums.RowBuffer;
import sapwalk.table.internal.Table;

/** Adds the rows of one point to the tables of a store. Closing it writes the point's summary, if it has one. */
public final class PointTables implements Tables, AutoCloseable {
    private static final Pattern NAME = Pattern.compile("[\\w-]+");

    private final ResultStore store;
    private final List<String> sweptKeys;
    private final List<String> sweptValues;
    private final Map<String, CsvWriter> open = new HashMap<>();
    private final Map<String, Double> summary = new LinkedHashMap<>();
    private Map<String, Long> lengthsBefore = new HashMap<>();

    PointTables(ResultStore store, List<String> sweptKeys, List<String> sweptValues) {
        this.store = store;
        this.sweptKeys = sweptKeys;
        this.sweptValues = sweptValues;
    }

    @Override
    public Table open(String name, String columns) {
        if (!NAME.matcher(name).matches() || open.containsKey(name)) {
            throw new IllegalArgumentException(
                    "a table needs a name of its own, made of letters, digits, - and _, not '" + name + "'.");
        }
        int width = columns.split(",", -1).length;
        CsvWriter writer = new CsvWriter(end(name, columns), sweptValues);
        open.put(name, writer);
        return cells -> {
            if (cells.length != width) {
                throw new IllegalArgumentException(
                        "the table " + name + " has " + width + " columns, and was given " + cells.length + " cells.");
            }
            writer.row(cells);
        };
    }

    @Override
    public void summarise(String column, double value) {
        if (summary.put(column, value) != null) {
            throw new IllegalArgumentException("two measures give the summary a column " + column + ". Rename one.");
        }
    }

    /** Has the length of each table noted before the first row goes to it, and returns this. */
    PointTables notingLengthsIn(Map<String, Long> lengths) {
        lengthsBefore = lengths;
        return this;
    }

    void append(RowBuffer rows) {
        OutputStream table = end(rows.table(), rows.columns());
        try (InputStream in = rows.drain()) {
            in.transferTo(sweptValues.isEmpty() ? table : new RowPrefixer(table, sweptValues));
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the " + rows.table(), failure);
        }
    }

    private OutputStream end(String table, String columns) {
        List<String> header = Stream.concat(sweptKeys.stream(), Stream.of(columns.split(",", -1)))
                .toList();
        OutputStream end = store.append(table, header);
        lengthsBefore.putIfAbsent(table, store.length(table));
        return end;
    }

    @Override
    public void close() {
        if (!summary.isEmpty()) {
            open("summary", String.join(",", summary.keySet()))
                    .row(summary.values().toArray());
        }
        open.values().forEach(CsvWriter::close);
    }
}
