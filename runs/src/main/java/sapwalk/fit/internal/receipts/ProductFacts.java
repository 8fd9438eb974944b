package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Numbers the products that were sold, and gives each its commonest name and category, its units and its price. */
final class ProductFacts {

    private final ReceiptLines purchases;
    private final CodedColumn ids;
    private final int[] numbers;
    private final List<Product> products = new ArrayList<>();
    private int renamed;

    /** Takes the lines that were sales, basket by basket. */
    ProductFacts(ReceiptLines purchases, int[] sold, Remarks remarks) {
        this.purchases = purchases;
        ids = purchases.products();
        List<IntArrayList> lines =
                ids.texts().stream().map(id -> new IntArrayList()).toList();
        for (int line : sold) {
            lines.get(ids.code(line)).add(line);
        }
        GiantOrders giants = new GiantOrders(purchases, sold);
        IntToDoubleFunction day = purchases.numbers(Role.DATE);
        numbers = new int[lines.size()];
        for (int code = 0; code < numbers.length; code++) {
            IntArrayList own = lines.get(code);
            if (!own.isEmpty()) {
                numbers[code] = products.size();
                products.add(product(ids.texts().get(code), own, giants, day));
            }
        }
        remarks.count(renamed, "product", "Took the commonest name of %s with several.");
        if (purchases.column(Role.PRICE).or(() -> purchases.column(Role.TOTAL)).isPresent()) {
            remarks.note("Took the mean that was paid for a unit as each product's price.");
        }
        giants.report(remarks);
        warnOfSpellings(remarks);
    }

    List<Product> products() {
        return products;
    }

    int number(int line) {
        return numbers[ids.code(line)];
    }

    private String commonest(Role role, IntArrayList lines) {
        CodedColumn column = purchases.column(role).orElse(null);
        if (column == null) {
            return "";
        }
        Int2IntOpenHashMap counts = new Int2IntOpenHashMap();
        int best = CodedColumn.EMPTY;
        for (int i = 0; i < lines.size(); i++) {
            int code = column.code(lines.getInt(i));
            if (code != CodedColumn.EMPTY && counts.addTo(code, 1) >= counts.get(best)) {
                best = code;
            }
        }
        renamed += role == Role.NAME && counts.size() > 1 ? 1 : 0;
        return column.texts().get(best);
    }

    private Product product(String id, IntArrayList lines, GiantOrders giants, IntToDoubleFunction day) {
        String name = commonest(Role.NAME, lines);
        ProductRevenue sold = giants.revenue(name.isEmpty() ? id : name, lines.toIntArray());
        return new Product(
                id,
                name,
                commonest(Role.CATEGORY, lines),
                sold.price(),
                Double.NaN,
                sold.unitsPerPurchase(),
                sold.unitsError(),
                sold.revenue(),
                Optional.of(range(lines, day))
                        .filter(days -> days.getCount() > 0)
                        .map(days -> new Product.Period(
                                LocalDate.ofEpochDay((long) days.getMin()),
                                LocalDate.ofEpochDay((long) days.getMax()))));
    }

    private static DoubleSummaryStatistics range(IntArrayList lines, IntToDoubleFunction value) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (int at = 0; at < lines.size(); at++) {
            double known = value.applyAsDouble(lines.getInt(at));
            if (!Double.isNaN(known)) {
                range.accept(known);
            }
        }
        return range;
    }

    /** Between digits, punctuation matters. */
    private static String letters(String id) {
        return id.codePoints().anyMatch(Character::isLetter) ? Cells.plain(id) : id;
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
