package sapwalk.results.internal;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import sapwalk.internal.FileErrors;

/** Streams a result table, giving each row's cells with the names of the columns. */
public final class CsvReader {
    private CsvReader() {}

    public static void forEachRow(Path file, BiConsumer<List<String>, String[]> action) {
        try (InputStream in = Files.newInputStream(file)) {
            forEachRow(in, action);
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    public static void forEachRow(InputStream in, BiConsumer<List<String>, String[]> action) throws IOException {
        try (CsvParser parser = new CsvFactory().createParser(in)) {
            List<String> columns = null;
            List<String> cells = new ArrayList<>();
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token.isScalarValue()) {
                    cells.add(parser.getText());
                } else if (token == JsonToken.END_ARRAY) {
                    if (columns == null) {
                        columns = List.copyOf(cells);
                    } else {
                        action.accept(columns, cells.toArray(String[]::new));
                    }
                    cells.clear();
                }
            }
        }
    }
}
