package sapwalk.products.internal.io;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** The rows of a table that has one for each product, with their ids. */
record ProductRows(List<TableRow> rows, List<String> ids) {
    static final TextFile.Options OPTIONS =
            TextFile.Options.usualSheets("products?|items?|catalog(ue)?|articles?|nodes?|stock|inventory");

    /**
     * Reads the rest of a table, without its totals.
     *
     * @param check refuses a row that has not the right form
     * @param isNode tells whether an id is known to be a product's
     */
    static ProductRows read(Table table, int idColumn, Consumer<TableRow> check, Predicate<String> isNode)
            throws IOException {
        Ids cells = new Ids(table, idColumn);
        Map<String, TableRow> byId = new LinkedHashMap<>();
        // A fitted shop may have millions of appeals, of which few differ. One copy of each text will do.
        Map<String, String> texts = new HashMap<>();
        for (TableRow row = table.next(); row != null; row = table.next()) {
            String id = cells.of(row.cell(idColumn));
            if (isTotal(row, idColumn) && !isNode.test(id)) {
                table.remarks()
                        .warn("Skipped " + row.describe() + " as a total. If it is a product, give it another id.");
                continue;
            }
            check.accept(row);
            if (row.isMissing(idColumn)) {
                throw new BadInputException(Words.quote(row.text()) + " has no id in column " + (idColumn + 1)
                        + ". Fill it in, or remove the row."
                        + (id.isEmpty() ? "" : " If " + id + " is the id, put it in quotes."));
            }
            List<String> shared = new ArrayList<>(row.cells());
            shared.replaceAll(cell -> texts.computeIfAbsent(cell, first -> first));
            TableRow earlier = byId.putIfAbsent(id, new TableRow(row.line(), row.text(), shared));
            if (earlier != null) {
                throw new BadInputException("the product " + Words.quote(id) + " is listed twice, here and on line "
                        + earlier.line() + ". Remove one row, or give each product its own id.");
            }
        }
        if (byId.isEmpty()) {
            throw new BadInputException("it lists no product. Write a row for each below the header.");
        }
        return new ProductRows(List.copyOf(byId.values()), List.copyOf(byId.keySet()));
    }

    /** A total has nothing but its label and numbers, where a product called Total has a name or an id beside it. */
    private static boolean isTotal(TableRow row, int idColumn) {
        String id = row.cell(idColumn);
        if (!id.isEmpty() && !Cells.isTotal(id)) {
            return false;
        }
        List<String> words = row.cells().stream()
                .filter(cell -> cell.codePoints().anyMatch(Character::isLetter) && !cell.matches(".*\\d.*"))
                .toList();
        return words.size() == 1 && Cells.isTotal(words.get(0)) && (id.isEmpty() || id.equals(words.get(0)));
    }

    List<String> column(int index) {
        return rows.stream().map(row -> row.cell(index)).toList();
    }
}
