package sapwalk.network.io.internal.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.columns.EndNames;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys.Separator;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.Heading.Term;
import sapwalk.table.internal.ProductColumn;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;

/** Tables that would pass for a network and are something else. Each is refused with what to do instead. */
final class OtherTables {
    private static final int TOP = 10;
    private static final String IF_LINKS = " If its rows are links, set network.format=edges.";
    private static final String RECEIPTS =
            "it looks like receipts, not a network. To make a network and a scenario of them, use 'sapwalk fit'.";
    private static final Pattern LISTS = Pattern.compile("also(buy|bought|view|viewed)|complements?|substitutes?");
    private static final Pattern LIST = Pattern.compile("\\[\\s*(['\"].*['\"]|[^\\[\\]]*,[^\\[\\]]*)?\\s*]");
    private static final Pattern FLAG = Pattern.compile("(?i)true|false|[01]|");
    private static final Pattern KONECT_DYNAMIC = Pattern.compile("%\\s*(a?sym|bip)\\s+dynamic\\b.*");

    private OtherTables() {}

    static void refuse(Table table, NetworkImport file) {
        if (table.commentsAbove().stream().map(TableRow::text).anyMatch(KONECT_DYNAMIC.asMatchPredicate())
                && !file.signs().isMapped("-1")) {
            throw new BadInputException("in a KONECT file marked dynamic, +1 adds a link and -1 removes it, so these"
                    + " are no signs. Use a network marked signed, or say what -1 is to mean with network.signs.");
        }
        List<TableRow> rows = table.sample();
        List<TableRow> top = rows.stream()
                .limit(TOP)
                .takeWhile(row -> !namesLinks(row.filled()))
                .toList();
        if (top.stream().anyMatch(row -> namesLists(row.filled()))
                || 2 * rows.stream().filter(OtherTables::hasList).count() > rows.size()) {
            throw new BadInputException("the cells hold lists of products. Write a row for each link, as with pandas'"
                    + " explode; or, for Amazon's metadata, use the JSON file as it is published." + IF_LINKS);
        }
        if (top.stream().anyMatch(row -> namesReceipts(row.filled()))
                || (!top.isEmpty() && (isFlags(table) || isBaskets(table, file)))) {
            throw new BadInputException(RECEIPTS + IF_LINKS);
        }
        if (top.stream().anyMatch(row -> namesProducts(row.filled()))) {
            throw new BadInputException(
                    "it looks like a table of products, not a network. Name it in products.file." + IF_LINKS);
        }
    }

    private static boolean namesLinks(List<String> names) {
        return names.stream().anyMatch(ColumnNames::isSign)
                || EndNames.in(names.subList(0, Math.min(TOP, names.size()))).isPresent();
    }

    private static boolean namesReceipts(List<String> names) {
        List<Heading> headings = names.stream().limit(100).map(Heading::of).toList();
        boolean basket = headings.stream().anyMatch(heading -> heading.isKnown() && heading.is(Term.BASKET, Term.ID))
                || Stream.of(Term.QUANTITY, Term.CUSTOMER, Term.DATE)
                                .filter(term -> headings.stream().anyMatch(heading -> heading.has(term)))
                                .count()
                        > 1;
        return basket
                && names.stream()
                        .anyMatch(name -> ProductColumn.identifies(name)
                                && !Cells.plain(name).equals("id"))
                && names.stream()
                        .noneMatch(
                                name -> NumberText.isNumber(name) || (names.size() <= 4 && ColumnNames.isValue(name)));
    }

    private static boolean namesLists(List<String> names) {
        return count(names, LISTS) > 1 && names.stream().anyMatch(ProductColumn::identifies);
    }

    private static long count(List<String> names, Pattern meaning) {
        return names.stream().filter(name -> Cells.is(meaning, name)).count();
    }

    private static boolean namesProducts(List<String> names) {
        return names.stream()
                        .allMatch(name ->
                                ProductColumn.isKnown(name) || Cells.plain(name).contains("appeal"))
                && names.stream().anyMatch(ProductColumn::identifies)
                && names.stream().anyMatch(name -> ProductColumn.PRICE.has(name) || ProductColumn.STOCK.has(name));
    }

    /** A column for each product says whether a basket has it. */
    private static boolean isFlags(Table table) {
        List<TableRow> rows = table.sample();
        return table.width() > 4
                && rows.size() > 2 * table.width()
                && rows.get(0).cells().stream().skip(1).noneMatch(NumberText::isNumber)
                && rows.stream()
                        .skip(1)
                        .flatMap(row -> row.cells().stream().skip(1))
                        .allMatch(FLAG.asMatchPredicate());
    }

    /** Each row is a basket, so they have many lengths and no value. */
    private static boolean isBaskets(Table table, NetworkImport file) {
        List<TableRow> rows = table.sample();
        return table.separator() != Separator.SPACES
                && rows.stream().skip(1).map(TableRow::width).distinct().count() > 3
                && rows.stream().noneMatch(row -> row.filled().contains(""))
                && rows.stream()
                                        .filter(row -> row.cells().stream().anyMatch(file.signs()::isSign))
                                        .count()
                                * TOP
                        < rows.size();
    }

    private static boolean hasList(TableRow row) {
        return LIST.matcher(row.cell(1)).matches() || LIST.matcher(row.cell(2)).matches();
    }
}
