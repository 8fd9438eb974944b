package sapwalk.fit.internal.receipts;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.fit.internal.receipts.ColumnShape.Kind;
import sapwalk.fit.internal.receipts.ListCells.Item;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.Ids;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Remarks;

/** Reads a table in which each row lists the products of a basket. */
final class BasketRows {
    private static final Pattern LAST_NUMBER = Pattern.compile("(\\D*)\\d{1,4}");
    private static final int FEW = 5;
    private static final int TYPED_COLUMNS = 12;

    private BasketRows() {}

    /** In a list of baskets a product turns up in many columns. In other tables each column has values of its own. */
    static boolean fits(List<TableRow> all) {
        // The first row may be a header.
        List<TableRow> rows = all.size() > FEW ? all.subList(1, all.size()) : all;
        int first = labelColumns(rows);
        List<List<String>> lists = rows.stream()
                .map(row -> row.from(first))
                .map(row -> filled(row).mapToObj(row::cell).toList())
                .toList();
        if (lists.stream().allMatch(list -> list.size() <= 1)) {
            return first == 0 || ListCells.of(TableRow.column(rows, first)).isPresent();
        }
        Set<Kind> kinds = IntStream.range(first, first + TYPED_COLUMNS)
                .mapToObj(place -> TableRow.column(rows, place))
                .filter(cells -> 2 * cells.stream().filter(String::isEmpty).count() < cells.size())
                .map(Kind::of)
                .collect(Collectors.toSet());
        double roaming = ListCells.shareRoaming(
                rows.stream().map(row -> row.from(first).filled()).toList());
        Map<Integer, Long> rowsBySize =
                lists.stream().collect(Collectors.groupingBy(List::size, Collectors.counting()));
        if (Collections.max(rowsBySize.values()) >= ColumnShape.NEARLY_ALL * rows.size()) {
            return kinds.equals(Set.of(Kind.TEXT)) && roaming > 0.5;
        }
        return (kinds.size() == 1 || roaming > 0.5 || rows.size() <= FEW)
                && Collections.disjoint(kinds, Set.of(Kind.DATE, Kind.TIME, Kind.MONEY))
                && (roaming > 0.25 || rows.size() <= 2 * FEW);
    }

    static boolean hasNumberedHeader(List<TableRow> rows) {
        return numberedHeader(rows) >= 0;
    }

