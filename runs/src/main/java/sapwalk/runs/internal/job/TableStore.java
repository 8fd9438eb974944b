package sapwalk.runs.internal.job;

import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sapwalk.results.internal.CsvWriter;

/** Holds tables while rows are added to them. */
abstract class TableStore {
    private final Map<String, List<String>> headers = new HashMap<>();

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
