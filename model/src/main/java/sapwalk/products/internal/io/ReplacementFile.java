package sapwalk.products.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import sapwalk.BadInputException;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** A table of what users take instead of a product. Columns other than its three are for people to read. */
public record ReplacementFile(Path file, List<Entry> entries) {
    private static final List<String> COLUMNS = List.of("product", "replacement", "weight");
    private static final double MOST_WEIGHT = 1e30;
    private static final String FORM =
            " Write rows such as 'tea,coffee,1' under the header 'product,replacement,weight'.";

    /** One row. Its products are given by their id or their name. */
    public record Entry(long line, String product, String replacement, double weight) {}

    public static ReplacementFile read(Path file, Remarks remarks) {
        return new ReplacementFile(
                file,
                TextFile.read(file, TextFile.Options.usualSheets("replacements?"), remarks, ReplacementFile::entries));
    }

    private static List<Entry> entries(TextFile text) throws IOException {
        Table table = new Table(text, Separator.AUTO, 2);
        List<String> names = Header.read(
                        table, Optional.of(true), Vocabulary.of(name -> COLUMNS.contains(Cells.plain(name))))
                .names()
                .stream()
                .map(Cells::plain)
                .toList();
        int product = names.indexOf("product");
        int replacement = names.indexOf("replacement");
        int weight = names.indexOf("weight");
        if (product < 0 || replacement < 0) {
            throw new BadInputException("it has no column '" + (product < 0 ? "product" : "replacement") + "'." + FORM);
        }
        if (weight < 0 && names.size() > 2) {
            text.remarks().warn("No column is called 'weight', so every replacement has the weight 1.");
        }
        Ids ids = new Ids(table, product, replacement);
        // A large shop names each product in many rows, and one copy of its id will do.
        Map<String, String> idByCell = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (TableRow row = table.next(); row != null; row = table.next()) {
            if (row.width() > names.size()
                    || row.cell(product).isEmpty()
                    || row.cell(replacement).isEmpty()) {
                throw new BadInputException(Words.quote(row.text()) + " is not a product and its replacement." + FORM);
            }
            entries.add(new Entry(
                    row.line(),
                    idByCell.computeIfAbsent(row.cell(product), ids::of),
                    idByCell.computeIfAbsent(row.cell(replacement), ids::of),
                    weight < 0 ? 1 : weight(row.cell(weight))));
        }
        return List.copyOf(entries);
    }

    private static double weight(String cell) {
        double weight = NumberText.parse(cell);
        if (!(weight >= 0 && weight <= MOST_WEIGHT)) {
            throw new BadInputException(
                    "the weight must be a number from 0 to 1e30, not " + Words.quote(cell) + "." + FORM);
        }
        return weight;
    }
}
