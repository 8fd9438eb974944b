package sapwalk.fit.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.LineOrder;
import sapwalk.fit.internal.links.CandidatePairs;
import sapwalk.fit.internal.receipts.Product;
import sapwalk.fit.internal.receipts.Sample;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Says which parts of the baskets a fit can use. */
final class BasketChecks {
    /** From this share of purchases on, baskets that are sorted among others that are not get a warning. */
    private static final double PARTLY_SORTED = 0.05;

    private BasketChecks() {}

    static boolean isOrdered(Sample sample, Optional<Boolean> given, Remarks remarks) {
        if (given.isPresent()) {
            remarks.note("As asked, the order of a basket's lines is " + (given.get() ? "used." : "not used."));
            return given.get();
        }
        LineOrder order = LineOrder.of(sample.split().training());
        remarks.note(
                switch (order) {
                    case PURCHASE ->
                        "Neighbouring lines go together, so their order is taken as that of purchase. If it is not, add --no-ordered.";
                    case SORTED ->
                        "The lines of a basket are sorted, so their order is not used. To use it, add --ordered.";
                    case RANDOM ->
                        "The order of a basket's lines shows no pattern, and is not used. To use it, add --ordered.";
                });
        if (order == LineOrder.PURCHASE) {
            warnIfPartlySorted(sample, remarks);
        }
        return order == LineOrder.PURCHASE;
    }

    private static void warnIfPartlySorted(Sample sample, Remarks remarks) {
        List<Product> products = sample.products();
        double share = Stream.of(
                        Comparator.comparing(Product::id),
                        Comparator.comparing((Product product) -> product.id().length())
                                .thenComparing(Product::id),
                        Comparator.comparing(Product::label))
                .mapToDouble(order -> LineOrder.shareSorted(
                        sample.split().training(), (i, j) -> order.compare(products.get(i), products.get(j))))
                .max()
                .orElseThrow();
        if (share >= PARTLY_SORTED) {
            remarks.warn(
                    Math.round(100 * share) + "% of the purchases are in baskets that are sorted by id or name. That"
                            + " links neighbours in the list, and flatters the score. To do without the order, add --no-ordered.");
        }
    }

    static void noteLarge(Baskets baskets, Remarks remarks) {
        int largest = CandidatePairs.largestCounted(baskets);
        remarks.count(
                IntStream.range(0, baskets.count())
                        .filter(basket -> baskets.size(basket) > largest)
                        .count(),
                "basket",
                "The counts of shared baskets leave out %s of more than " + Words.number(largest) + " products.");
    }
}
