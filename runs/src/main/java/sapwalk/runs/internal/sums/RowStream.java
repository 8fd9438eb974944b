package sapwalk.runs.internal.sums;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a table that grows with the runs, in constant memory. */
public final class RowStream {
    private final String table;
    private final String columns;
    private @Nullable RowBuffer buffer;

    RowStream(String table, String columns) {
        this.table = table;
        this.columns = columns;
    }

    public void row(Object... cells) {
        buffer().row(cells);
    }

    /** Sends the rows from now on to a new buffer, and returns that. */
    RowBuffer begin(Function<String, Path> fileByTable) {
        buffer = new RowBuffer(table, columns, () -> fileByTable.apply(table));
        return buffer;
    }

    RowBuffer buffer() {
        return requireNonNull(buffer);
    }
}
