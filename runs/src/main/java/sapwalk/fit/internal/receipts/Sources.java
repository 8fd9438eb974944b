package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The files that a fit reads, and the products that it keeps of them.
 *
 * @param receipts one file or more, which together are one shop's
 * @param minPurchases a product must be in this many baskets, those of the test included
 * @param leaveOut ids or names of products to do without
 * @param keep ids or names of products that only look like placeholders or fees
 */
public record Sources(
        List<Path> receipts,
        Optional<Path> test,
        Optional<Path> products,
        Reading reading,
        int minPurchases,
        List<String> leaveOut,
        List<String> keep) {
    /** Returns what the receipts are called in a report. */
    public String name() {
        return receipts.get(0).getFileName() + (receipts.size() == 1 ? "" : " and " + (receipts.size() - 1) + " more");
    }
}
