package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.List;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;

/**
 * The sales in the files.
 *
 * @param lines their rows of data, whether or not they were sales
 * @param ownBaskets the number of baskets before those of the test's file
 * @param products by their numbers in the baskets
 */
record Receipts(long lines, Baskets baskets, int ownBaskets, List<Product> products, TradingDays days) {
    /** Says in {@code remarks} which columns it took, and what it left out. */
    static Receipts read(Sources sources, Remarks remarks) {
        Purchases own = read(sources.receipts(), sources.reading(), remarks);
        Purchases all = sources.test()
                .map(file -> Purchases.joined(List.of(own, read(file, sources.reading(), remarks))))
                .orElse(own);
        return new Sales(all, remarks).receipts(own.basketCount(), sources.receipts());
    }

    private static Purchases read(Path file, Reading reading, Remarks remarks) {
        Remarks onFile = new Remarks();
        Purchases purchases = TextFile.read(file, reading.fileOptions(), onFile, text -> {
            Table table = new Table(text, reading.separator(), 1);
            return NumberColumns.read(
                    switch (reading.layout().orElseGet(() -> Layout.of(table, reading))) {
                        case LINES -> PurchaseRows.read(table, reading);
                        case BASKETS -> BasketRows.read(table, reading);
                        case MATRIX -> MatrixRows.read(table, reading);
                    },
                    text);
        });
        remarks.addAll(file.getFileName() + ": ", onFile);
        return purchases;
    }
}
