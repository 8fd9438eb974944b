package sapwalk.runs.internal.sums;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sapwalk.results.internal.CsvWriter;
import sapwalk.results.internal.Draft;

/**
 * Rows on their way to a table, as CSV without the header and the swept values. A few stay in memory, and more go to a
 * file.
 */
public final class RowBuffer extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 18;

    private final String table;
    private final String columns;
    private final Supplier<Path> place;
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private @Nullable CsvWriter writer;
    private @Nullable Draft file;

    /** Asks for the place of its file only when it needs one. */
    public RowBuffer(String table, String columns, Supplier<Path> place) {
        this.table = table;
        this.columns = columns;
        this.place = place;
    }

    public String table() {
        return table;
    }

    public String columns() {
        return columns;
    }

    void row(Object... cells) {
        if (writer == null) {
            writer = new CsvWriter(this, List.of());
        }
        writer.row(cells);
    }

    /** Passes on the rows that the CSV writer still holds. */
    public void endRows() {
        if (writer != null) {
            writer.close();
            writer = null;
        }
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte});
    }

    @Override
    public void write(byte[] more, int from, int count) throws IOException {
        (file == null && bytes.size() + count <= MOST_IN_MEMORY ? bytes : file()).write(more, from, count);
    }

    private Draft file() throws IOException {
        if (file == null) {
            file = new Draft(place.get(), Draft.Mark.START);
            bytes.writeTo(file);
            bytes.reset();
        }
        return file;
    }

    /** Returns all that was written, once. Closing the stream deletes the file. */
    public InputStream drain() throws IOException {
        if (file == null) {
            return new ByteArrayInputStream(bytes.toByteArray());
        }
        file.close();
        return Files.newInputStream(file.file(), StandardOpenOption.DELETE_ON_CLOSE);
    }

    /** Puts all that was written on the disk, and returns how far that is. */
    Draft.Mark save() throws IOException {
        endRows();
        return file().force();
    }

    /** Goes on with the file of an earlier attempt, and tells whether that is as it was saved. */
    boolean restore(Draft.Mark saved) throws IOException {
        Draft earlier = new Draft(place.get(), saved);
        file = earlier.isIntact() ? earlier : null;
        return file != null;
    }
}
