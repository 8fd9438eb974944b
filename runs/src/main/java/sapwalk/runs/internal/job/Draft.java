package sapwalk.runs.internal.job;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.results.internal.CsvWriter;

/** A table of saved progress. Rows that were written after the last save are cut off when it is opened. */
final class Draft implements AutoCloseable {
    private final Path file;
    private long length;
    private @Nullable FileChannel channel;

    Draft(Path file, long length) {
        this.file = file;
        this.length = length;
    }

    Path file() {
        return file;
    }

    /** Returns the bytes that were on disk at the last {@link #force}. */
    long length() {
        return length;
    }

    OutputStream end() throws IOException {
        if (channel == null) {
            channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            channel.truncate(length).position(length);
        }
        return Channels.newOutputStream(channel);
    }

    void force() throws IOException {
        if (channel != null) {
            channel.force(false);
            length = channel.position();
        }
    }

    /**
     * Returns this draft if it has the header. Otherwise an earlier version began it, and its rows are copied to
     * another file, with the new columns empty. This one stays whole until the saved state names the other.
     */
    Draft withHeader(List<String> header, Path other) throws IOException {
        end().flush();
        try (CsvParser rows = new CsvFactory().createParser(file.toFile())) {
            List<String> stored = nextRow(rows);
            if (stored.equals(header)) {
                return this;
            }
            Draft wider = new Draft(other, 0);
            int[] places = header.stream().mapToInt(stored::indexOf).toArray();
            try (CsvWriter copy = new CsvWriter(wider.end(), List.of())) {
                copy.row(header.toArray());
                for (List<String> row = nextRow(rows); !row.isEmpty(); row = nextRow(rows)) {
                    List<String> cells = row;
                    copy.copyRow(Arrays.stream(places)
                            .mapToObj(place -> place < 0 ? "" : cells.get(place))
                            .toList());
                }
            }
            close();
            return wider;
        }
    }

    private static List<String> nextRow(CsvParser rows) throws IOException {
        List<String> cells = new ArrayList<>();
        for (JsonToken token = rows.nextToken();
                token != null && token != JsonToken.END_ARRAY;
                token = rows.nextToken()) {
            if (token.isScalarValue()) {
                cells.add(rows.getText());
            }
        }
        return cells;
    }

    @Override
    public void close() throws IOException {
        if (channel != null) {
            channel.close();
            channel = null;
        }
    }
}
