package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.fit.internal.baskets.Split;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/**
 * The baskets that a shop is fitted to and tested on.
 *
 * @param products those that are kept, by their numbers in the split
 * @param days the number of different dates on which something was sold, or 0 if the receipts are not dated
 */
public record Sample(Read read, List<Product> products, Split split, int days) {
    private static final int TEST_ONE_IN = 5;

    /** The counts of all that was read, before any product was left out. */
    public record Read(long lines, int baskets, int products, double meanSize) {}

    /** Returns the number of baskets, for training and held out together. The products' revenue is of these. */
    public int baskets() {
        return split.training().count() + split.heldOut().count();
    }

    public OptionalDouble usersPerDay() {
        return days == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) baskets() / days);
    }

    /** Reads the files, and holds out a fifth of the baskets unless the test has a file of its own. */
    public static Sample of(Sources sources, long seed, Remarks remarks) {
        Receipts all = Receipts.read(sources, remarks);
        if (sources.test().isPresent()) {
            compareWithTest(all, remarks);
        }
        List<Product> described = sources.products()
                .map(file -> Catalogue.describe(all.products(), file, remarks))
                .orElse(all.products());
        Baskets baskets = all.baskets();
        int[] sales = baskets.sales();
        int[] kept = Assortment.kept(described, sales, sources, remarks);
        int[] numbers = IntStream.range(0, described.size()).map(product -> -1).toArray();
        IntStream.range(0, kept.length).forEach(number -> numbers[kept[number]] = number);

        int own = all.ownBaskets();
        Baskets first = baskets.select(basket -> basket < own).renumbered(kept.length, product -> numbers[product]);
        Baskets second = baskets.select(basket -> basket >= own).renumbered(kept.length, product -> numbers[product]);
        if (kept.length < 2 || first.count() == 0) {
            throw new BadInputException("a shop needs two products or more, and "
                    + sources.receipts().get(0) + " leaves " + (first.count() == 0 ? 0 : kept.length) + ". "
                    + String.join(" ", remarks.notes()));
        }
        remarks.count(baskets.count() - first.count() - second.count(), "basket", "Leaving out products emptied %s.");
        List<Product> products = IntStream.of(kept).mapToObj(described::get).toList();
        all.days()
                .noteAbsences(
                        products,
                        IntStream.of(kept).map(product -> sales[product]).toArray(),
                        remarks);
        return new Sample(
                new Read(all.lines(), baskets.count(), described.size(), baskets.meanSize()),
                products,
                sources.test().isPresent() ? new Split(first, second) : Split.random(first, TEST_ONE_IN, seed),
                all.days().count());
    }

    private static void compareWithTest(Receipts all, Remarks remarks) {
        int[] own = all.baskets().select(basket -> basket < all.ownBaskets()).sales();
        int[] both = all.baskets().sales();
        int[] inTest = IntStream.range(0, both.length)
                .filter(product -> both[product] > own[product])
                .toArray();
        long unseen = IntStream.of(inTest).filter(product -> own[product] == 0).count();
        if (inTest.length == 0) {
            throw new BadInputException("the test has no sales. " + String.join(" ", remarks.notes()));
        }
        if (unseen == inTest.length) {
            throw new BadInputException("no product of the test is in the receipts: one has "
                    + Words.quote(all.products().get(inTest[0]).id()) + " and the other "
                    + Words.quote(all.products().get(0).id()) + ". Give both the same kind of id.");
        }
        remarks.count(unseen, "product", "The test alone has %s. Any that is kept gets the appeal of half a sale.");
    }
}
