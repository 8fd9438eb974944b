package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.text.Remarks;

/** Sifts the sales from a file's purchases, counts what it leaves out, and puts the rest into baskets. */
final class SalesFilter {
    private static final double MOSTLY_DATED = 0.98;

    private final ReceiptLines purchases;
    private final Remarks remarks;
    private final int[] basketOf;
    private final BitSet sold = new BitSet();

    SalesFilter(ReceiptLines purchases, Remarks remarks) {
        this.purchases = purchases;
        this.remarks = remarks;
        basketOf = purchases.baskets();
        IntStream.range(0, basketOf.length)
                .filter(i -> basketOf[i] != ReceiptLines.COPY)
                .forEach(sold::set);
    }

    /** Takes the number of the first basket of the test's file, and the file that a fault names. */
    Receipts receipts(int firstOfTest, Path file) {
        CodedColumn products = purchases.products();
        IntToDoubleFunction units = purchases.units();
        IntToDoubleFunction price = purchases.unitPrices();
        leaveOut(i -> products.code(i) == CodedColumn.EMPTY, "without a product");
        leaveOut(i -> basketOf[i] < 0, "without a basket");
        leaveOut(undone(), "marked as cancelled, voided or refunded");
        leaveOut(i -> units.applyAsDouble(i) <= 0, "with a quantity of 0 or less, as returns have");
        leaveOut(i -> price.applyAsDouble(i) <= 0, "with a price of 0 or less");
        if (sold.isEmpty()) {
            throw new BadInputException(file + ": it has no sales. " + String.join(" ", remarks.notes()));
        }
        int[] lines = inOrderOfPurchase();
        int[] firstLines = IntStream.range(0, lines.length)
                .filter(at -> at == 0 || basketOf[lines[at]] != basketOf[lines[at - 1]])
                .map(at -> lines[at])
                .toArray();
        ProductFacts facts = new ProductFacts(purchases, lines, remarks);
        return new Receipts(
                purchases.rows(),
                baskets(lines, facts),
                (int) IntStream.of(firstLines)
                        .filter(line -> basketOf[line] < firstOfTest)
                        .count(),
                facts.products(),
                days(firstLines));
    }

    private void leaveOut(IntPredicate unsold, String why) {
        int[] lines = sold.stream().filter(unsold).toArray();
        IntStream.of(lines).forEach(sold::clear);
        remarks.count(lines.length, "line", "Left out %s " + why + ".");
    }

    private IntPredicate undone() {
        IntPredicate ofBasket = having(Role.ORDER_STATUS, SalesFilter::saysUndone);
        // A date of cancelling is of the order. A mere flag may be of one line.
        IntPredicate dated = having(Role.CANCELLED, cell -> cell.matches(".*\\d[-/.:]\\d.*"));
        BitSet baskets = new BitSet();
        sold.stream().filter(ofBasket.or(dated)).forEach(i -> baskets.set(basketOf[i]));
        return having(Role.STATUS, SalesFilter::saysUndone)
                .or(having(Role.CANCELLED, cell -> !cell.isEmpty() && !Cells.isNo(cell)))
                .or(i -> baskets.get(basketOf[i]));
    }

    /** Tells whether a status says that the sale was undone. "Partly refunded" does not. */
    static boolean saysUndone(String status) {
        Heading words = Heading.of(status);
        return words.isKnown() && words.is(Heading.Term.CANCELLED, Heading.Term.BASKET, Heading.Term.SALE);
    }

    private IntPredicate having(Role role, Predicate<String> test) {
        return purchases
                .column(role)
                .<IntPredicate>map(column -> {
                    BitSet codes = new BitSet();
                    IntStream.range(0, column.texts().size())
                            .filter(code -> test.test(column.texts().get(code)))
                            .forEach(codes::set);
                    return i -> codes.get(column.code(i));
                })
                .orElse(i -> false);
    }

    private int[] inOrderOfPurchase() {
        IntToDoubleFunction position = purchases.numbers(Role.POSITION);
        int[] lines = sold.stream().toArray();
        IntArrays.mergeSort(
                lines,
                (i, j) -> basketOf[i] != basketOf[j]
                        ? basketOf[i] - basketOf[j]
                        : Double.compare(position.applyAsDouble(i), position.applyAsDouble(j)));
        return lines;
    }

    /** Takes the first line of each basket. Where many baskets have no date, the others' days would seem too busy. */
    private TradingDays days(int[] firstLines) {
        double[] days = IntStream.of(firstLines)
                .mapToDouble(purchases.numbers(Role.DATE))
                .filter(Double::isFinite)
                .toArray();
        NavigableMap<LocalDate, Integer> baskets = new TreeMap<>();
        if (days.length >= MOSTLY_DATED * firstLines.length) {
            Arrays.stream(days).forEach(day -> baskets.merge(LocalDate.ofEpochDay((long) day), 1, Integer::sum));
        } else if (days.length > 0) {
            remarks.count(
                    firstLines.length - days.length, "basket", "Did not count trading days, for %s without a date.");
        }
        return new TradingDays(baskets);
    }

    private Baskets baskets(int[] lines, ProductFacts facts) {
        Baskets.Builder baskets = new Baskets.Builder();
        IntArrayList basket = new IntArrayList();
        int[] lastBasket = new int[facts.products().size()];
        Arrays.fill(lastBasket, -1);
        long repeats = 0;
        for (int at = 0; at < lines.length; at++) {
            int line = lines[at];
            int product = facts.number(line);
            if (lastBasket[product] == basketOf[line]) {
                repeats++;
            } else {
                lastBasket[product] = basketOf[line];
                basket.add(product);
            }
            if (at + 1 == lines.length || basketOf[lines[at + 1]] != basketOf[line]) {
                baskets.add(basket.toIntArray());
                basket.clear();
            }
        }
        remarks.count(repeats, "line", "Merged %s that repeated a product of the same basket.");
        return baskets.build(lastBasket.length);
    }
}
