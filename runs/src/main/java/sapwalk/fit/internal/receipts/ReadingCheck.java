package sapwalk.fit.internal.receipts;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.fit.internal.receipts.ColumnShape.Kind;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** Judges whether what was read looks like a shop's sales. If not, it shows what was tried and how to correct it. */
final class ReadingCheck {
    private static final int ROWS_SHOWN = 4;
    private static final int LONGEST_ROW = 110;

    /** Fewer baskets than this may look like anything. */
    private static final int FEW_BASKETS = 4;

    /** Where a smaller share of baskets has two products, or of purchases is of a known product, it is by accident. */
    private static final double ACCIDENT = 0.01;

    private final Path file;
    private final Reading reading;
    private final List<TableRow> firstRows;
    private String tried = "each row as a basket";
    private String options = "--column basket=NAME --column product=NAME";

    ReadingCheck(Path file, Reading reading, List<TableRow> sample) {
        this.file = file;
        this.reading = reading;
        firstRows = List.copyOf(sample.subList(0, Math.min(ROWS_SHOWN, sample.size())));
    }

    /** Takes note of the roles, in a table with a row for each purchase. */
    void tried(PurchaseColumns columns) {
        tried = columns.roles().stream()
                .map(role -> columns.column(role) + " as the " + role.meaning())
                .collect(Collectors.joining(", "));
        List<String> key = BasketKeys.first(columns).stream()
                .map(role -> option(Role.BASKET, columns.column(role)))
                .toList();
        options = (key.isEmpty() ? "--column basket=NAME" : String.join(" ", key)) + " "
                + (columns.has(Role.PRODUCT)
                        ? option(Role.PRODUCT, columns.column(Role.PRODUCT))
                        : "--column product=NAME");
    }

    /** Stops at a doubtful reading. If the user chose it, that is a warning. */
    void judge(ReceiptLines purchases, Remarks remarks) {
        doubt(purchases).ifPresent(doubt -> {
            if (reading.layout().isEmpty()
                    && Stream.of(Role.BASKET, Role.PRODUCT).noneMatch(reading.columns()::containsKey)) {
                throw failure("it was probably misread, since " + doubt + ".").at(file.toString());
            }
            remarks.warn("Read the receipts as asked, though " + doubt + ".");
        });
    }

    private static Optional<String> doubt(ReceiptLines purchases) {
        CodedColumn products = purchases.products();
        int[] firstProduct = new int[purchases.basketCount()];
        int[] firstBasket = new int[products.texts().size()];
        Arrays.fill(firstBasket, -1);
        BitSet baskets = new BitSet();
        BitSet mixed = new BitSet();
        BitSet recurring = new BitSet();
        for (int line = 0; line < products.size(); line++) {
            int basket = purchases.baskets()[line];
            int product = products.code(line);
            if (basket >= 0 && product != CodedColumn.EMPTY) {
                firstProduct[basket] = baskets.get(basket) ? firstProduct[basket] : product;
                firstBasket[product] = firstBasket[product] < 0 ? basket : firstBasket[product];
                baskets.set(basket);
                if (firstProduct[basket] != product) {
                    mixed.set(basket);
                }
                if (firstBasket[product] != basket) {
                    recurring.set(product);
                }
            }
        }
        if (baskets.cardinality() < FEW_BASKETS) {
            return Optional.empty();
        }
        if (mixed.cardinality() < ACCIDENT * baskets.cardinality()) {
            return Optional.of((mixed.isEmpty() ? "every" : "nearly every") + " basket has just one product");
        }
        if (recurring.cardinality() < ACCIDENT * (firstBasket.length - 1)) {
            return Optional.of((recurring.isEmpty() ? "every" : "nearly every") + " product is sold just once");
        }
        return looks(purchases.productIds());
    }

    /** A fifth is enough, since a table that is taken for lists of products has its dates among them. */
    private static Optional<String> looks(List<String> products) {
        if (products.stream().allMatch(product -> Cells.isYes(product) || Cells.isNo(product))) {
            return Optional.of("the products look like yes and no");
        }
        List<String> some = products.subList(0, Math.min(products.size(), 50));
        List<String> odd = some.stream()
                .filter(product -> List.of(Kind.DATE, Kind.TIME, Kind.MONEY).contains(Kind.of(List.of(product))))
                .toList();
        return 5 * odd.size() > some.size()
                ? Optional.of("products such as " + Words.quote(odd.get(0)) + " look like dates, times or money")
                : Optional.empty();
    }

    /** Returns the fault to throw. Takes a sentence that says what is wrong. */
    BadInputException failure(String problem) {
        return new BadInputException(problem + "\nIts first rows are:\n"
                + firstRows.stream()
                        .map(row -> "  " + Words.shown(String.join(" | ", row.filled()), LONGEST_ROW) + "\n")
                        .collect(Collectors.joining())
                + (tried.isEmpty() ? "" : "sapwalk tried " + tried + ".\n")
                + "If a row is one purchase, put the right columns, by name or number, into this command:\n"
                + "  sapwalk fit " + forShell(file.toString()) + " " + options + "\n"
                + "If a row lists the products of one basket, add --layout baskets instead, and --separator spaces if"
                + " spaces part them.");
    }

    private static String option(Role role, ColumnShape column) {
        boolean typable = !column.name().isEmpty()
                && Words.shown(column.name(), LONGEST_ROW).equals(column.name());
        return "--column " + forShell(role.word() + "=" + (typable ? column.name() : column.index() + 1));
    }

    private static String forShell(String word) {
        return word.matches("[\\p{L}\\p{N}_./=-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
