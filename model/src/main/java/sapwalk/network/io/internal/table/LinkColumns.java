package sapwalk.network.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;

/** The columns of a table of links, and which of them hold the ends. */
public final class LinkColumns {
    private static final int WIDEST = 1000;

    private final List<Column> columns;
    private final List<Row> sample;
    private final boolean named;
    private final Column source;
    private final Column target;

    /** Takes a table whose preamble has been read, and that has a row left. */
    public LinkColumns(Table table, List<String> names, Parameters options, Signs signs) {
        sample = table.sample();
        named = !names.isEmpty();
        int width = named
                ? names.size()
                : sample.stream().mapToInt(Row::width).max().orElse(0);
        columns = IntStream.range(0, Math.min(WIDEST, width))
                .mapToObj(
                        i -> new Column(i, named ? names.get(i) : "", values(i).toList(), signs))
                .filter(column -> !column.isEmpty() || !column.name().isEmpty())
                .toList();
        List<Column> ends = Stream.of(FileKeys.SOURCE_COLUMN, FileKeys.TARGET_COLUMN)
                .flatMap(key -> Column.namedBy(key, options, columns).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (ends.size() < 2) {
            List<Column> free = new ArrayList<>(columns);
            Stream.of(FileKeys.SIGN_COLUMN, FileKeys.WEIGHT_COLUMN)
                    .forEach(key -> Column.namedBy(key, options, columns).ifPresent(free::remove));
            List<Column> guessed = named ? endsByName(names, free) : endsByPlace(free, free.size() < columns.size());
            if (guessed.size() < 2 || !guessed.containsAll(ends)) {
                throw noEnds();
            }
            ends = guessed;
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

    /** Chooses the signs and weights among the other columns. */
    public ValueColumns values(Import file) {
        List<Column> rest = columns.stream()
                .filter(column -> !column.equals(source) && !column.equals(target))
                .toList();
        if (named || rest.isEmpty() || file.get(FileKeys.SIGN_COLUMN).isPresent()) {
            return ValueColumns.among(rest, file);
        }
        Column weight =
                Column.namedBy(FileKeys.WEIGHT_COLUMN, file.options(), rest).orElse(null);
        Column first = rest.stream()
                .filter(column -> !column.equals(weight))
                .findFirst()
                .orElse(rest.get(0));
        List<Column> rivals = rest.stream()
                .filter(column -> column.equals(first) || (column.hasNegative() && !column.equals(weight)))
                .toList();
        if (!first.hasNegative() && rivals.size() > 1) {
            throw ValueColumns.ambiguous(rivals);
        }
        return new ValueColumns(
                file.isLayer() && !first.holdsSigns() ? null : first, first.equals(weight) ? null : weight);
    }

    private List<Column> endsByName(List<String> names, List<Column> free) {
        Optional<EndNames> marked = EndNames.in(names);
        if (marked.isPresent()) {
            return free.stream()
                    .filter(column -> column.index() == marked.get().source()
                            || column.index() == marked.get().target())
                    .toList();
        }
        List<Column> possible = free.stream()
                .filter(column -> !column.name().isEmpty() && !column.holdsSignWords())
                .filter(column -> !ColumnNames.isSign(column.name()) && !ColumnNames.isValue(column.name()))
                .toList();
        List<Column> likely = possible.stream()
                .filter(column -> !ColumnNames.isExtra(column.name()))
                .toList();
        List<Column> ends = likely.size() >= 2 ? likely : possible;
        return ends.size() <= 2 || shareIds(ends.get(0), ends.get(1))
                ? ends.stream().limit(2).toList()
                : List.of();
    }

    /** The ends come first, unless one of the first two columns is plainly the sign and the third is not. */
    private List<Column> endsByPlace(List<Column> free, boolean signIsKnown) {
        for (int place = 0; place < 2 && !signIsKnown && free.size() > 2; place++) {
            if (outdoes(free.get(place), free.get(2), free.get(1 - place))) {
                return List.of(free.get(1 - place), free.get(2));
            }
        }
        return free.stream().limit(2).toList();
    }

    private boolean outdoes(Column column, Column third, Column end) {
        if (third.holdsSignWords() || column.holdsSignWords()) {
            return !third.holdsSignWords() && !third.holdsBareSigns();
        }
        if (!column.hasNegative() || end.hasFraction() || third.hasFraction() || third.holdsBareSigns()) {
            return false;
        }
        if (column.hasFraction()) {
            return true;
        }
        boolean thirdHoldsIds = third.holdsSigns() ? shareIds(end, third) : !end.holdsSigns();
        return !third.hasNegative() && !end.hasNegative() && (column.holdsBareSigns() || thirdHoldsIds);
    }

    private boolean shareIds(Column one, Column other) {
        Set<String> ids = values(one.index()).collect(Collectors.toSet());
        return ids.size() < sample.size() && values(other.index()).anyMatch(ids::contains);
    }

    private Stream<String> values(int column) {
        return sample.stream().map(row -> row.cell(column));
    }

    private BadInputException noEnds() {
        if (columns.size() < 2) {
            return new BadInputException(
                    "it is not a table of links: " + sample.get(0).describe() + " has one cell."
                            + " Each row needs a source, a target and a sign, with commas, semicolons, tabs or spaces between them.");
        }
        return new BadInputException("it is not clear which of the columns " + Column.list(columns)
                + " are the ends of a link. Name them source and target, or set network.sourceColumn and"
                + " network.targetColumn.");
    }
}
