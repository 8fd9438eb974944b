package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.products.internal.io.Amounts;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.TextFile;
import sapwalk.table.internal.text.Words;

/** Sifts the sales from a file's purchases, counts what it leaves out, and puts the rest into baskets. */
final class Sales {
    private static final Pattern UNDONE = Pattern.compile("(wc)?(cancell?ed|void(ed)?|refunded|returned|failed)");
    private static final Pattern NOT_SO = Pattern.compile("|0|false|no|n|f");

    /** Ledgers write −3 as (3) or 3-, while 3,- is a round price. */
    private static final Pattern IN_THE_RED = Pattern.compile("^\\((.+)\\)$|^(.*\\d)-$");

    private final Purchases purchases;
    private final TextFile text;
    private final Remarks remarks;
    private final int[] basketOf;
    private final IntToDoubleFunction quantity;
    private final IntToDoubleFunction price;
    private final BitSet sold = new BitSet();

    Sales(Purchases purchases, TextFile text) {
        this.purchases = purchases;
        this.text = text;
        remarks = text.remarks();
        basketOf = purchases.baskets();
        quantity = numbers(Role.QUANTITY);
        price = numbers(Role.PRICE);
        sold.set(0, basketOf.length);
    }

    Receipts receipts() {
        Coded products = purchases.products();
        leaveOut(i -> products.code(i) == Coded.EMPTY, "without a product");
        leaveOut(i -> basketOf[i] < 0, "without a basket");
        leaveOut(undone(), "marked as cancelled, voided or refunded");
        leaveOut(i -> quantity.applyAsDouble(i) <= 0, "with a quantity of 0 or less, as returns have");
        leaveOut(i -> price.applyAsDouble(i) <= 0, "with a price of 0 or less");
        if (sold.isEmpty()) {
            throw new BadInputException("it has no sales. " + String.join(" ", remarks.notes()));
        }
        ProductFacts facts = new ProductFacts(purchases, sold.stream().toArray(), price, remarks);
        return new Receipts(purchases.rows(), baskets(facts), facts.products());
    }

    private void leaveOut(IntPredicate unsold, String why) {
        int[] lines = sold.stream().filter(unsold).toArray();
        IntStream.of(lines).forEach(sold::clear);
        remarks.count(lines.length, "line", "Left out %s " + why + ".");
    }

    private IntPredicate undone() {
        IntPredicate ofBasket = having(Role.ORDER_STATUS, cell -> Cells.is(UNDONE, cell));
        // A date of cancelling is of the order. A mere flag may be of one line.
        IntPredicate dated = having(Role.CANCELLED, cell -> cell.matches(".*\\d[-/.:]\\d.*"));
        BitSet baskets = new BitSet();
        sold.stream().filter(ofBasket.or(dated)).forEach(i -> baskets.set(basketOf[i]));
        return having(Role.STATUS, cell -> Cells.is(UNDONE, cell))
                .or(having(Role.CANCELLED, cell -> !Cells.is(NOT_SO, cell)))
                .or(i -> baskets.get(basketOf[i]));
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

    /** Returns each purchase's number in a column, which is NaN if the cell or the column is missing. */
    private IntToDoubleFunction numbers(Role role) {
        Coded column = purchases.column(role).orElse(null);
        if (column == null) {
            return i -> Double.NaN;
        }
        List<String> cells = column.texts().stream()
                .map(cell -> IN_THE_RED.matcher(cell).replaceFirst("-$1$2"))
                .toList();
        Amounts amounts = new Amounts(cells, role == Role.PRICE);
        double[] values = new double[column.texts().size()];
        values[Coded.EMPTY] = Double.NaN;
        for (int code = Coded.EMPTY + 1; code < values.length; code++) {
            text.blame(column.firstLine(code));
            values[code] = amounts.read(cells.get(code));
            if (Double.isNaN(values[code])) {
                throw new BadInputException(
                        "the " + role.word() + " " + Words.quote(column.texts().get(code))
                                + " is not a number. Correct it, or add --column " + role.word() + "=none.");
            }
        }
        text.blameFile();
        return i -> values[column.code(i)];
    }

    private Baskets baskets(ProductFacts facts) {
        IntToDoubleFunction position = numbers(Role.POSITION);
        int[] lines = sold.stream().toArray();
        IntArrays.mergeSort(
                lines,
                (i, j) -> basketOf[i] != basketOf[j]
                        ? basketOf[i] - basketOf[j]
                        : Double.compare(position.applyAsDouble(i), position.applyAsDouble(j)));
        Baskets.Builder baskets = new Baskets.Builder();
        IntArrayList basket = new IntArrayList();
        int[] lastBasket = new int[facts.products().size()];
        Arrays.fill(lastBasket, -1);
        long repeats = 0;
        double moreUnits = 0;
        for (int at = 0; at < lines.length; at++) {
            int line = lines[at];
            int product = facts.number(line);
            double units = quantity.applyAsDouble(line) > 1 ? quantity.applyAsDouble(line) : 1;
            if (lastBasket[product] == basketOf[line]) {
                repeats++;
                moreUnits += units;
            } else {
                lastBasket[product] = basketOf[line];
                basket.add(product);
                moreUnits += units - 1;
            }
            if (at + 1 == lines.length || basketOf[lines[at + 1]] != basketOf[line]) {
                baskets.add(basket.toIntArray());
                basket.clear();
            }
        }
        remarks.count(repeats, "line", "Merged %s that repeated a product of the same basket.");
        remarks.count(Math.round(moreUnits), "further unit", "A product counts once in a basket, which leaves out %s.");
        return baskets.build(lastBasket.length);
    }
}
