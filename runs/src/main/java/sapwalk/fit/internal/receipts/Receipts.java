package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.List;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/**
 * The sales in a file.
 *
 * @param lines its rows of data, whether or not they were sales
 * @param products by their numbers in the baskets
 */
public record Receipts(long lines, Baskets baskets, List<Product> products) {
    /** Says in {@code remarks} which columns it took, and what it left out. */
    public static Receipts read(Path file, Reading reading, Remarks remarks) {
        return TextFile.read(file, reading.fileOptions(), remarks, text -> {
            Table table = new Table(text, reading.separator(), 1);
            Purchases purchases = switch (reading.layout().orElseGet(() -> Layout.of(table, reading))) {
                case LINES -> PurchaseRows.read(table, reading);
                case BASKETS -> BasketRows.read(table, reading);
                case MATRIX -> MatrixRows.read(table, reading);
            };
            return new Sales(purchases, text).receipts();
        });
    }
}