    /** Finds a row such as "Item 1, Item 2, Item 3" or "0, 1, 2" that spans the table, and returns its place or -1. */
    private static int numberedHeader(List<TableRow> rows) {
        int widest = rows.stream().mapToInt(TableRow::width).max().orElseThrow();
        for (int place = 0; place < Math.min(rows.size(), Layout.TOP_ROWS); place++) {
            TableRow row = rows.get(place);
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

    private static boolean isUnlikeTheRest(TableRow row, int[] numbered, List<TableRow> below) {
        boolean padded = below.stream()
                        .allMatch(other -> other.cells().size() == row.cells().size())
                && below.stream().anyMatch(other -> other.isMissing(row.width() - 1));
        return padded
                || below.stream()
                        .flatMap(other -> IntStream.of(numbered).mapToObj(other::cell))
                        .anyMatch(cell -> !Cells.isMissing(cell) && !isNumbered(cell));
    }

    private static int[] numbered(TableRow row) {
        return filled(row).filter(i -> isNumbered(row.cell(i))).toArray();
    }

    private static boolean isNumbered(String cell) {
        Matcher parts = LAST_NUMBER.matcher(Cells.plain(cell));
        return parts.matches()
                && (parts.group(1).matches("|col|column|v|x")
                        || Heading.of(parts.group(1)).is(Heading.Term.PRODUCT));
    }

    static ReceiptLines read(Table table, Reading reading) throws IOException {
        if (table.sample().get(0).text().strip().matches("\"?sep=.\"?")) {
            // Excel reads the separator from such a line.
            table.skip(1);
        }
        Set<Integer> others = reading.header().orElse(true) ? skipHeader(table, reading) : Set.of();
        List<TableRow> sample = table.sample();
        if (others.isEmpty()) {
            others = IntStream.range(0, labelColumns(sample)).boxed().collect(Collectors.toSet());
        }
        Set<Integer> skipped = others;
        skipped.stream()
                .sorted()
                .forEach(i -> table.remarks().note("Did not take column " + (i + 1) + " as products."));
        int first = IntStream.iterate(0, i -> i + 1)
                .filter(i -> !skipped.contains(i))
                .findFirst()
                .orElseThrow();
        // A list as Python prints it has been cut at its commas.
        boolean bracketed =
                sample.stream().allMatch(row -> ListCells.isBracketed(row.text().strip()));
        Function<TableRow, String> listOf = row -> bracketed ? row.text().strip() : row.cell(first);
        Optional<ListCells> lists = bracketed || sample.stream().allMatch(row -> row.width() <= first + 1)
                ? lists(sample.stream().map(listOf).toList(), reading, table.remarks())
                : Optional.empty();
        table.remarks().note("Read each row as a basket" + (lists.isPresent() ? ", listed in one cell." : "."));

        Ids ids = new Ids(
                table,
                IntStream.range(first, first + Math.max(2, table.width())).toArray());
        CodedColumn products = new CodedColumn();
        CodedColumn quantities = new CodedColumn();
        CodedColumn dates = new CodedColumn();
        int dateColumn = Dates.columnAmong(skipped.stream().mapToInt(i -> i).sorted(), sample);
        IntArrayList baskets = new IntArrayList();
        int rows = 0;
        for (TableRow row = table.next(); row != null; row = table.next(), rows++) {
            TableRow own = row;
            List<Item> items = lists.isPresent() && (bracketed || row.width() <= first + 1)
                    ? lists.get().split(listOf.apply(row))
                    : filled(row)
                            .filter(i -> !skipped.contains(i))
                            .mapToObj(i -> new Item(own.cell(i), ""))
                            .toList();
            for (Item item : items) {
                products.add(ids.of(item.product()), row.line());
                quantities.add(item.quantity(), row.line());
                dates.add(row.cell(dateColumn), row.line());
                baskets.add(rows);
            }
        }
        if (!sample.isEmpty() && lists.isEmpty() && isStranger(sample)) {
            table.remarks()
                    .warn("Read " + sample.get(0).describe() + " as a basket, though it is like no other. If it"
                            + " is a title or a header, put # before it.");
        }
        return new ReceiptLines(
                rows,
                baskets.toIntArray(),
                Map.of(Role.PRODUCT, products, Role.QUANTITY, quantities, Role.DATE, dates));
    }

    private static Optional<ListCells> lists(List<String> cells, Reading reading, Remarks remarks) {
        Optional<ListCells> lists = ListCells.of(cells);
        if (lists.isEmpty() && reading.separator() == Separator.AUTO) {
            lists = ListCells.ofWords(cells);
            lists.ifPresent(words -> remarks.warn("Took each word as a product. If that is right, add --separator"
                    + " spaces. If names have spaces in them, put commas between the products."));
        }
        return lists;
    }

    /** Returns the columns that the header, if there is one, shows not to hold products. */
    private static Set<Integer> skipHeader(Table table, Reading reading) {
        List<TableRow> rows = table.sample();
        if (rows.isEmpty()) {
            return Set.of();
        }
        int place = numberedHeader(rows);
        TableRow header = rows.get(Math.max(0, place));
        boolean named = filled(header)
                        .allMatch(i -> header.cell(i).isEmpty()
                                || Heading.of(header.cell(i)).isKnown())
                && rows.stream().skip(1).noneMatch(row -> row.cells().contains(header.cell(0)));
        // pandas and R have no name for the column of row numbers.
        named |= header.cell(0).isEmpty() && labelColumns(rows.subList(1, rows.size())) > 0;
        if (place < 0 && !named && reading.header().isEmpty()) {
            return Set.of();
        }
        rows.subList(0, Math.max(0, place))
                .forEach(title -> table.remarks().note("Took " + title.describe() + " as a title."));
        table.remarks().note("Took " + header.describe() + " as the header.");
        table.skip(Math.max(0, place) + 1);
        return IntStream.range(0, place < 0 ? 0 : header.width())
                .filter(i -> !isNumbered(header.cell(i)))
                .boxed()
                .collect(Collectors.toSet());
    }

    /** Counts the columns before the products. */
    private static int labelColumns(List<TableRow> rows) {
        return isLabel(rows)
                ? 1 + labelColumns(rows.stream().map(row -> row.from(1)).toList())
                : 0;
    }

    /** Tells whether the first column has the baskets' dates, or ids that are all different and unlike the products. */
    private static boolean isLabel(List<TableRow> rows) {
        Set<String> firsts = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
        boolean serial = IntStream.range(1, rows.size())
                .allMatch(i -> NumberText.whole(rows.get(i).cell(0))
                        == NumberText.whole(rows.get(i - 1).cell(0)) + 1);
        boolean apart = firsts.size() == rows.size()
                && firsts.stream().allMatch(cell -> cell.chars().anyMatch(Character::isDigit))
                && rows.stream().flatMap(row -> row.cells().stream().skip(1)).noneMatch(firsts::contains);
        return rows.size() > 1
                && rows.stream().filter(row -> row.width() > 1).count() > 0.9 * rows.size()
                && (apart
                        || (serial && rows.size() >= FEW)
                        || List.of(Kind.DATE, Kind.TIME).contains(Kind.of(TableRow.column(rows, 0))));
    }

    /** Tells whether the first row shares nothing with the others, though most of them share something. */
    private static boolean isStranger(List<TableRow> rows) {
        Map<String, Long> counts = rows.stream()
                .flatMap(row -> filled(row).mapToObj(row::cell))
                .collect(Collectors.groupingBy(CodedColumn::tidy, Collectors.counting()));
        List<Boolean> alone = rows.stream()
                .map(row -> filled(row).allMatch(i -> counts.getOrDefault(CodedColumn.tidy(row.cell(i)), 0L) == 1))
                .toList();
        return alone.get(0) && 4 * alone.stream().filter(is -> is).count() < rows.size();
    }

    private static IntStream filled(TableRow row) {
        return IntStream.range(0, row.width()).filter(i -> !row.isMissing(i));
    }
}
