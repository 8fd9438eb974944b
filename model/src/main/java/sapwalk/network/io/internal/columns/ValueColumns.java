package sapwalk.network.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * Where the links' signs are, and their weights if those are apart.
 *
 * @param sign null if the file has no signs
 */
public record ValueColumns(@Nullable Column sign, @Nullable Column weight) {
    private static final int FEW = 8;

    /** Chooses by the options, then by the columns' names and values. The links' ends are not among the columns. */
    public static ValueColumns byName(List<Column> columns, NetworkImport file) {
        Optional<Column> weight = Column.namedBy(FileKeys.WEIGHT_COLUMN, file.options(), columns);
        List<Column> rest = where(columns, column -> !weight.equals(Optional.of(column)));
        List<Column> filled = where(rest, column -> !column.isEmpty());
        Optional<Column> sizes = weight.or(() -> first(filled, column -> ColumnNames.isValue(column.name())));
        Column sign = Column.namedBy(FileKeys.SIGN_COLUMN, file.options(), columns)
                .or(() -> one(where(rest, column -> ColumnNames.isSign(column.name())), file))
                .or(() -> one(evident(filled), file))
                .or(() -> file.isLayer() || weight.filter(Column::hasNegative).isPresent()
                        ? sizes
                        : guess(filled, sizes, file))
                .orElse(null);
        boolean bare = sign != null
                && (sign.holdsBareSigns() || sign.firstValues().stream().allMatch(file.signs()::isBare));
        Optional<Column> size = weight.or(() -> first(rest, column -> bare && ColumnNames.isWeight(column.name())));
        return new ValueColumns(
                sign, size.filter(column -> !column.equals(sign)).orElse(null));
    }

    /** Takes the first of the columns that follow the ends, unless a later one has more of the looks of signs. */
    static ValueColumns byPlace(List<Column> columns, NetworkImport file) {
        Column weight =
                Column.namedBy(FileKeys.WEIGHT_COLUMN, file.options(), columns).orElse(null);
        Column first = first(columns, column -> !column.equals(weight)).orElse(columns.get(0));
        Column sign = first.hasNegative()
                ? first
                : one(
                                where(
                                        columns,
                                        column -> column.equals(first)
                                                || (column.hasNegative() && !column.equals(weight))),
                                file)
                        .orElse(first);
        return new ValueColumns(
                file.isLayer() && !sign.holdsSigns() ? null : sign, sign.equals(weight) ? null : weight);
    }

    /** Returns the signed weight of a link, given its cells by their index, or NaN if its sign is missing. */
    public double read(IntFunction<String> cells, Signs signs) {
        if (sign == null) {
            return 1;
        }
        String value = cells.apply(sign.index());
        return weight == null ? signs.read(value) : signs.read(value, cells.apply(weight.index()));
    }

    /** Says which of the columns were taken, in a note that starts with {@code form}, and which were not. */
    public void announce(String form, List<Column> columns, NetworkImport file) {
        file.note(form
                + (sign == null ? "no signs" : "signs from " + sign)
                + (weight == null ? "." : ", weights from " + weight + "."));
        List<Column> unused =
                where(columns, column -> !column.equals(sign) && !column.equals(weight) && !column.isBlank());
        if (!unused.isEmpty()) {
            file.note("Did not use " + join(unused, ", ") + ".");
        }
        if (sign != null) {
            file.signs().expect(sign.firstValues());
            file.signs().watchName(sign.name());
        }
        if (file.get(FileKeys.SIGN_COLUMN).isEmpty()
                && (sign == null || !ColumnNames.isSign(sign.name()))
                && !file.isLayer()) {
            first(unused, column -> !column.holdsNumbers() && (isMapped(column, file) || contradicts(column)))
                    .ifPresent(column -> file.warn("Did not take the signs from " + column
                            + ", though it could hold them. Choose the column with network.signColumn."));
        }
    }

    /** Tells whether a column has a few kinds of link that do not go with the signs. */
    private boolean contradicts(Column kinds) {
        return sign != null
                && ColumnNames.isKind(kinds.name())
                && kinds.repeatsCategories()
                && !kinds.tellsSignOf(sign);
    }

    /** Returns the columns that have signs beyond doubt, a signed weight first. */
    private static List<Column> evident(List<Column> columns) {
        List<Column> signed = where(columns, column -> column.hasNegative() && ColumnNames.isValue(column.name()));
        return Stream.concat(
                        first(signed, column -> ColumnNames.isWeight(column.name()))
                                .map(Stream::of)
                                .orElse(signed.stream()),
                        columns.stream()
                                .filter(column -> column.holdsSignWords()
                                        || (column.holdsBareSigns()
                                                && column.hasNegative()
                                                && !column.holdsOnlyDashes())))
                .distinct()
                .toList();
    }

    /** Negative numbers of an unknown name, a few words or codes, and weights without a sign are equally likely. */
    private static Optional<Column> guess(List<Column> columns, Optional<Column> sizes, NetworkImport file) {
        List<Column> unknown = where(
                columns,
                column -> (!ColumnNames.isExtra(column.name()) && !ColumnNames.isValue(column.name()))
                        || (Cells.plain(column.name()).equals("label") && column.repeatsCategories()));
        Predicate<Column> kind = column -> ColumnNames.isKind(column.name()) && column.holdsCategories();
        List<Column> rivals = Stream.concat(
                        unknown.stream()
                                .filter(column -> column.hasNegative()
                                        || (kind.test(column)
                                                && column.firstValues().size() > 1)
                                        || (column.repeatsCategories() && (!column.holdsNumbers() || isCoded(column)))),
                        sizes.stream())
                .toList();
        if (!rivals.isEmpty()) {
            return one(rivals, file);
        }
        List<Column> numbers = where(unknown, Column::holdsSigns);
        return first(columns, column -> isMapped(column, file) && !column.holdsNumbers())
                .or(() -> first(unknown, kind))
                .or(() -> first(numbers, column -> numbers.size() == 1))
                .or(() -> first(unknown, column -> unknown.size() == 1 && column.holdsCategories()));
    }

    private static boolean isCoded(Column column) {
        return column.firstValues().stream().map(NumberText::parse).allMatch(code -> code >= 0 && code <= 2);
    }

    /** Refuses several columns of signs, unless they agree or {@code network.signs} maps the values of just one. */
    private static Optional<Column> one(List<Column> rivals, NetworkImport file) {
        if (rivals.size() < 2
                || rivals.stream().allMatch(column -> column.hasNegative() && column.agreesWith(rivals.get(0)))) {
            return rivals.stream().findFirst();
        }
        List<Column> mapped = where(
                rivals,
                column ->
                        isMapped(column, file) && column.firstValues().stream().allMatch(file.signs()::isBare));
        if (mapped.size() != 1) {
            throw new BadInputException(
                    join(rivals, " or ") + " could hold the signs. Choose one with network.signColumn.");
        }
        return Optional.of(mapped.get(0));
    }

    private static String join(List<Column> columns, String between) {
        return columns.stream().map(Column::toString).limit(FEW).collect(Collectors.joining(between))
                + (columns.size() > FEW ? between + Words.count(columns.size() - FEW, "more column") : "");
    }

    private static boolean isMapped(Column column, NetworkImport file) {
        return column.firstValues().stream().anyMatch(file.signs()::isMapped);
    }

    private static List<Column> where(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    private static Optional<Column> first(List<Column> columns, Predicate<Column> test) {
        return columns.stream().filter(test).findFirst();
    }
}
