package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.fit.internal.receipts.ColumnShape.Kind;
import sapwalk.table.internal.Heading.Term;
import sapwalk.table.internal.text.Remarks;

/**
 * Finds the roles that the user has left open. A column scores by the hint in its heading and by its shape: a basket's
 * key repeats in neighbouring rows, a product recurs across baskets and fixes its name, and a line's id never repeats.
 */
final class RoleFinder {
    /** What the right shape adds to a hint. It outweighs the differences between headings that name a role. */
    private static final double SHAPE = 3;

    /** Runs longer than this are of days or countries, unless a heading says that they are baskets. */
    private static final int LONGEST_MEAN_RUN = 60;

    private final PurchaseColumns columns;
    private final Remarks remarks;
    private final int rows;

    /** Each sampled row's basket. */
    private List<?> baskets = List.of();

    RoleFinder(PurchaseColumns columns, Remarks remarks) {
        this.columns = columns;
        this.remarks = remarks;
        rows = columns.all().get(0).cells().size();
    }

    /** Fills the roles. If each row is a whole basket, returns the way to split the cell that lists its products. */
    Optional<ListCells> fill(boolean mayHoldLists) {
        findCircumstances();
        boolean basketIsOpen = columns.isOpen(Role.BASKET);
        findBasket();
        baskets = keys(BasketKeys.first(columns));
        // "Pos" may be the point of sale or the line's position.
        byHeading(Role.TILL, column -> !column.is(Kind.EMPTY, Kind.MONEY) && !countsLines(column));
        boolean rowEach = mayHoldLists && (!hasKey() || count(baskets) > 0.8 * rows);
        columns.fill(Role.PRODUCT, column -> asProduct(column, rowEach));
        if (!columns.has(Role.PRODUCT)) {
            return Optional.empty();
        }
        ColumnShape product = columns.column(Role.PRODUCT);
        Optional<ListCells> lists = rowEach ? ListCells.of(product.cells()) : Optional.empty();
        if (lists.isEmpty()) {
            if (basketIsOpen) {
                reconsiderBasket();
            }
            columns.fill(Role.CATEGORY, column -> describing(Role.CATEGORY, column, product));
            columns.fill(Role.NAME, column -> asName(column, product));
            byHeading(Role.POSITION, column -> column.is(Kind.WHOLE, Kind.FLAG));
            new AmountFinder(columns, baskets).fill();
        }
        return lists;
    }

    /** A customer alone may have many rows, each of which lists a basket. */
    private boolean hasKey() {
        return BasketKeys.canTellApart(columns) && !BasketKeys.first(columns).equals(List.of(Role.CUSTOMER));
    }

    /** Finds who bought, where and when, and whether the sale stood. */
    private void findCircumstances() {
        byHeading(Role.CANCELLED, column -> column.is(Kind.EMPTY, Kind.FLAG, Kind.DATE));
        byHeading(Role.STATUS, column -> column.is(Kind.TEXT));
        byHeading(
                Role.ORDER_STATUS,
                column -> column.is(Kind.TEXT)
                        && (!column.heading().has(Term.TYPE)
                                || column.cells().stream().distinct().anyMatch(SalesFilter::saysUndone)));
        Stream.of(Role.CUSTOMER, Role.STORE)
                .forEach(role -> byHeading(role, column -> !column.is(Kind.EMPTY, Kind.MONEY)));
        columns.fill(Role.DATE, column -> asMoment(Role.DATE, Kind.DATE, column));
        columns.fill(Role.TIME, column -> asMoment(Role.TIME, Kind.TIME, column));
    }

    private void byHeading(Role role, Predicate<ColumnShape> fits) {
        columns.fill(role, column -> {
            double hint = column.heading().isKnown() ? role.hint(column.heading()) : 0;
            return hint > 0 && fits.test(column) ? hint : 0;
        });
    }

    /** Dates and times are known by their looks, unless the heading says that they are of shipping or the like. */
    private static double asMoment(Role role, Kind kind, ColumnShape column) {
        double hint = role.hint(column.heading());
        if (column.is(kind)
                && !column.heading().has(Term.OTHER)
                && (column.heading().has(Term.DATE) || !column.heading().has(Term.ID))) {
            return SHAPE + Math.max(0, hint) + column.shareFilled();
        }
        return column.heading().isKnown() && !column.is(Kind.EMPTY) ? hint : 0;
    }

    private void findBasket() {
        // Without a heading, a key must tell at least as many baskets apart as the customers and times do.
        List<Role> others = BasketKeys.first(columns);
        int least = Math.max(others.isEmpty() ? 0 : count(keys(others)), rows / LONGEST_MEAN_RUN);
        columns.fill(Role.BASKET, column -> asBasket(column, least));
    }

    private double asBasket(ColumnShape column, int least) {
        double hint = isNameBesideLineName(column) ? Role.PLAIN + 1 : Role.BASKET.hint(column.heading());
        if (hint < 0) {
            return 0;
        }
        boolean runs = column.comesInRuns();
        boolean fine = column.is(Kind.WHOLE, Kind.TEXT) && column.distinct() >= 0.8 * least;
        if (column.is(Kind.EMPTY) || !(hint > Role.PLAIN - 1 || (fine && (runs || hint >= Role.NAMED)))) {
            return 0;
        }
        double repeats = runs ? SHAPE : column.distinct() < rows * column.shareFilled() ? SHAPE / 2 : 0;
        return hint + repeats + column.shareFilled() + 0.01 * column.distinct() / rows;
    }

