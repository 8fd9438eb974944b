package sapwalk.fit.internal.receipts;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** Which column has which role, in a table with a row for each purchase. The user's choices come first. */
final class PurchaseColumns {
    private final List<ColumnShape> all;
    private final Map<Role, List<String>> chosen;
    private final List<ColumnShape> chosenBasket;
    private final Map<Role, ColumnShape> columns = new EnumMap<>(Role.class);

    PurchaseColumns(Table table, List<String> names, Map<Role, List<String>> chosen) {
        List<TableRow> sample = table.sample();
        if (sample.isEmpty()) {
            throw new BadInputException("it has a header and no rows. Check that it is the right file.");
        }
        all = IntStream.range(0, names.isEmpty() ? table.width() : names.size())
                .mapToObj(index -> ColumnShape.of(index, names.isEmpty() ? "" : names.get(index), sample))
                .toList();
        this.chosen = chosen;
        chosenBasket = chosen.getOrDefault(Role.BASKET, List.of()).stream()
                .map(this::find)
                .toList();
        chosen.forEach((role, given) -> {
            if (role == Role.BASKET || !given.get(0).equals("none")) {
                columns.put(role, find(given.get(0)));
            }
        });
    }

    private ColumnShape find(String given) {
        List<String> names = all.stream()
                .map(ColumnShape::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return Stream.concat(
                        all.stream().filter(column -> Cells.same(column.name(), given)),
                        all.stream().filter(column -> column.index() + 1 == NumberText.whole(given)))
                .findFirst()
                .orElseThrow(() -> new BadInputException("it has no column " + Words.quote(given) + ". Give "
                        + (names.isEmpty() ? "" : "one of " + Words.list(names) + ", or ") + "a number from 1 to "
                        + all.size() + "."));
    }

    List<ColumnShape> all() {
        return all;
    }

    /** Returns the columns that have no role yet. A part of the basket's key may still be its date or store. */
    Stream<ColumnShape> free() {
        return all.stream().filter(column -> !columns.containsValue(column));
    }

    /** Tells whether a role is still to be filled: it has no column, and the user has not said that it has none. */
    boolean isOpen(Role role) {
        return !has(role) && !chosen.containsKey(role);
    }

    /** Gives an open role to the free column with the highest score above 0. Of equals it takes the first. */
    void fill(Role role, ToDoubleFunction<ColumnShape> score) {
        best(score).filter(column -> isOpen(role)).ifPresent(column -> columns.put(role, column));
    }

    Optional<ColumnShape> best(ToDoubleFunction<ColumnShape> score) {
        return free().map(column -> Map.entry(column, score.applyAsDouble(column)))
                .filter(scored -> scored.getValue() > 0)
                .min(Comparator.comparingDouble(scored -> -scored.getValue()))
                .map(Map.Entry::getKey);
    }

    /** Gives a role to a column, if it is open. */
    void offer(Role role, ColumnShape column) {
        if (isOpen(role)) {
            columns.put(role, column);
        }
    }

    void remove(Role role) {
        columns.remove(role);
    }

    boolean has(Role role) {
        return columns.containsKey(role);
    }

    ColumnShape column(Role role) {
        return requireNonNull(columns.get(role));
    }

    Set<Role> roles() {
        return columns.keySet();
    }

    /** Returns the roles that matter to the results, and that were filled without the help of a heading or the user. */
    List<Role> guessed() {
        return EnumSet.of(Role.BASKET, Role.PRODUCT, Role.PRICE, Role.QUANTITY, Role.TOTAL).stream()
                .filter(role -> has(role) && !chosen.containsKey(role))
                .filter(role -> column(role).heading().tiers().isEmpty())
                .toList();
    }

    /** Returns the columns that the user said make a basket, if any. */
    List<ColumnShape> chosenBasket() {
        return chosenBasket;
    }
}
