package sapwalk.fit.internal.receipts;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Row;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Numbers;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Which column has which role, in a table with a row for each purchase. */
final class PurchaseColumns {
    /** Any other role is better without a column than with one whose first rows are all empty. */
    private static final Set<Role> MAY_START_EMPTY = Set.of(Role.PRODUCT, Role.NAME, Role.CANCELLED);

    private final List<String> names;
    private final List<Row> sample;
    private final Remarks remarks;
    private final int width;
    private final Map<Role, Integer> columns = new EnumMap<>(Role.class);
    private final List<Integer> chosenBasket;

    PurchaseColumns(Table table, List<String> names, Map<Role, List<String>> chosen) {
        this.names = names;
        sample = table.sample();
        if (sample.isEmpty()) {
            throw new BadInputException("it has a header and no rows. Check that it is the right file.");
        }
        remarks = table.remarks();
        width = names.isEmpty() ? table.width() : names.size();
        chosenBasket = chosen.getOrDefault(Role.BASKET, List.of()).stream()
                .map(this::find)
                .toList();
        chosen.forEach((role, given) -> {
            if (role == Role.BASKET || !given.get(0).equals("none")) {
                columns.put(role, find(given.get(0)));
            }
        });
        // Shopify calls the order's number its name.
        if (named("lineitem name").isPresent()) {
            named("name").ifPresent(column -> columns.putIfAbsent(Role.BASKET, column));
        }
        Stream.of(Role.values())
                .filter(role -> !chosen.containsKey(role) && !has(role))
                .forEach(this::guess);
        settleProduct(chosen.containsKey(Role.PRODUCT));
        settleBasket();
    }

    /** Tells whether there are two columns, of which the first comes in runs and has none of the second's words. */
    static boolean areBasketAndProduct(List<Row> rows) {
        Set<String> seconds = rows.stream().map(row -> row.cell(1)).collect(Collectors.toSet());
        long runs = 1
                + IntStream.range(1, rows.size())
                        .filter(i -> !rows.get(i).cell(0).equals(rows.get(i - 1).cell(0)))
                        .count();
        return rows.stream().filter(row -> row.width() == 2).count() > 0.9 * rows.size()
                && runs < rows.size()
                && runs == rows.stream().map(row -> row.cell(0)).distinct().count()
                && rows.stream()
                        .map(row -> row.cell(0))
                        .noneMatch(cell -> seconds.contains(cell) && !Numbers.isNumber(cell));
    }

    private void guess(Role role) {
        Comparator<Integer> sureness = Comparator.comparing((Integer column) -> filled(column) == 0)
                .thenComparing(column -> role.rank(names.get(column)));
        List<Integer> found = IntStream.range(0, names.size())
                .filter(column -> role.has(names.get(column)) && !columns.containsValue(column))
                .filter(column -> MAY_START_EMPTY.contains(role) || filled(column) > 0)
                .filter(column ->
                        role != Role.PRODUCT || !Cells.is(Role.VAGUE, names.get(column)) || isOnlyProduct(column))
                .boxed()
                .sorted(sureness)
                .toList();
        found.stream().findFirst().ifPresent(column -> columns.put(role, column));
        boolean matters = role == Role.BASKET || role == Role.PRODUCT;
        if (matters && found.size() > 1 && sureness.compare(found.get(0), found.get(1)) == 0) {
            remarks.warn("Took " + describe(found.get(0)) + " as the " + role.word() + ", and not "
                    + describe(found.get(1)) + ". To choose, add --column " + role.word() + "=NAME.");
        }
    }

    /** A column called just "id" is the product's only if the basket has a column and the product no other. */
    private boolean isOnlyProduct(int column) {
        return has(Role.BASKET)
                && names.stream().noneMatch(Role.NAME::has)
                && sample.stream().map(row -> row.cell(column)).distinct().count() < sample.size();
    }

    /** Many shops give few of their products a code. */
    private void settleProduct(boolean chosen) {
        if (has(Role.NAME) && (!has(Role.PRODUCT) || (!chosen && 2 * filled(column(Role.PRODUCT)) < sample.size()))) {
            columns.put(Role.PRODUCT, column(Role.NAME));
            columns.remove(Role.NAME);
        }
        if (!has(Role.PRODUCT)) {
            takeOtherOfTwo(Role.PRODUCT, 1);
        }
    }

    private void settleBasket() {
        if (has(Role.BASKET) || (has(Role.CUSTOMER) && has(Role.DATE))) {
            return;
        }
        Optional<Integer> id = named("id").filter(column -> !columns.containsValue(column));
        if (id.isPresent()) {
            columns.put(Role.BASKET, id.get());
        } else if (!has(Role.CUSTOMER) && !has(Role.TIME) && !hasTimes()) {
            takeOtherOfTwo(Role.BASKET, 0);
        }
    }

    private boolean hasTimes() {
        return has(Role.DATE)
                && sample.stream().anyMatch(row -> row.cell(column(Role.DATE)).contains(":"));
    }

    private void takeOtherOfTwo(Role role, int usual) {
        int column = columns.containsValue(usual) ? 1 - usual : usual;
        if (width != 2 || columns.containsValue(column)) {
            throw new BadInputException((names.isEmpty() ? "no column" : "none of " + Words.list(names))
                    + " is known as the " + role.word() + ". Name it with --column " + role.word()
                    + "=NAME, or give its number.");
        }
        columns.put(role, column);
        remarks.warn("Guessed that " + describe(column) + " is the " + role.word() + ". If not, add --column "
                + role.word() + "=NAME or --layout baskets.");
    }

    private int find(String given) {
        long number = Numbers.whole(given);
        return named(given)
                .or(() -> Optional.of((int) number - 1).filter(column -> number >= 1 && number <= width))
                .orElseThrow(() -> new BadInputException("it has no column " + Words.quote(given) + ". Give "
                        + (names.isEmpty() ? "" : "one of " + Words.list(names) + ", or ") + "a number from 1 to "
                        + width + "."));
    }

    private Optional<Integer> named(String name) {
        return IntStream.range(0, names.size())
                .boxed()
                .filter(i -> Cells.same(names.get(i), name))
                .findFirst();
    }

    private long filled(int column) {
        return sample.stream().filter(row -> !row.isMissing(column)).count();
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    int column(Role role) {
        return Optional.ofNullable(columns.get(role)).orElseThrow();
    }

    Set<Role> roles() {
        return columns.keySet();
    }

    /** Returns the columns that the user said make a basket, if any. */
    List<Integer> chosenBasket() {
        return chosenBasket;
    }

    String describe(int column) {
        return column < names.size() && !names.get(column).isEmpty()
                ? Words.quote(names.get(column))
                : "column " + (column + 1);
    }
}