    /** Where one heading is "Lineitem name", as in Shopify's export, the bare "Name" is the order's. */
    private boolean isNameBesideLineName(ColumnShape column) {
        return column.heading().is(Term.NAME)
                && column.heading().isKnown()
                && columns.all().stream()
                        .map(ColumnShape::heading)
                        .anyMatch(other -> other.has(Term.LINE) && other.has(Term.NAME));
    }

    /** A key that never repeats is the line's own. With no key at all, the only column that is left must be it. */
    private void reconsiderBasket() {
        if (columns.has(Role.BASKET) && count(baskets) == rows) {
            ColumnShape lineId = columns.column(Role.BASKET);
            columns.remove(Role.BASKET);
            if (BasketKeys.canTellApart(columns)
                    && columns.has(Role.DATE)
                    && count(keys(BasketKeys.first(columns))) < ColumnShape.NEARLY_ALL * rows) {
                remarks.warn("Did not take " + lineId + " as the basket, since it is another on each line. If it is"
                        + " the basket, name it with --column basket=NAME.");
            } else {
                columns.offer(Role.BASKET, lineId);
            }
        } else if (!BasketKeys.canTellApart(columns) && columns.all().size() == 2) {
            columns.fill(Role.BASKET, column -> 1 + Role.BASKET.hint(column.heading()));
        }
        baskets = keys(BasketKeys.first(columns));
    }

    private double asProduct(ColumnShape column, boolean rowEach) {
        double hint = Role.PRODUCT.hint(column.heading());
        if (hint < 0 || column.is(Kind.EMPTY)) {
            return 0;
        }
        double variation = column.variationWithin(baskets);
        double shape;
        if (rowEach && column.is(Kind.TEXT) && ListCells.of(column.cells()).isPresent()) {
            shape = 1;
        } else {
            shape = !column.recursAcross(baskets) ? 0 : Double.isNaN(variation) ? 0.5 : variation;
        }
        if (countsLines(column) || (hint < Role.NAMED && (shape <= 0.5 || !column.is(Kind.WHOLE, Kind.TEXT)))) {
            return 0;
        }
        // Many shops give few of their products a code. Among columns without a heading, numbers may be anything.
        double score = hint + SHAPE * shape + (hint == 0 && column.is(Kind.TEXT) ? 1 : 0);
        return column.shareFilled() < 0.5 ? score / 4 : score;
    }

    /** A few rows may count up by chance. */
    private boolean countsLines(ColumnShape column) {
        return column.is(Kind.WHOLE) && rows - count(baskets) > 4 && column.countsWithin(baskets);
    }

    private double asName(ColumnShape column, ColumnShape product) {
        if (product.is(Kind.TEXT) && Role.NAME.hint(product.heading()) > 0) {
            return 0;
        }
        boolean few = column.heading().hasUnknown() && 2 * column.distinct() < product.distinct();
        double named = few ? 0 : describing(Role.NAME, column, product);
        boolean alike = column.is(Kind.TEXT)
                && (column.heading().tiers().isEmpty() || column.heading().is(Term.LINE, Term.PRODUCT))
                && column.variationWithin(product.cells()) < 0.1
                && column.distinct() >= ColumnShape.NEARLY_ALL * product.distinct()
                && length(column) > length(product);
        return named > 0 ? named : alike ? Role.VAGUE : 0;
    }

    /** A heading that leaves doubt counts only if the product fixes the column. */
    private static double describing(Role role, ColumnShape column, ColumnShape product) {
        double hint = role.hint(column.heading());
        if (hint <= 0) {
            return 0;
        }
        boolean plain = column.heading().isKnown() && column.heading().has(Term.PRODUCT);
        boolean varies =
                column.variationWithin(product.cells()) > (column.heading().isKnown() ? 0.5 : 0.1);
        boolean ofSale = column.heading().is(Term.TYPE) && column.distinct() == 1;
        if (column.is(Kind.EMPTY) || ofSale || (varies && !plain)) {
            return 0;
        }
        return hint + (plain ? 0.1 : 0) + (column.is(Kind.TEXT) ? 0.05 : 0);
    }

    private static int length(ColumnShape column) {
        return column.cells().stream().mapToInt(String::length).sum();
    }

    /** Returns each sampled row's key. Without a role to go by, each row has its own. */
    private List<?> keys(List<Role> roles) {
        List<List<String>> parts = (columns.chosenBasket().isEmpty()
                        ? roles.stream().map(columns::column)
                        : columns.chosenBasket().stream())
                .map(ColumnShape::filledDown)
                .toList();
        return IntStream.range(0, rows)
                .mapToObj(row -> parts.isEmpty()
                        ? List.of(row)
                        : parts.stream().map(cells -> cells.get(row)).toList())
                .toList();
    }

    private static int count(List<?> keys) {
        return Set.copyOf(keys).size();
    }
}
