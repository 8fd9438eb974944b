package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Row;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Words;

/** The shapes that a table of receipts has. */
public enum Layout {
    /** A row for each purchase. */
    LINES,

    /** A row for each basket, which lists its products. */
    BASKETS,

    /** A row for each basket and a column for each product. */
    MATRIX;

    /** Titles may stand above a header. */
    static final int TOP_ROWS = 12;

    static Layout of(Table table, Reading reading) {
        List<Row> rows = table.sample();
        if (BasketRows.hasNumberedHeader(rows) && !MatrixRows.fits(rows)) {
            return BASKETS;
        }
        if (!reading.columns().isEmpty() || rows.stream().limit(TOP_ROWS).anyMatch(Layout::namesPurchases)) {
            return LINES;
        }
        if (MatrixRows.fits(rows)) {
            return MATRIX;
        }
        if (PurchaseColumns.areBasketAndProduct(rows)) {
            return LINES;
        }
        if (BasketRows.fits(rows)) {
            return BASKETS;
        }
        throw new BadInputException(
                "cannot tell which of " + Words.list(rows.get(0).filled())
                        + " are the basket and the product. Name them, as in --column basket=1 --column product=2,"
                        + " or add --layout baskets if each row lists the products of one basket.");
    }

    private static boolean namesPurchases(Row row) {
        return row.width() > 1
                && row.cells().stream().filter(Role::isKnown).count() > 1
                && row.cells().stream()
                        .anyMatch(name -> Stream.of(Role.PRODUCT, Role.NAME).anyMatch(role -> role.has(name))
                                && !Cells.is(Role.VAGUE, name));
    }
}
