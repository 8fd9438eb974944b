package sapwalk.fit.internal.receipts;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.fit.internal.receipts.ColumnShape.Kind;
import sapwalk.table.internal.Heading.Term;

/**
 * Finds the quantity, and the unit price or else the line's total. A quantity is a small number, a product mostly fixes
 * its price, and a total is the one times the other.
 */
final class AmountFinder {
    /** The most columns without a known heading among which a quantity, a price and their product are sought. */
    private static final int MOST_SEARCHED = 12;

    private final PurchaseColumns columns;
    private final List<?> baskets;
    private final List<String> products;
    private final Map<Integer, double[]> numbers = new HashMap<>();

    /** Takes columns among which the product is known, and each sampled row's basket. */
    AmountFinder(PurchaseColumns columns, List<?> baskets) {
        this.columns = columns;
        this.baskets = baskets;
        products = columns.column(Role.PRODUCT).cells();
    }

    void fill() {
        columns.fill(
                Role.QUANTITY,
                column -> hint(Role.QUANTITY, column) > 0 && holdsNumbers(column) ? hint(Role.QUANTITY, column) : 0);
        if (!columns.isOpen(Role.PRICE) || columns.has(Role.TOTAL)) {
            return;
        }
        findByMultiplying();
        columns.fill(Role.QUANTITY, column -> looksLikeQuantity(column) ? 1 : 0);
        if (!columns.has(Role.PRICE)) {
            columns.best(this::asMoney)
                    .ifPresent(column -> columns.offer(isTotal(column) ? Role.TOTAL : Role.PRICE, column));
        }
    }

    /** Looks for a quantity and a price whose product stands in a third column, where headings do not name both. */
    private void findByMultiplying() {
        if (columns.has(Role.QUANTITY) && columns.free().anyMatch(column -> hint(Role.PRICE, column) > 0)) {
            return;
        }
        List<ColumnShape> unsure = columns.free()
                .filter(column -> column.is(Kind.WHOLE, Kind.MONEY))
                .filter(column -> Math.max(hint(Role.PRICE, column), hint(Role.TOTAL, column)) >= 0)
                .limit(MOST_SEARCHED)
                .toList();
        for (ColumnShape units : columns.has(Role.QUANTITY) ? List.of(columns.column(Role.QUANTITY)) : unsure) {
            for (ColumnShape price : unsure) {
                if (!units.equals(price)
                        && variety(row -> numbers(price)[row]) < variety(row -> numbers(units)[row])
                        && unsure.stream()
                                .anyMatch(total -> !total.equals(price)
                                        && !total.equals(units)
                                        && multiply(units, price, total))) {
                    columns.offer(Role.QUANTITY, units);
                    columns.offer(Role.PRICE, price);
                    return;
                }
            }
        }
    }

    private boolean multiply(ColumnShape units, ColumnShape price, ColumnShape total) {
        int[] telling = IntStream.range(0, products.size())
                .filter(row -> numbers(units)[row] > 0
                        && numbers(units)[row] != 1
                        && numbers(price)[row] > 0
                        && numbers(price)[row] != 1)
                .toArray();
        long right = IntStream.of(telling)
                .filter(row -> Math.abs(numbers(units)[row] * numbers(price)[row] / numbers(total)[row] - 1) < 0.01)
                .count();
        return right > 1 && 2 * right > telling.length;
    }

    /** Numbers that are often 1, and that neither the basket nor the product fixes. */
    private boolean looksLikeQuantity(ColumnShape column) {
        return column.is(Kind.WHOLE, Kind.MONEY)
                && (column.heading().tiers().isEmpty()
                        || column.heading().is(Term.TOTAL)
                        || column.heading().has(Term.QUANTITY))
                && Arrays.stream(numbers(column)).noneMatch(units -> units == 0)
                && Arrays.stream(numbers(column)).filter(units -> units == 1).count() > 0.3 * products.size()
                && column.variationWithin(baskets) > 0
                && column.variationWithin(products) > 0
                && !column.countsWithin(baskets);
    }

    /** A sum that is the same on all lines of a basket, or that stands on its first line only, is the basket's. */
    private double asMoney(ColumnShape column) {
        if (column.heading().has(Term.OTHER)
                || !holdsNumbers(column)
                || Arrays.stream(numbers(column)).noneMatch(amount -> amount > 0)) {
            return 0;
        }
        double asPrice = hint(Role.PRICE, column);
        boolean ofLine = column.variationWithin(baskets) > 0.3;
        if (asPrice > 0) {
            return asPrice + column.shareFilled() * (column.heading().isKnown() ? Role.PLAIN : 1);
        }
        // WooCommerce calls the price so. Elsewhere it is what the shop paid, and stands beside a price or a total.
        if (column.heading().has(Term.PRODUCT) && column.heading().is(Term.COST, Term.PRODUCT)) {
            return Role.VAGUE;
        }
        if (!ofLine) {
            return 0;
        }
        double asTotal = hint(Role.TOTAL, column);
        long different = products.stream().distinct().count();
        long fewest = Math.min(variety(row -> numbers(column)[row]), variety(row -> perUnit(column, row)));
        boolean fixed = fewest - different < 0.2 * (products.size() - different);
        return asTotal > 0 ? asTotal : asTotal == 0 && column.is(Kind.MONEY) && fixed ? Role.VAGUE : 0;
    }

    /** Tills call either a price. The product fixes its price more often than its total; if not, the heading decides. */
    private boolean isTotal(ColumnShape column) {
        long asPrice = variety(row -> numbers(column)[row]);
        long asTotal = variety(row -> perUnit(column, row));
        if (Math.min(asPrice, asTotal) < ColumnShape.NEARLY_ALL * Math.max(asPrice, asTotal)) {
            return asTotal < asPrice;
        }
        return hint(Role.PRICE, column) < 0 && hint(Role.TOTAL, column) > 0;
    }

    private double perUnit(ColumnShape column, int row) {
        return numbers(column)[row] / (columns.has(Role.QUANTITY) ? numbers(columns.column(Role.QUANTITY))[row] : 1);
    }

    /** Counts the different pairs of a product and an amount, to the cent. */
    private long variety(IntToDoubleFunction amount) {
        return IntStream.range(0, products.size())
                .mapToObj(row -> List.of(products.get(row), Math.round(100 * Math.abs(amount.applyAsDouble(row)))))
                .distinct()
                .count();
    }

    /** Half is enough, so that a faulty cell is reported and not a reason to pass over its column. */
    private boolean holdsNumbers(ColumnShape column) {
        return column.is(Kind.WHOLE, Kind.MONEY)
                || (column.is(Kind.TEXT, Kind.FLAG)
                        && 2
                                        * Arrays.stream(numbers(column))
                                                .filter(Double::isFinite)
                                                .count()
                                >= column.cells().size());
    }

    private double[] numbers(ColumnShape column) {
        return numbers.computeIfAbsent(column.index(), index -> column.numbers());
    }

    private static double hint(Role role, ColumnShape column) {
        return role.hint(column.heading());
    }
}
