package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Row;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.Numbers;

/** Reads a table in which each row lists the products of a basket. */
final class BasketRows {
    private static final Pattern NUMBERED = Pattern.compile("(item|product|article|col|column|v|x)?\\d{1,4}");
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-/.])\\d\\d?\\1\\d{2,4}([ T].*)?");
    private static final int FEW = 5;

    private BasketRows() {}

    /** In a list of baskets a product turns up in many columns. In other tables each column has values of its own. */
    static boolean fits(List<Row> rows) {
        Map<String, List<Integer>> columns = new HashMap<>();
        for (Row row : rows) {
            filled(row)
                    .forEach(i -> columns.computeIfAbsent(row.cell(i), cell -> new ArrayList<>())
                            .add(i));
        }
        List<List<Integer>> recurring =
                columns.values().stream().filter(seen -> seen.size() > 1).toList();
        long roaming =
                recurring.stream().filter(seen -> Set.copyOf(seen).size() > 1).count();
        Map<Long, Long> rowsBySize =
                rows.stream().collect(Collectors.groupingBy(row -> filled(row).count(), Collectors.counting()));
        long usual = rowsBySize.values().stream().max(Long::compare).orElseThrow();
        if (usual < 0.9 * rows.size()) {
            return recurring.size() < FEW || roaming > recurring.size() / 4;
        }
        return rowsBySize.getOrDefault(1L, 0L) == usual
                || (roaming > recurring.size() / 2 && !columns.keySet().stream().allMatch(Numbers::isNumber));
    }

    static boolean hasNumberedHeader(List<Row> rows) {
        return numberedHeader(rows) >= 0;
    }

    /** Finds a row such as "Item 1, Item 2, Item 3" or "0, 1, 2" that spans the table, and returns its place or -1. */
    private static int numberedHeader(List<Row> rows) {
        int widest = rows.stream().mapToInt(Row::width).max().orElseThrow();
        for (int place = 0; place < Math.min(rows.size(), Layout.TOP_ROWS); place++) {
            Row row = rows.get(place);
            int[] numbered = numbered(row);
            int[] numbers = IntStream.of(numbered)
                    .map(i -> Integer.parseInt(Cells.plain(row.cell(i)).replaceAll("\\D", "")))
                    .toArray();
            boolean counts = numbers.length > 1
                    && 2 * numbers.length > row.width()
                    && numbers[0] <= 1
                    && numbered[numbered.length - 1] - numbered[0] == numbered.length - 1
                    && IntStream.range(1, numbers.length).allMatch(i -> numbers[i] == numbers[0] + i);
            // Products may be called "item 1" or "0" too, but then so are those below, and no row is padded.
            if (counts
                    && row.width() == widest
                    && isUnlikeTheRest(row, numbered, rows.subList(place + 1, rows.size()))) {
                return place;
            }
        }
        return -1;
    }

    private static boolean isUnlikeTheRest(Row row, int[] numbered, List<Row> below) {
        boolean padded = below.stream()
                        .allMatch(other -> other.cells().size() == row.cells().size())
                && below.stream().anyMatch(other -> other.isMissing(row.width() - 1));
        return padded
                || below.stream()
                        .flatMap(other -> IntStream.of(numbered).mapToObj(other::cell))
                        .anyMatch(cell -> !Cells.isMissing(cell) && !Cells.is(NUMBERED, cell));
    }

    private static int[] numbered(Row row) {
        return filled(row).filter(i -> Cells.is(NUMBERED, row.cell(i))).toArray();
    }

    static Purchases read(Table table, Reading reading) throws IOException {
        if (table.sample().get(0).text().strip().matches("\"?sep=.\"?")) {
            // Excel reads the separator from such a line.
            table.skip(1);
        }
        Set<Integer> others = reading.header().orElse(true) ? skipHeader(table, reading) : Set.of();
        List<Row> sample = table.sample();
        if (others.isEmpty() && isLabel(sample)) {
            others = Set.of(0);
        }
        Set<Integer> skipped = others;
        skipped.stream()
                .sorted()
                .forEach(i -> table.remarks().note("Did not take column " + (i + 1) + " as products."));
        int first = IntStream.iterate(0, i -> i + 1)
                .filter(i -> !skipped.contains(i))
                .findFirst()
                .orElseThrow();
        Optional<ListCells> lists = sample.stream().allMatch(row -> row.width() <= first + 1)
                ? ListCells.of(sample.stream().map(row -> row.cell(first)).toList(), 0)
                : Optional.empty();
        table.remarks().note("Read each row as a basket" + (lists.isPresent() ? ", listed in one cell." : "."));

        Ids ids = new Ids(
                table,
                IntStream.range(first, first + Math.max(2, table.width())).toArray());
        Coded products = new Coded();
        IntArrayList baskets = new IntArrayList();
        int rows = 0;
        for (Row row = table.next(); row != null; row = table.next(), rows++) {
            for (int column : filled(row).filter(i -> !skipped.contains(i)).toArray()) {
                String cell = row.cell(column);
                for (String product : lists.isPresent() ? lists.get().split(cell) : List.of(cell)) {
                    products.add(ids.of(product), row.line());
                    baskets.add(rows);
                }
            }
        }
        if (!sample.isEmpty() && isStranger(sample)) {
            table.remarks()
                    .warn("Read " + sample.get(0).describe() + " as a basket, though it is like no other. If it"
                            + " is a title or a header, put # before it.");
        }
        return new Purchases(rows, baskets.toIntArray(), Map.of(Role.PRODUCT, products));
    }

    /** Returns the columns that the header, if there is one, shows not to hold products. */
    private static Set<Integer> skipHeader(Table table, Reading reading) {
        List<Row> rows = table.sample();
        if (rows.isEmpty()) {
            return Set.of();
        }
        int place = numberedHeader(rows);
        Row header = rows.get(Math.max(0, place));
        boolean named = filled(header).allMatch(i -> Role.isKnown(header.cell(i)))
                && rows.stream().skip(1).noneMatch(row -> row.cells().contains(header.cell(0)));
        if (place < 0 && !named && reading.header().isEmpty()) {
            return Set.of();
        }
        rows.subList(0, Math.max(0, place))
                .forEach(title -> table.remarks().note("Took " + title.describe() + " as a title."));
        table.remarks().note("Took " + header.describe() + " as the header.");
        table.skip(Math.max(0, place) + 1);
        return IntStream.range(0, place < 0 ? 0 : header.width())
                .filter(i -> !Cells.is(NUMBERED, header.cell(i)))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Tells whether the first column has the baskets' dates, or ids that are all different and unlike the products. */
    private static boolean isLabel(List<Row> rows) {
        Set<String> firsts = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean serial = IntStream.range(1, rows.size())
                .allMatch(i -> Numbers.whole(rows.get(i).cell(0))
                        == Numbers.whole(rows.get(i - 1).cell(0)) + 1);
        boolean apart = firsts.size() == rows.size()
                && firsts.stream().allMatch(cell -> cell.chars().anyMatch(Character::isDigit))
                && rows.stream().flatMap(row -> row.cells().stream().skip(1)).noneMatch(firsts::contains);
        return rows.size() > 1
                && rows.stream().filter(row -> row.width() > 1).count() > 0.9 * rows.size()
                && (apart || (serial && rows.size() >= FEW) || firsts.stream().allMatch(DATE.asMatchPredicate()));
    }

    /** Tells whether the first row shares nothing with the others, though most of them share something. */
    private static boolean isStranger(List<Row> rows) {
        Map<String, Long> counts = rows.stream()
                .flatMap(row -> filled(row).mapToObj(row::cell))
                .collect(Collectors.groupingBy(Coded::tidy, Collectors.counting()));
        List<Boolean> alone = rows.stream()
                .map(row -> filled(row).allMatch(i -> counts.getOrDefault(Coded.tidy(row.cell(i)), 0L) == 1))
                .toList();
        return alone.get(0) && 4 * alone.stream().filter(is -> is).count() < rows.size();
    }

    private static IntStream filled(Row row) {
        return IntStream.range(0, row.width()).filter(i -> !row.isMissing(i));
    }
}
