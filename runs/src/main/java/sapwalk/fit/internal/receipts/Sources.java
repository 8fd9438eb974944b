package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files that a fit reads, and the products that it keeps of them.
 *
 * @param receiptFiles one file or more, which together are one shop's
 * @param minPurchases a product must be in this many baskets, those of the test included
 * @param leaveOut ids or names of products to do without
 * @param keep ids or names of products that only look like placeholders or fees
 */
public record Sources(
        List<Path> receiptFiles,
        Optional<Path> test,
        Optional<Path> products,
        Reading reading,
        int minPurchases,
        List<String> leaveOut,
        List<String> keep) {
    public Sources(Path receipts, Optional<Path> test, Optional<Path> products, Reading reading, int minPurchases, List<String> leaveOut, List<String> keep) {
        this(List.of(receipts), test, products, reading, minPurchases, leaveOut, keep);
    }

    /** Returns the first file, after which the result is named. */
    public Path receipts() {
        return receiptFiles.get(0);
    }
}
