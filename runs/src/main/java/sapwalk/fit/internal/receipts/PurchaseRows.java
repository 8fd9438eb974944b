package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Header;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.Vocabulary;
import sapwalk.table.internal.text.Words;

/** Reads a table with a row for each purchase, or with named columns of which one lists a basket's products. */
final class PurchaseRows {
    private final Table table;
    private final List<String> names;
    private final PurchaseColumns columns;
    private final Optional<ListCells> lists;
    private final List<Role> key;
    private final Map<Role, CodedColumn> cells = new EnumMap<>(Role.class);
    private final Ids productIds;
    private long continued;

    PurchaseRows(Table table, Reading reading, ReadingCheck check) {
        this.table = table;
        Vocabulary vocabulary = Vocabulary.of(name -> Heading.of(name).isKnown()
                || reading.columns().values().stream()
                        .flatMap(List::stream)
                        .anyMatch(given -> Cells.same(given, name) && !given.matches("\\d+")));
        names = Header.read(table, reading.header(), vocabulary).names();
        columns = new PurchaseColumns(table, names, reading.columns());
        lists = new RoleFinder(columns, table.remarks()).fill(reading.layout().isEmpty());
        key = BasketKeys.first(columns);
        check.tried(columns);
        boolean hasBasket = lists.isPresent() || BasketKeys.canTellApart(columns);
        if (!hasBasket || !columns.has(Role.PRODUCT)) {
            throw check.failure("cannot tell which column is the " + (hasBasket ? "product." : "basket."));
        }
        columns.roles().forEach(role -> cells.put(role, new CodedColumn()));
        productIds = new Ids(table, columns.column(Role.PRODUCT).index());
    }

    ReceiptLines read() throws IOException {
        IntArrayList rowOfPurchase = new IntArrayList();
        CodedColumn listedUnits = new CodedColumn();
        int rows = 0;
        for (TableRow row = table.next(); row != null; row = table.next(), rows++) {
            if (!names.isEmpty() && row.width() > names.size()) {
                throw new BadInputException("the row has " + Words.count(row.width(), "cell") + ", but the header has "
                        + names.size() + ". Put quotes around a cell that has the separator in it, or add --layout"
                        + " baskets if each row lists the products of one basket.");
            }
            if (lists.isEmpty()) {
                add(row, product(row));
                continue;
            }
            for (ListCells.Item item : lists.get().split(product(row))) {
                add(row, item.product());
                listedUnits.add(item.quantity(), row.line());
                rowOfPurchase.add(rows);
            }
        }
        if (lists.isPresent()) {
            cells.put(Role.QUANTITY, listedUnits);
            report("each row", "list of products");
            return new ReceiptLines(rows, rowOfPurchase.toIntArray(), cells);
        }
        if (continued > 0) {
            table.remarks()
                    .warn("Took " + Words.count(continued, "line") + " with an empty basket cell as part of the"
                            + " basket above. If they are not, fill them in or remove them.");
        }
        BasketKeys keys = new BasketKeys(columns, cells, table.remarks());
        report(keys.describe(), "product");
        return new ReceiptLines(rows, keys.baskets(), cells);
    }

    private void report(String basket, String product) {
        Stream<String> others = columns.roles().stream()
                .filter(role -> role.compareTo(Role.PRODUCT) >= 0
                        || (role == Role.DATE
                                && !basket.contains(columns.column(role).toString())))
                .map(role -> columns.column(role) + " as the " + (role == Role.PRODUCT ? product : role.meaning()));
        table.remarks().note("Took " + basket + " as the basket, " + others.collect(Collectors.joining(", ")) + ".");
        if (!columns.has(Role.TOTAL)
                && columns.isOpen(Role.PRICE)
                && lists.isEmpty()
                && columns.free()
                        .anyMatch(
                                column -> column.is(ColumnShape.Kind.MONEY) || Role.PRICE.hint(column.heading()) > 0)) {
            table.remarks().note("Found no price. If a column has it, add --column price=NAME or --column total=NAME.");
        }
        List<Role> guessed = columns.guessed();
        if (!guessed.isEmpty()) {
            table.remarks()
                    .warn("Went by the cells alone to take "
                            + guessed.stream()
                                    .map(role -> columns.column(role) + " as the " + role.meaning())
                                    .collect(Collectors.joining(", "))
                            + ". To correct that, add an option such as --column "
                            + guessed.get(0).word() + "=NAME.");
        }
    }

    /** A line without a code goes by its name. */
    private String product(TableRow row) {
        String id = cell(row, Role.PRODUCT);
        return id.isEmpty() && columns.has(Role.NAME) ? cell(row, Role.NAME) : productIds.of(id);
    }

    private void add(TableRow row, String product) {
        boolean continues = !product.isEmpty() && lists.isEmpty() && hasNoKey(row);
        continued += continues ? 1 : 0;
        cells.forEach((role, column) -> {
            boolean ofBasket = role.compareTo(Role.PRODUCT) < 0;
            if (role == Role.PRODUCT) {
                column.add(product, row.line());
            } else if (role == Role.BASKET && columns.chosenBasket().size() > 1) {
                column.add(
                        columns.chosenBasket().stream()
                                .map(part -> row.cell(part.index()))
                                .collect(Collectors.joining("\t")),
                        row.line());
            } else if (ofBasket && continues && cell(row, role).isEmpty()) {
                column.repeat();
            } else {
                // A row without a product may be a total, with words among its numbers.
                column.add(product.isEmpty() && role.isAmount() ? "" : cell(row, role), row.line());
            }
        });
    }

    /** A customer's cell alone is empty where the customer is not known. */
    private boolean hasNoKey(TableRow row) {
        for (Role role : key) {
            if (!row.cell(columns.column(role).index()).isEmpty()) {
                return false;
            }
        }
        return !key.equals(List.of(Role.CUSTOMER)) && columns.chosenBasket().size() < 2;
    }

    private String cell(TableRow row, Role role) {
        int column = columns.column(role).index();
        return row.isMissing(column) || row.cell(column).equals("-") ? "" : row.cell(column);
    }
}
