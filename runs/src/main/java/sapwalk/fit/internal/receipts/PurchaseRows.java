package sapwalk.fit.internal.receipts;

import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Row;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.Words;

/** Reads a table with a row for each purchase, or with named columns of which one lists a basket's products. */
final class PurchaseRows {
    private static final Pattern TIME_OF_DAY = Pattern.compile("(?<=\\d),?[ T]+\\d\\d?:\\d\\d.*");

    /** Some products have a comma in their names, so a column of lists must have more of them than this. */
    private static final double LISTS = 0.2;

    private final Table table;
    private final List<String> names;
    private final PurchaseColumns columns;
    private final Map<Role, Coded> cells = new EnumMap<>(Role.class);
    private final Ids productIds;
    private final Optional<ListCells> lists;

    /** Where a basket's id or its customer is known, the time of day is of no use, and may differ between its lines. */
    private final boolean daysOnly;

    private long continued;

    private PurchaseRows(Table table, Reading reading) {
        this.table = table;
        Vocabulary vocabulary = Vocabulary.of(name -> Role.isKnown(name)
                || reading.columns().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(given -> Cells.same(given, name) && !given.matches("\\d+")));
        names = Header.read(table, reading.header(), vocabulary).names();
        columns = new PurchaseColumns(table, names, reading.columns());
        columns.roles().forEach(role -> cells.put(role, new Coded()));
        productIds = new Ids(table, columns.column(Role.PRODUCT));
        daysOnly = columns.has(Role.BASKET) || columns.has(Role.CUSTOMER);
        lists = reading.layout().isPresent() ? Optional.empty() : lists();
    }

    static Purchases read(Table table, Reading reading) throws IOException {
        return new PurchaseRows(table, reading).read();
    }

    /** If no two rows are of one basket, each may hold all of its own. */
    private Optional<ListCells> lists() {
        List<Row> sample = table.sample();
        List<Role> key = BasketKeys.first(columns);
        long baskets = sample.stream()
                .map(row ->
                        key.stream().map(role -> row.cell(columns.column(role))).toList())
                .distinct()
                .count();
        List<String> products = sample.stream()
                .map(row -> row.cell(columns.column(Role.PRODUCT)))
                .toList();
        return baskets == sample.size() && !columns.has(Role.NAME) ? ListCells.of(products, LISTS) : Optional.empty();
    }

    private Purchases read() throws IOException {
        long rows = 0;
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
            if (!names.isEmpty() && row.width() > names.size()) {
                throw new BadInputException("the row has " + Words.count(row.width(), "cell") + ", but the header has "
                        + names.size() + ". Put quotes around a cell that has the separator in it, or add --layout"
                        + " baskets if each row lists the products of one basket.");
            }
            String product = product(row);
            for (String one : lists.isPresent() ? lists.get().split(product) : List.of(product)) {
                add(row, one);
            }
        }
        if (continued > 0) {
            table.remarks()
                    .warn("Took " + Words.count(continued, "line") + " with an empty basket cell as part of the"
                            + " basket above. If they are not, fill them in or remove them.");
        }
        BasketKeys keys = new BasketKeys(columns, cells, table.remarks());
        table.remarks()
                .note("Took " + keys.describe() + " as the basket, "
                        + columns.roles().stream()
                                .filter(role -> role.compareTo(Role.PRODUCT) >= 0)
                                .map(role -> columns.describe(columns.column(role)) + " as the "
                                        + (role == Role.PRODUCT && lists.isPresent()
                                                ? "list of products"
                                                : role.meaning()))
                                .collect(Collectors.joining(", "))
                        + ".");
        return new Purchases(rows, keys.baskets(), cells);
    }

    /** A line without a code goes by its name. */
    private String product(Row row) {
        String id = cell(row, Role.PRODUCT);
        return id.isEmpty() && columns.has(Role.NAME) ? cell(row, Role.NAME) : productIds.of(id);
    }

    private void add(Row row, String product) {
        cells.forEach((role, column) -> {
            if (role == Role.PRODUCT) {
                column.add(product, row.line());
            } else if (role == Role.BASKET && columns.chosenBasket().size() > 1) {
                column.add(
                        columns.chosenBasket().stream().map(row::cell).collect(Collectors.joining("\t")), row.line());
            } else if (role == Role.BASKET && row.cell(columns.column(role)).isEmpty() && !product.isEmpty()) {
                column.repeat();
                continued++;
            } else if (role == Role.DATE && daysOnly) {
                column.add(TIME_OF_DAY.matcher(cell(row, role)).replaceFirst(""), row.line());
            } else {
                column.add(cell(row, role), row.line());
            }
        });
    }

    private String cell(Row row, Role role) {
        int column = columns.column(role);
        return row.isMissing(column) ? "" : row.cell(column);
    }
}
