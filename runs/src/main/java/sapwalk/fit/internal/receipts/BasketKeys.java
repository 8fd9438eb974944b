package sapwalk.fit.internal.receipts;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Numbers the baskets. One column may not tell them apart: tills, days and customers may each count from 1. */
final class BasketKeys {
    private static final List<Role> QUALIFIERS = List.of(Role.STORE, Role.TILL, Role.CUSTOMER, Role.DATE);

    /** A few baskets straddle midnight or change their customer. With more, the ids are used again. */
    private static final double REUSED = 0.02;

    private static final Pattern TIME_OF_DAY = Pattern.compile("(?<=\\d),?[ T]+\\d\\d?:\\d\\d.*");

    private final PurchaseColumns columns;
    private final List<Role> key = new ArrayList<>();
    private final int[] baskets;
    private int count = 1;

    BasketKeys(PurchaseColumns columns, Map<Role, CodedColumn> cells, Remarks remarks) {
        this.columns = columns;
        baskets = new int[requireNonNull(cells.get(Role.PRODUCT)).size()];
        // Where a basket's id or its customer is known, the time of day is of no use, and may differ between its lines.
        if (columns.has(Role.BASKET) || isByCustomer(columns)) {
            cells.computeIfPresent(
                    Role.DATE,
                    (role, dates) -> dates.rewritten(dates.texts().stream()
                            .map(date -> TIME_OF_DAY.matcher(date).replaceFirst(""))
                            .toList()));
        }
        for (Role role : first(columns)) {
            refine(role, requireNonNull(cells.get(role)), true);
        }
        if (key.equals(List.of(Role.CUSTOMER))) {
            remarks.warn("There is no basket or date, so all that a customer bought is one basket. If a column"
                    + " tells the baskets apart, name it with --column basket=NAME.");
        }
        for (Role role : QUALIFIERS) {
            CodedColumn column = cells.get(role);
            int mixed = column == null || !columns.chosenBasket().isEmpty() ? 0 : mixed(column);
            if (mixed > REUSED * count) {
                refine(role, requireNonNull(column), false);
            } else if (mixed > 0) {
                remarks.warn("Kept whole " + Words.count(mixed, "basket") + " with more than one " + role.word()
                        + ". To part them, repeat --column basket=NAME for each column that tells baskets apart.");
            }
        }
    }

    /** Returns the roles that make a basket, unless more prove to be needed. */
    static List<Role> first(PurchaseColumns columns) {
        Stream<Role> roles = Stream.of(Role.BASKET);
        if (!columns.has(Role.BASKET)) {
            roles = isByCustomer(columns) ? Stream.of(Role.CUSTOMER, Role.DATE) : Stream.of(Role.DATE, Role.TIME);
        }
        return roles.filter(columns::has).toList();
    }

    /** Where many sales have no customer, the time of day tells more baskets apart. */
    private static boolean isByCustomer(PurchaseColumns columns) {
        return columns.has(Role.CUSTOMER)
                && (columns.column(Role.CUSTOMER).shareFilled() > ColumnShape.NEARLY_ALL
                        || !(columns.has(Role.TIME) || hasTimesOfDay(columns)));
    }

    /** Tells whether the columns have a key, a customer or a time of day. A whole day's sales are no basket. */
    static boolean canTellApart(PurchaseColumns columns) {
        return Stream.of(Role.BASKET, Role.CUSTOMER, Role.TIME).anyMatch(columns::has) || hasTimesOfDay(columns);
    }

    private static boolean hasTimesOfDay(PurchaseColumns columns) {
        return columns.has(Role.DATE)
                && columns.column(Role.DATE).cells().stream().anyMatch(cell -> cell.matches(".*:.*|\\d{10,}"));
    }

    /** Returns each purchase's basket, or -1 if a cell that it needs is empty. */
    int[] baskets() {
        return baskets;
    }

    String describe() {
        Stream<ColumnShape> used =
                columns.chosenBasket().isEmpty() ? key.stream().map(columns::column) : columns.chosenBasket().stream();
        return used.map(ColumnShape::toString).collect(Collectors.joining(" with "));
    }

    private void refine(Role role, CodedColumn column, boolean required) {
        key.add(role);
        Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
        for (int i = 0; i < baskets.length; i++) {
            long pair = (long) baskets[i] << Integer.SIZE | column.code(i);
            boolean none = baskets[i] < 0 || (required && column.code(i) == CodedColumn.EMPTY);
            baskets[i] = none ? -1 : numbers.computeIfAbsent(pair, (long unseen) -> numbers.size());
        }
        count = numbers.size();
    }

    /** Counts the baskets that have more than one value in a column. */
    private int mixed(CodedColumn column) {
        int[] seen = new int[count];
        Arrays.fill(seen, CodedColumn.EMPTY);
        BitSet mixed = new BitSet();
        for (int i = 0; i < baskets.length; i++) {
            if (baskets[i] >= 0 && column.code(i) != CodedColumn.EMPTY) {
                if (seen[baskets[i]] != CodedColumn.EMPTY && seen[baskets[i]] != column.code(i)) {
                    mixed.set(baskets[i]);
                }
                seen[baskets[i]] = column.code(i);
            }
        }
        return mixed.cardinality();
    }
}
