package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.List;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.table.internal.text.Remarks;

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
        List<Path> files = sources.receipts();
        ReceiptLines own = new ReceiptFiles(sources.reading(), remarks).read(files);
        ReceiptLines all = sources.test()
                .map(file -> ReceiptLines.joined(
                        List.of(own, new ReceiptFiles(sources.reading(), remarks).read(List.of(file)))))
                .orElse(own);
        return new SalesFilter(all, remarks).receipts(own.basketCount(), files.get(0));
    }
}
