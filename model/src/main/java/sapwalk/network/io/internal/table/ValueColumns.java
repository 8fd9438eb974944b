package sapwalk.network.io.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;

/**
 * Where the links' signs are, and their weights if those are apart.
 *
 * @param sign null if the file has no signs
 */
public record ValueColumns(@Nullable Column sign, @Nullable Column weight) {
    /** Chooses by the options, then by the columns' names and values. The links' ends are not among the columns. */
    public static ValueColumns among(List<Column> columns, Import file) {
        Optional<Column> weight = Column.namedBy(FileKeys.WEIGHT_COLUMN, file.options(), columns);
        List<Column> rest = columns.stream()
                .filter(column -> !weight.equals(Optional.of(column)))
                .toList();
        Column sign = Column.namedBy(FileKeys.SIGN_COLUMN, file.options(), columns)
                .or(() -> evidentSign(rest))
                .or(() -> weight)
                .or(() -> first(rest, column -> ColumnNames.isValue(column.name()) && !column.isEmpty()))
                .or(() -> file.isLayer() ? Optional.empty() : leftOver(rest))
                .orElse(null);
        Optional<Column> size = weight.or(() ->
                first(rest, column -> sign != null && sign.holdsBareSigns() && ColumnNames.isWeight(column.name())));
        return new ValueColumns(
                sign, size.filter(column -> !column.equals(sign)).orElse(null));
    }

    /** Returns the signed weight of a link, given its cells by their index. */
    public double read(IntFunction<String> cells, Signs signs) {
        if (sign == null) {
            return 1;
        }
        String value = cells.apply(sign.index());
        return weight == null ? signs.read(value) : signs.read(value, cells.apply(weight.index()));
    }

    public String describe() {
        if (sign == null) {
            return "no signs";
        }
        return "signs from " + sign + (weight == null ? "" : ", weights from " + weight);
    }

    private static Optional<Column> evidentSign(List<Column> columns) {
        return only(columns, column -> ColumnNames.isSign(column.name()))
                .or(() -> first(columns, column -> ColumnNames.isWeight(column.name()) && column.hasNegative()))
                .or(() -> only(columns, column -> ColumnNames.isValue(column.name()) && column.hasNegative()))
                .or(() -> only(columns, Column::holdsSignWords))
                .or(() -> only(
                        columns,
                        column -> column.holdsBareSigns() && column.hasNegative() && !column.holdsOnlyDashes()));
    }

    private static Optional<Column> leftOver(List<Column> columns) {
        List<Column> unknown = columns.stream()
                .filter(column -> !ColumnNames.isExtra(column.name()))
                .toList();
        List<Column> kinds = columns.stream()
                .filter(column -> ColumnNames.isKind(column.name()))
                .toList();
        return only(unknown, Column::hasNegative)
                .or(() -> only(kinds, Column::hasNegative))
                .or(() -> only(unknown, Column::holdsSigns))
                .or(() -> only(unknown, Column::holdsCategories))
                .or(() -> only(kinds, Column::holdsCategories));
    }

    private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }

    private static Optional<Column> only(List<Column> columns, Predicate<Column> test) {
        List<Column> found = columns.stream().filter(test).toList();
        if (found.size() > 1) {
            throw ambiguous(found);
        }
        return found.stream().findFirst();
    }

    static BadInputException ambiguous(List<Column> columns) {
        return new BadInputException("the signs could be in any of the columns " + Column.list(columns)
                + ". Choose one with network.signColumn.");
    }
}
