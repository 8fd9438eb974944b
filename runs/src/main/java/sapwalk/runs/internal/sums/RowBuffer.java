package sapwalk.runs.internal.sums;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import sapwalk.results.internal.Draft;

/** Rows on their way to a table. A few stay in memory, and more go to a file. */
public final class RowBuffer extends OutputStream {
    private static final int MOST_IN_MEMORY = 1 << 18;

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Supplier<Path> place;
    private @Nullable Draft file;

    /** Asks for the place of its file when it needs one. */
    public RowBuffer(Supplier<Path> place) {
        this.place = place;
    }

    /** Returns a place for rows that have no result folder to wait in. */
    public static Path temporaryFile(String table) {
        try {
            return Files.createTempFile("sapwalk-" + table, ".part");
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in the temporary folder", failure);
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
        return file().force();
    }

    /** Goes on with the file of an earlier attempt, and tells whether that is as it was saved. */
    boolean takeUp(Draft.Mark saved) throws IOException {
        Draft earlier = new Draft(place.get(), saved);
        file = earlier.isIntact() ? earlier : null;
        return file != null;
    }
}
