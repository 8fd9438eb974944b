package sapwalk.cli.internal.options;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import sapwalk.internal.SpreadsheetText;
import sapwalk.results.internal.CsvReader;
import sapwalk.results.internal.ResultFile;
import sapwalk.results.internal.ResultFolder;
import sapwalk.table.internal.text.Remarks;

/** {@code --json}: the summary of any result folder for scripts, which is its small tables as rows of named cells. */
final class JsonSummary {
    private static final int VERSION = 1;

    private static final Pattern LITERAL =
            Pattern.compile("-?(0|[1-9][0-9]*)(\\.[0-9]+)?([eE][+-]?[0-9]+)?|true|false|null");

    private JsonSummary() {}

    /** Prints those of the summary tables that the folder has, a row at a time. */
    static void print(Path folder, List<ResultFile> declared, Remarks remarks, PrintWriter out) {
        Path whole = folder.toAbsolutePath().normalize();
        Path report = whole.resolve(ResultFolder.REPORT);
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
            for (ResultFile table : ResultFile.inFolder(folder, declared)) {
                if (table.use() == ResultFile.Use.SUMMARY || table.use() == ResultFile.Use.VERDICTS) {
                    json.writeArrayFieldStart(table.table());
                    CsvReader.forEachRow(whole.resolve(table.name()), (columns, cells) -> {
                        if (table.use() == ResultFile.Use.SUMMARY || !cells[columns.indexOf("verdict")].isEmpty()) {
                            writeRow(json, table, columns, cells);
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

    private static void writeRow(JsonGenerator json, ResultFile table, List<String> columns, String[] cells) {
        try {
            json.writeStartObject();
            for (int i = 0; i < cells.length; i++) {
                String cell = SpreadsheetText.restore(cells[i]);
                json.writeFieldName(columns.get(i));
                if (cell.isEmpty()) {
                    json.writeNull();
                } else if (!table.isText(columns.get(i))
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
