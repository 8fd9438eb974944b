package sapwalk.runs.internal.sums;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sapwalk.results.internal.CsvWriter;
import sapwalk.results.internal.Draft;

/** Takes the rows of a table that grows with the runs, in constant memory. */
public final class RowStream {
    private final String table;
    private final String columns;
    private final Supplier<Path> place;
    private Spool spool;
    private @Nullable CsvWriter writer;

    RowStream(String table, String columns, Function<String, Path> fileByTable) {
        this.table = table;
        this.columns = columns;
        place = () -> fileByTable.apply(table);
        spool = new Spool(place);
    }

    public void row(Object... cells) {
        if (writer == null) {
            writer = new CsvWriter(spool, List.of());
        }
        writer.row(cells);
    }

    Tally.Rows take() {
        Tally.Rows rows = new Tally.Rows(table, columns, flushed());
        spool = new Spool(place);
        return rows;
    }

    Draft.Mark save() throws IOException {
        return flushed().save();
    }

    boolean takeUp(Draft.Mark saved) throws IOException {
        return spool.takeUp(saved);
    }

    private Spool flushed() {
        if (writer != null) {
            writer.close();
            writer = null;
        }
        return spool;
    }
}
