package sapwalk.network.io.internal.columns;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** The columns of a table of links, and which of them hold the ends. */
public final class LinkColumns {
    private static final int WIDEST = 1000;
    private static final String NAME_THE_ENDS = "set network.sourceColumn and network.targetColumn.";

    private final List<Column> columns;
    private final TableRow first;
    private final boolean named;
    private final boolean indexed;
    private final boolean guessed;
    private final Column source;
    private final Column target;

    /** Takes a table whose header has been read, and that has a row left. */
    public LinkColumns(Table table, List<String> names, Parameters options) {
        List<TableRow> sample = table.sample();
        first = sample.get(0);
        named = names.stream()
                        .filter(name -> !name.isEmpty() && !NumberText.isNumber(name))
                        .count()
                > 1;
        int width = Math.max(
                names.size(), sample.stream().mapToInt(TableRow::width).max().orElse(0));
        // pandas and R put an index without a name before the columns.
        indexed = names.size() > 2 && names.get(0).isEmpty() && !names.get(1).isEmpty();
        columns = IntStream.range(0, Math.min(WIDEST, named ? names.size() : width))
                .mapToObj(i -> Column.of(i, i < names.size() && named ? names.get(i) : "", sample))
                .filter(column -> !column.isBlank() || !column.name().isEmpty())
                .toList();
        List<Column> ends = Stream.of(FileKeys.SOURCE_COLUMN, FileKeys.TARGET_COLUMN)
                .flatMap(key -> Column.namedBy(key, options, columns).stream())
                .toList();
        guessed = ends.size() < 2 && EndNames.in(names).isEmpty();
        if (ends.size() < 2) {
            List<Column> free = new ArrayList<>(columns);
            Stream.of(FileKeys.SIGN_COLUMN, FileKeys.WEIGHT_COLUMN)
                    .forEach(key -> Column.namedBy(key, options, columns).ifPresent(free::remove));
            boolean signIsKnown = free.size() < columns.size();
            free.removeIf(column -> indexed && column.index() == 0);
            List<Column> found = named ? endsByName(names, free, signIsKnown) : endsByPlace(free, signIsKnown);
            if (found.size() < 2 || !found.containsAll(ends)) {
                throw noEnds();
            }
            ends = found;
        }
        source = ends.get(0);
        target = ends.get(1);
        if (source.equals(target)) {
            throw new BadInputException(
                    "network.sourceColumn and network.targetColumn are both " + source + ". Change one.");
        }
    }

    public Column source() {
        return source;
    }

    public Column target() {
        return target;
    }

    /** Returns how many cells of a row are used, or named in a note as unused. */
    public int width() {
        return columns.get(columns.size() - 1).index() + 1;
    }

    /** Chooses the signs and weights among the other columns, and says so in a note that starts with {@code form}. */
    public ValueColumns values(NetworkImport file, String form) {
        List<Column> rest = columns.stream()
                .filter(column -> !column.equals(source) && !column.equals(target))
                .toList();
        List<Column> unnamed =
                rest.stream().filter(column -> !indexed || column.index() > 0).toList();
        // A lone further column whose name says nothing is read as if it had no name.
        boolean byPlace = named
                ? rest.size() == 1
                        && !rest.get(0).isEmpty()
                        && NumberText.isNumber(rest.get(0).name())
                : !unnamed.isEmpty();
        ValueColumns values = byPlace && file.get(FileKeys.SIGN_COLUMN).isEmpty()
                ? ValueColumns.byPlace(unnamed, file)
                : ValueColumns.byName(rest, file);
        values.announce(form, rest, file);
        if (guessed
                && Stream.of(source, target)
                        .anyMatch(end -> end.hasFraction()
                                || (end.holdsNumbers() && end.holdsBareSigns() && end.hasNegative()))) {
            file.warn("The ids in " + source + " or " + target + " look like values. If the table is a"
                    + " matrix, give it a row and a column for each node. If not, " + NAME_THE_ENDS);
        }
        if (!named
                && target.index() == 2
                && rest.stream().anyMatch(column -> column.index() > 2 && !column.holdsNumbers())) {
            file.warn("If the cells after the third are further targets, set network.format=sif.");
        }
        return values;
    }

