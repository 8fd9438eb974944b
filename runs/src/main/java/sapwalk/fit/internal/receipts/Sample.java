package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
 */
public record Sample(Read read, List<Product> products, Split split) {
    private static final int TEST_ONE_IN = 5;

    /** The counts of all that was read, before any product was left out. */
    public record Read(long lines, int baskets, int products, double meanSize) {}

    /** Reads the files, and holds out a fifth of the baskets unless the test has a file of its own. */
    public static Sample of(Sources sources, long seed, Remarks remarks) {
        Receipts main = read(sources.receipts(), sources.reading(), remarks);
        Receipts all = sources.test()
                .map(file -> joined(main, read(file, sources.reading(), remarks), remarks))
                .orElse(main);
        List<Product> described = sources.products()
                .map(file -> Catalogue.describe(all.products(), file, remarks))
                .orElse(all.products());
        Baskets baskets = all.baskets();
        int[] kept = Assortment.kept(described, baskets.sales(), sources, remarks);
        int[] numbers = IntStream.range(0, described.size()).map(product -> -1).toArray();
        IntStream.range(0, kept.length).forEach(number -> numbers[kept[number]] = number);

        int own = main.baskets().count();
        Baskets first = baskets.select(basket -> basket < own).renumbered(kept.length, product -> numbers[product]);
        Baskets second = baskets.select(basket -> basket >= own).renumbered(kept.length, product -> numbers[product]);
        if (kept.length < 2 || first.count() == 0) {
            throw new BadInputException("a shop needs two products or more, and " + sources.receipts() + " leaves "
                    + (first.count() == 0 ? 0 : kept.length) + ". " + String.join(" ", remarks.notes()));
        }
        remarks.count(baskets.count() - first.count() - second.count(), "basket", "Leaving out products emptied %s.");
        return new Sample(
                new Read(all.lines(), baskets.count(), described.size(), baskets.meanSize()),
                IntStream.of(kept).mapToObj(described::get).toList(),
                sources.test().isPresent() ? new Split(first, second) : Split.random(first, TEST_ONE_IN, seed));
    }

    private static Receipts read(Path file, Reading reading, Remarks remarks) {
        Remarks own = new Remarks();
        Receipts receipts = Receipts.read(file, reading, own);
        remarks.addAll(file.getFileName() + ": ", own);
        return receipts;
    }

    private static Receipts joined(Receipts main, Receipts test, Remarks remarks) {
        List<Product> products = new ArrayList<>(main.products());
        Map<String, Integer> numbers = new HashMap<>();
        products.forEach(product -> numbers.put(product.id(), numbers.size()));
        int[] renumbering = new int[test.products().size()];
        for (int i = 0; i < renumbering.length; i++) {
            Product product = test.products().get(i);
            renumbering[i] = numbers.getOrDefault(product.id(), products.size());
            if (renumbering[i] == products.size()) {
                products.add(product);
            }
        }
        int unseen = products.size() - main.products().size();
        if (unseen == renumbering.length) {
            throw new BadInputException("no product of the test is in the receipts: one has "
                    + Words.quote(test.products().get(0).id()) + " and the other "
                    + Words.quote(products.get(0).id()) + ". Give both the same kind of id.");
        }
        remarks.count(unseen, "product", "The test alone has %s. Any that is kept gets the appeal of half a sale.");
        Baskets both = new Baskets.Builder()
                .addAll(main.baskets())
                .addAll(test.baskets().renumbered(products.size(), product -> renumbering[product]))
                .build(products.size());
        return new Receipts(main.lines() + test.lines(), both, products);
    }
}
