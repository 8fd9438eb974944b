package sapwalk.products.internal.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.ProductColumn;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** A table of products with a whole number of units for each. Its header is optional. */
public final class StockFile {
    private static final String FORM =
            " Write a row such as 'apples,12' for each product, under the header 'node,stock'.";
    private static final Pattern UNITS =
            Pattern.compile("(initial|in)?(stock|units?|quantity|qty|count|inventory|amount|supply)+(level|instock)?");
    private static final Pattern OTHER_NUMBERS =
            Pattern.compile(".*(price|cost|value|weight|rating|score|appeal|sales|sold|revenue|margin|year|rank).*");

    private final TextFile text;
    private final Table table;
    private final Predicate<String> isNode;
    private final Header header;
    private final List<String> names;

    private StockFile(TextFile text, Predicate<String> isNode) throws IOException {
        this.text = text;
        this.isNode = isNode;
        table = new Table(text, Separator.AUTO, 2);
        header = Header.read(table, Optional.empty(), Vocabulary.of(StockFile::isKnown));
        names = header.names();
    }

    /** Where several columns could be the ids, {@code isNode} tells which of them the network has. */
    public static Map<String, Integer> read(Path file, Predicate<String> isNode, Remarks remarks) {
        return TextFile.read(file, ProductRows.OPTIONS, remarks, text -> new StockFile(text, isNode).read());
    }

    private static boolean isKnown(String name) {
        return isUnits(name) || ProductColumn.isKnown(name);
    }

    private static boolean isUnits(String name) {
        return Cells.is(UNITS, name) && !name.endsWith("?");
    }

    private Map<String, Integer> read() throws IOException {
        refuseSkippedProducts();
        int unitsColumn = names.isEmpty() ? unitsByPlace() : unitsByName();
        int idColumn = names.size() > 2 ? ids(unitsColumn) : 1 - unitsColumn;
        ProductRows products = ProductRows.read(table, idColumn, row -> check(row, idColumn, unitsColumn), isNode);
        Amounts amounts = new Amounts(products.column(unitsColumn), false);
        Map<String, Integer> units = new LinkedHashMap<>();
        for (int i = 0; i < products.ids().size(); i++) {
            TableRow row = products.rows().get(i);
            text.blame(row.line());
            units.put(products.ids().get(i), amounts.units(row.cell(unitsColumn), FORM));
        }
        if (names.size() > 2) {
            text.remarks()
                    .note("Took " + Words.quote(names.get(idColumn)) + " as the id and "
                            + Words.quote(names.get(unitsColumn)) + " as the stock, and no other column.");
        }
        return units;
    }

    /** A first row of unknown words is more likely a product whose units are missing or wrong. */
    private void refuseSkippedProducts() {
        if (names.stream().noneMatch(StockFile::isKnown)) {
            for (TableRow row : Stream.concat(header.titles().stream(), header.row().stream())
                    .toList()) {
                text.blame(row.line());
                if (row.width() == 2 && table.separator() != Separator.SPACES) {
                    new Amounts(List.of(), false).units(row.cell(1), FORM);
                } else if (!row.text().strip().contains(" ") || isNode.test(row.cell(0))) {
                    throw notAProduct(row);
                }
            }
            text.blameFile();
        }
    }

    private int unitsByPlace() {
        boolean first = table.sample().stream()
                .allMatch(row -> NumberText.isNumber(row.cell(0)) && !NumberText.isNumber(row.cell(1)));
        return first ? 0 : 1;
    }

    private int unitsByName() {
        List<Integer> known =
                columns(names.stream().anyMatch(StockFile::isUnits) ? StockFile::isUnits : ProductColumn.STOCK::has);
        List<Integer> plain = columns(name -> Cells.plain(name).equals("stock"));
        if (known.size() == 1 || plain.size() == 1) {
            return (known.size() == 1 ? known : plain).get(0);
        }
        if (names.size() != 2) {
            throw new BadInputException((known.isEmpty() ? "no column" : "more than one column")
                    + " is known as units among " + Words.list(names) + ". Name the right one 'stock'.");
        }
        int column = ProductColumn.identifies(names.get(1)) && !ProductColumn.identifies(names.get(0)) ? 0 : 1;
        String name = names.get(column);
        if (ProductColumn.isKnown(name) || Cells.is(OTHER_NUMBERS, name) || name.endsWith("?")) {
            throw new BadInputException(
                    Words.quote(name) + " is not a column of units. Name the column that has them 'stock'.");
        }
        text.remarks().warn("Took " + Words.quote(name) + " as the units in stock. If it is that, name it 'stock'.");
        return column;
    }

    /** Takes the column with the most nodes in it. Of equals, one that says it is an id comes before a name. */
    private int ids(int unitsColumn) {
        Comparator<Integer> fit = Comparator.comparingLong((Integer column) -> -table.sample().stream()
                        .filter(row -> isNode.test(row.cell(column)))
                        .count())
                .thenComparing(column -> ProductColumn.ID.rank(names.get(column)));
        return columns(ProductColumn::identifies).stream()
                .filter(column -> column != unitsColumn)
                .min(fit)
                .orElseThrow(() -> new BadInputException(
                        "no column is known as the product among " + Words.list(names) + ". Name it 'node'."));
    }

    private List<Integer> columns(Predicate<String> meaning) {
        return IntStream.range(0, names.size())
                .filter(column -> meaning.test(names.get(column)))
                .boxed()
                .toList();
    }

    private void check(TableRow row, int idColumn, int unitsColumn) {
        if (row.width() > Math.max(2, names.size())
                || row.cell(idColumn).isEmpty()
                || row.cell(unitsColumn).isEmpty()) {
            throw notAProduct(row);
        }
    }

    private static BadInputException notAProduct(TableRow row) {
        return new BadInputException(Words.quote(row.text()) + " is not a product and its units." + FORM);
    }
}
