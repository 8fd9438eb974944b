package sapwalk.results.internal;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import sapwalk.internal.SpreadsheetText;

/** Writes rows of a result table. Closing it flushes its rows to the stream, which stays open. */
public final class CsvWriter implements AutoCloseable {
    private static final CsvFactory FACTORY = CsvFactory.builder()
            .enable(CsvGenerator.Feature.STRICT_CHECK_FOR_QUOTING)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();

    private final JsonGenerator csv;
    private final List<String> firstCells;

    /** Starts a writer that begins every row with the same cells, such as the swept values. */
    public CsvWriter(OutputStream out, List<String> firstCells) {
        this.firstCells = firstCells;
        try {
            csv = FACTORY.createGenerator(out);
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    /** Writes numbers as numbers, NaN as an empty cell, and all else as text that no spreadsheet evaluates. */
    public void row(Object... cells) {
        try {
            csv.writeStartArray();
            for (String cell : firstCells) {
                csv.writeString(text(cell));
            }
            for (Object cell : cells) {
                csv.writeString(text(cell));
            }
            csv.writeEndArray();
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    /** Writes cells that were read from a table, as they are. */
    public void copyRow(List<String> cells) {
        try {
            csv.writeArray(cells.toArray(String[]::new), 0, cells.size());
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    private static String text(Object cell) {
        if (!(cell instanceof Double number)) {
            return cell instanceof Number ? cell.toString() : SpreadsheetText.protect(cell.toString());
        }
        if (!Double.isFinite(number)) {
            return "";
        }
        // Jackson's shortest form is the same on every JDK; Double.toString changed in 19.
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString(number.longValue())
                : NumberOutput.toString(number.doubleValue(), true);
    }

    @Override
    public void close() {
        try {
            csv.close();
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    private static UncheckedIOException failed(IOException failure) {
        return new UncheckedIOException("cannot write a table", failure);
    }
}
