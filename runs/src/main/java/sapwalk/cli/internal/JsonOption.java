package sapwalk.cli.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;
import sapwalk.internal.SpreadsheetText;
import sapwalk.report.internal.page.Page;
import sapwalk.results.internal.CsvReader;
import sapwalk.table.internal.text.Remarks;

/** {@code --json}: the summary of any result folder for scripts, which is its small tables as rows of named cells. */
final class JsonOption {
    private static final int VERSION = 1;

    /** Their cells stay text though they look like numbers, as a product's id may. */
    private static final Set<String> NAMES =
            Set.of("node", "label", "category", "segment", "source", "target", "source_label", "target_label");

    /** The one table that has a row for each product. The summary is of those with a verdict. */
    private static final String CHANGES = "changes";

    private static final Pattern LITERAL =
            Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null");

    @Option(names = "--json", description = "Print the summary as JSON, for scripts.")
    private boolean given;

    boolean isGiven() {
        return given;
    }

    /** Prints those of the tables that the folder has, a row at a time. */
    void print(Path folder, List<String> tables, Remarks remarks, PrintWriter out) {
        Path whole = folder.toAbsolutePath().normalize();
        Path report = whole.resolve(Page.FILE);
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out).useDefaultPrettyPrinter()) {
            json.writeStartObject();
            json.writeNumberField("version", VERSION);
            json.writeStringField("folder", whole.toString());
            json.writeStringField("report", Files.exists(report) ? report.toString() : null);
            writeTexts(json, "notes", remarks.notes());
            writeTexts(json, "warnings", remarks.warnings());
            json.writeObjectFieldStart("tables");
            for (String table : tables) {
                Path file = whole.resolve(table + ".csv");
                if (Files.exists(file)) {
                    json.writeArrayFieldStart(table);
                    CsvReader.forEachRow(file, (columns, cells) -> {
                        if (!table.equals(CHANGES) || !cells[columns.indexOf("verdict")].isEmpty()) {
                            writeRow(json, columns, cells);
                        }
                    });
                    json.writeEndArray();
                }
            }
            json.writeEndObject();
            json.writeEndObject();
        } catch (IOException failure) {
            throw failed(failure);
        }
        out.println();
    }

    private static void writeTexts(JsonGenerator json, String name, List<String> texts) throws IOException {
        json.writeFieldName(name);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }

    private static void writeRow(JsonGenerator json, List<String> columns, String[] cells) {
        try {
            json.writeStartObject();
            for (int i = 0; i < cells.length; i++) {
                String cell = SpreadsheetText.restore(cells[i]);
                json.writeFieldName(columns.get(i));
                if (cell.isEmpty()) {
                    json.writeNull();
                } else if (!NAMES.contains(columns.get(i))
                        && LITERAL.matcher(cell).matches()) {
                    json.writeRawValue(cell);
                } else {
                    json.writeString(cell);
                }
            }
            json.writeEndObject();
        } catch (IOException failure) {
            throw failed(failure);
        }
    }

    private static UncheckedIOException failed(IOException failure) {
        return new UncheckedIOException("cannot print the summary", failure);
    }
}
