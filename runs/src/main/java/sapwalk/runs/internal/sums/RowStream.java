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
    private RowBuffer buffer;
    private @Nullable CsvWriter writer;

    RowStream(String table, String columns, Function<String, Path> fileByTable) {
        this.table = table;
        this.columns = columns;
        place = () -> fileByTable.apply(table);
        buffer = new RowBuffer(place);
    }

    public void row(Object... cells) {
        if (writer == null) {
            writer = new CsvWriter(buffer, List.of());
        }
        writer.row(cells);
    }

    PartialSums.Rows take() {
        PartialSums.Rows rows = new PartialSums.Rows(table, columns, flushed());
        buffer = new RowBuffer(place);
        return rows;
    }

    Draft.Mark save() throws IOException {
        return flushed().save();
    }

    boolean takeUp(Draft.Mark saved) throws IOException {
        return buffer.takeUp(saved);
    }

    private RowBuffer flushed() {
        if (writer != null) {
            writer.close();
            writer = null;
        }
        return buffer;
    }
}
