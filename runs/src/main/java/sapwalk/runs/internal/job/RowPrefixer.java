package sapwalk.runs.internal.job;

import java.io.ByteArrayOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import sapwalk.results.internal.CsvWriter;

/** Puts the same cells before each row of some CSV text. */
final class RowPrefixer extends FilterOutputStream {
    private final byte[] prefix;
    private boolean inRow;
    private boolean inQuotes;

    RowPrefixer(OutputStream table, List<String> cells) {
        super(table);
        ByteArrayOutputStream row = new ByteArrayOutputStream();
        try (CsvWriter writer = new CsvWriter(row, cells)) {
            writer.row(0);
        }
        prefix = Arrays.copyOf(row.toByteArray(), row.size() - "0\n".length());
    }

    @Override
    public void write(int oneByte) throws IOException {
        write(new byte[] {(byte) oneByte}, 0, 1);
    }

    @Override
    public void write(byte[] text, int from, int count) throws IOException {
        int written = from;
        for (int i = from; i < from + count; i++) {
            if (!inRow) {
                out.write(text, written, i - written);
                out.write(prefix);
                written = i;
            }
            inQuotes ^= text[i] == '"';
            inRow = inQuotes || text[i] != '\n';
        }
        out.write(text, written, from + count - written);
    }
}
