package sapwalk.fit.internal.receipts;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * What files of any layout say of each purchase, whether or not it was a sale.
 *
 * @param rows the files' rows of data
 * @param baskets each purchase's basket, numbered from 0, or -1 if it has none, or {@link #COPY}
 * @param columns has at least the product
 */
@SuppressWarnings("ArrayRecordComponent") // They are never compared.
record ReceiptLines(long rows, int[] baskets, Map<Role, CodedColumn> columns) {
    /** The basket of a purchase that an earlier file has too. */
    static final int COPY = -2;

    /** Puts the purchases of several files one after another. No basket of one file is a basket of another. */
    static ReceiptLines joined(List<ReceiptLines> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        Map<Role, CodedColumn> columns = new EnumMap<>(Role.class);
        parts.forEach(part -> part.columns.keySet().forEach(role -> columns.putIfAbsent(role, new CodedColumn())));
        IntStream.Builder baskets = IntStream.builder();
        int first = 0;
        for (ReceiptLines part : parts) {
            columns.forEach((role, all) ->
                    part.column(role).ifPresentOrElse(all::addAll, () -> all.addEmpty(part.baskets.length)));
            for (int basket : part.baskets) {
                baskets.add(basket < 0 ? basket : first + basket);
            }
            first += part.basketCount();
        }
        return new ReceiptLines(
                parts.stream().mapToLong(ReceiptLines::rows).sum(),
                baskets.build().toArray(),
                columns);
    }

    int basketCount() {
        return Math.max(0, Arrays.stream(baskets).max().orElse(-1) + 1);
    }

    CodedColumn products() {
        return column(Role.PRODUCT).orElseThrow();
    }

    List<String> productIds() {
        return products()
                .texts()
                .subList(CodedColumn.EMPTY + 1, products().texts().size());
    }

    Optional<CodedColumn> column(Role role) {
        return Optional.ofNullable(columns.get(role));
    }

    String text(Role role, int purchase) {
        return column(role)
                .map(column -> column.texts().get(column.code(purchase)))
                .orElse("");
    }

    /** Returns each purchase's value in a column that {@link NumberColumns} has read, or NaN if it has none. */
    IntToDoubleFunction numbers(Role role) {
        CodedColumn column = columns.get(role);
        if (column == null) {
            return purchase -> Double.NaN;
        }
        double[] values = column.texts().stream()
                .mapToDouble(text -> text.isEmpty() ? Double.NaN : Double.parseDouble(text))
                .toArray();
        return purchase -> values[column.code(purchase)];
    }

    /** Returns each purchase's quantity, which is 1 if it is not given. */
    IntToDoubleFunction units() {
        IntToDoubleFunction quantity = numbers(Role.QUANTITY);
        return purchase -> Double.isNaN(quantity.applyAsDouble(purchase)) ? 1 : quantity.applyAsDouble(purchase);
    }

    /** Returns each purchase's unit price, or else its total divided by its units, or else NaN. */
    IntToDoubleFunction unitPrices() {
        IntToDoubleFunction price = numbers(Role.PRICE);
        IntToDoubleFunction total = numbers(Role.TOTAL);
        IntToDoubleFunction units = units();
        return purchase -> Double.isNaN(price.applyAsDouble(purchase))
                ? total.applyAsDouble(purchase) / units.applyAsDouble(purchase)
                : price.applyAsDouble(purchase);
    }
}
