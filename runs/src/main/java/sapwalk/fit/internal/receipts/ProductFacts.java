package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Numbers the products that were sold, and gives each its commonest name and category and its median price. */
final class ProductFacts {
    private final Purchases purchases;
    private final Coded ids;
    private final int[] numbers;
    private final List<Product> products = new ArrayList<>();
    private int renamed;
    private int repriced;

    ProductFacts(Purchases purchases, int[] sold, IntToDoubleFunction price, Remarks remarks) {
        this.purchases = purchases;
        ids = purchases.products();
        List<IntArrayList> lines =
                ids.texts().stream().map(id -> new IntArrayList()).toList();
        for (int line : sold) {
            lines.get(ids.code(line)).add(line);
        }
        numbers = new int[lines.size()];
        for (int code = 0; code < numbers.length; code++) {
            IntArrayList own = lines.get(code);
            if (!own.isEmpty()) {
                numbers[code] = products.size();
                products.add(new Product(
                        ids.texts().get(code),
                        commonest(Role.NAME, own),
                        commonest(Role.CATEGORY, own),
                        median(own, price)));
            }
        }
        remarks.count(renamed, "product", "Took the commonest name of %s with several.");
        remarks.count(repriced, "product", "Took the median price of %s with several.");
        warnOfSpellings(remarks);
    }

    List<Product> products() {
        return products;
    }

    int number(int line) {
        return numbers[ids.code(line)];
    }

    private String commonest(Role role, IntArrayList lines) {
        Coded column = purchases.column(role).orElse(null);
        if (column == null) {
            return "";
        }
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        int best = Coded.EMPTY;
        for (int i = 0; i < lines.size(); i++) {
            int code = column.code(lines.getInt(i));
            if (code != Coded.EMPTY && counts.addTo(code, 1) >= counts.get(best)) {
                best = code;
            }
        }
        renamed += role == Role.NAME && counts.size() > 1 ? 1 : 0;
        return column.texts().get(best);
    }

    /** Returns the lower of two middle prices, so that it is one that was paid. */
    private double median(IntArrayList lines, IntToDoubleFunction price) {
        double[] prices = lines.intStream()
                .mapToDouble(price)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (prices.length == 0) {
            return Double.NaN;
        }
        repriced += prices[0] < prices[prices.length - 1] ? 1 : 0;
        return prices[(prices.length - 1) / 2];
    }

    /** Between digits, punctuation matters. */
    private static String letters(String id) {
        return id.codePoints().anyMatch(Character::isLetter)
                ? Cells.plain(Normalizer.normalize(id, Normalizer.Form.NFKC))
                : id;
    }

    private void warnOfSpellings(Remarks remarks) {
        List<String> alike =
                products.stream()
                        .map(Product::id)
                        .collect(Collectors.groupingBy(ProductFacts::letters))
                        .values()
                        .stream()
                        .filter(spellings -> spellings.size() > 1)
                        .map(spellings ->
                                spellings.stream().sorted().map(Words::quote).collect(Collectors.joining(" and ")))
                        .sorted()
                        .toList();
        if (!alike.isEmpty()) {
            remarks.warn("Kept apart ids that differ only in case or punctuation, " + Words.count(alike.size(), "time")
                    + ", such as " + alike.get(0) + ". If they are one product, spell them alike.");
        }
    }
}