    private List<Column> endsByName(List<String> names, List<Column> free, boolean signIsKnown) {
        if (columns.size() > 3
                && columns.stream()
                        .anyMatch(
                                column -> !column.holdsNumbers() && !column.hasRepeats() && column.holds(names) > 1)) {
            throw new BadInputException(
                    "it looks like a matrix, but its rows do not just have a label and then entries. Move or remove"
                            + " the columns in the way. If it is an edge list, " + NAME_THE_ENDS);
        }
        Optional<EndNames> marked = EndNames.in(names);
        if (marked.isPresent()) {
            return free.stream()
                    .filter(column -> column.index() == marked.get().source()
                            || column.index() == marked.get().target())
                    .toList();
        }
        List<Column> possible = free.stream()
                .filter(column -> !column.holdsSignWords() && !column.isOfLink())
                .toList();
        List<Column> likely = narrow(possible, column -> !ColumnNames.isExtra(column.name()));
        List<Column> ends =
                narrow(likely, column -> !column.holdsNumbers() || !(column.hasFraction() || column.hasNegative()));
        boolean plain = likely.size() == 3 && possible.size() == free.size() && !signIsKnown;
        if (ends.size() > 2 && plain) {
            ends = endsByPlace(likely, false);
        } else if (ends.size() > 2 && !shareIds(ends.get(0), ends.get(1))) {
            ends = narrow(ends, column -> !column.holdsNumbers());
            ends = ends.size() == 2 ? ends : List.of();
        }
        if (isMatrix(ends.size() < 2 ? free : ends)) {
            throw new BadInputException(
                    "it looks like a matrix, but its rows and columns have different labels. If each"
                            + " label is a node, set network.format=matrix. If it is an edge list, " + NAME_THE_ENDS);
        }
        return ends.stream().limit(2).toList();
    }

    private static List<Column> narrow(List<Column> columns, Predicate<Column> likelier) {
        List<Column> left = columns.stream().filter(likelier).toList();
        return left.size() >= 2 ? left : columns;
    }

    /** Tells whether all columns but the first hold values, one of the supposed ends among them. */
    private boolean isMatrix(List<Column> ends) {
        return columns.size() > 2
                && !columns.get(0).hasRepeats()
                && columns.stream()
                        .skip(1)
                        .allMatch(column -> (column.holdsSigns() || column.isEmpty()) && !column.isOfLink())
                && ends.stream()
                        .limit(2)
                        .anyMatch(end -> end.index() > 0
                                && (end.hasFraction()
                                        || end.hasNegative()
                                        || end.hasGaps()
                                        || (end.holdsBareSigns() && end.hasRepeats())));
    }

    /** The ends come first, unless one of the first two columns is plainly the sign and the third is not. */
    private static List<Column> endsByPlace(List<Column> free, boolean signIsKnown) {
        for (int place = 0; place < 2 && !signIsKnown && free.size() > 2; place++) {
            if (outdoes(free.get(place), free.get(2), free.get(1 - place))) {
                return List.of(free.get(1 - place), free.get(2));
            }
        }
        return free.stream().limit(2).toList();
    }

    private static boolean outdoes(Column column, Column third, Column end) {
        if (third.holdsSignWords() || column.holdsSignWords()) {
            return !third.holdsSignWords() && !third.holdsBareSigns();
        }
        if (!column.hasNegative()) {
            // As in a SIF file, words of its own may stand between two columns of the same ids.
            return column.repeatsCategories()
                    && !third.holdsSigns()
                    && third.sharesValuesWith(end)
                    && !column.sharesValuesWith(end)
                    && !column.sharesValuesWith(third);
        }
        if (end.hasFraction() || third.hasFraction() || third.holdsBareSigns()) {
            return false;
        }
        boolean thirdHoldsIds = third.holdsSigns() ? shareIds(end, third) : !end.holdsSigns();
        return column.hasFraction()
                || (!third.hasNegative() && !end.hasNegative() && (column.holdsBareSigns() || thirdHoldsIds));
    }

    private static boolean shareIds(Column one, Column other) {
        return one.hasRepeats() && one.sharesValuesWith(other);
    }

    private BadInputException noEnds() {
        if (columns.size() < 2) {
            return new BadInputException(
                    "it is not a table of links: " + first.describe() + " has one cell."
                            + " Each row needs a source, a target and a sign, with commas, semicolons, tabs or spaces between them.");
        }
        return new BadInputException("it is not clear which of the columns " + Column.list(columns)
                + " are the ends of a link. Name them source and target, or " + NAME_THE_ENDS);
    }
}
