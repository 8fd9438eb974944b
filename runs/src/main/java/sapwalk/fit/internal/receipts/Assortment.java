package sapwalk.fit.internal.receipts;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.Spelling;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Decides which of the things on the receipts are the shop's products. */
final class Assortment {
    private static final Pattern NO_PRODUCT = Pattern.compile(
            "none|null|nil|unknown|undefined|misc(ellaneous)?|manual|adjust(ment|baddebt)|(sub|grand)?total"
                    + "|(dotcom|nextday|standard|express)?(postage|carriage|shipping|delivery|freight)(fee|charge|cost)?s?"
                    + "|(bank|service|amazon|card|handling)(fee|charge)s?|discount|coupon|rounding|tip|tax|vat"
                    + "|versand(kosten)?|pfand|rabatt");

    private Assortment() {}

    /** Returns the numbers of the products to keep, bestsellers first. */
    static int[] kept(List<Product> products, int[] sales, Sources sources, Remarks remarks) {
        Predicate<Product> unwanted = among(sources.leaveOut(), "--leave-out", products);
        Predicate<Product> wanted = among(sources.keep(), "--keep", products);
        Predicate<Product> suspect = wanted.or(unwanted).negate().and(product -> Cells.is(NO_PRODUCT, product.label()));
        List<String> suspects =
                products.stream().filter(suspect).map(Product::label).distinct().toList();
        if (!suspects.isEmpty()) {
            remarks.warn("Left out as placeholders or fees: " + Words.list(suspects)
                    + ". If one is a product, add --keep with its name.");
        }
        remarks.count(products.stream().filter(unwanted).count(), "product", "Left out %s as asked.");

        int[] real = IntStream.range(0, products.size())
                .filter(number -> !suspect.or(unwanted).test(products.get(number)))
                .toArray();
        int[] kept = IntStream.of(real)
                .filter(number -> sales[number] >= sources.minPurchases())
                .boxed()
                .sorted(Comparator.comparing((Integer number) -> -sales[number])
                        .thenComparing(number -> products.get(number).id()))
                .mapToInt(Integer::intValue)
                .toArray();
        remarks.count(
                real.length - kept.length,
                "product",
                "Left out %s with fewer than " + sources.minPurchases() + " purchases.");
        return kept;
    }

    private static Predicate<Product> among(List<String> given, String option, List<Product> products) {
        for (String name : given) {
            List<String> known = products.stream()
                    .flatMap(product -> Stream.of(product.id(), product.name()))
                    .toList();
            if (!known.contains(name)) {
                throw new BadInputException(
                        option + " names " + Words.quote(name) + ", which is no product's id or name. "
                                + Spelling.suggestProducts(name, known).orElse("Spell it as the receipts do."));
            }
        }
        return product -> given.contains(product.id()) || given.contains(product.label());
    }
}
