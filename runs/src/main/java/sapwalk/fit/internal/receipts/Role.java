package sapwalk.fit.internal.receipts;

import java.util.Locale;
import sapwalk.table.internal.Heading;
import sapwalk.table.internal.Heading.Term;
import sapwalk.table.internal.ProductColumn;

/** What a column of receipts may hold. The names and their order are part of a stored fit's identity. */
public enum Role {
    BASKET,
    CUSTOMER,
    STORE,
    TILL,
    DATE,
    TIME,
    PRODUCT,
    NAME,
    CATEGORY,
    PRICE,
    QUANTITY,
    POSITION,
    /** Of a line. */
    STATUS,
    /** Of a basket, and perhaps given on its first line only. */
    ORDER_STATUS,
    CANCELLED,
    /** Of a line: its quantity times its price. */
    TOTAL;

    /** The {@link #hint} of a heading that plainly names the role. Each step of doubt takes a little off. */
    static final double PLAIN = 4;

    /** From this hint on, a heading names the role, though it may have words that are not known. */
    static final double NAMED = 1.5;

    /** The hint of a heading such as "id" or "name", which could be of the basket as well as of the product. */
    static final double VAGUE = 1;

    /** The hint of a heading that names something else. One without a known word has the hint 0. */
    static final double NO = Double.NEGATIVE_INFINITY;

    /** Returns the word by which users choose the role's column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what a column is said to have been taken as. */
    String meaning() {
        return this == CANCELLED ? "mark of cancelling" : this == TOTAL ? "line's total" : word().replace('-', ' ');
    }

    /** Tells whether the role's cells must be numbers. */
    boolean isAmount() {
        return this == PRICE || this == TOTAL || this == QUANTITY || this == POSITION;
    }

    /** Returns how strongly a heading speaks for this role. */
    double hint(Heading heading) {
        if (heading.tiers().isEmpty()) {
            return 0;
        }
        double hint = hintOfKnownWords(heading);
        return heading.hasUnknown() ? hint / 2 : hint;
    }

    private double hintOfKnownWords(Heading heading) {
        return switch (this) {
            case BASKET -> asBasket(heading);
            case CUSTOMER -> of(heading, Term.CUSTOMER, Term.ID, Term.NAME) + (heading.has(Term.ID) ? 0.1 : 0);
            case STORE -> of(heading, Term.STORE, Term.ID, Term.NAME);
            case TILL -> of(heading, Term.TILL, Term.ID, Term.NAME);
            case DATE -> of(heading, Term.DATE, Term.TIME, Term.BASKET, Term.SALE);
            case TIME -> of(heading, Term.TIME, Term.BASKET, Term.SALE);
            case PRODUCT -> asProduct(heading);
            case NAME -> of(heading, ProductColumn.NAME);
            case CATEGORY -> of(heading, ProductColumn.CATEGORY);
            case PRICE -> of(heading, ProductColumn.PRICE);
            case QUANTITY -> of(heading, Term.QUANTITY, Term.PRODUCT, Term.LINE, Term.BASKET, Term.SALE, Term.UNIT);
            case POSITION ->
                Math.max(
                        of(heading, Term.POSITION, Term.LINE, Term.BASKET, Term.ID),
                        heading.tier(Term.ID) == 0 && heading.has(Term.ID)
                                ? NO
                                : of(heading, Term.LINE, Term.BASKET, Term.ID));
            case STATUS -> of(heading, Term.STATUS, Term.LINE, Term.PRODUCT);
            case ORDER_STATUS ->
                Math.max(
                        of(heading, Term.STATUS, Term.BASKET, Term.SALE, Term.PAYMENT),
                        of(heading, Term.TYPE, Term.BASKET, Term.SALE) - 1);
            case CANCELLED -> of(heading, Term.CANCELLED, Term.DATE);
            case TOTAL ->
                Math.max(
                        of(heading, Term.TOTAL, Term.PRICE, Term.PRODUCT, Term.LINE, Term.SALE, Term.BASKET),
                        of(heading, Term.SALE) - 1);
        };
    }

    private static double asBasket(Heading heading) {
        if (heading.is(Term.SALE) || heading.is(Term.ID)) {
            return VAGUE;
        }
        // "Order source" and its like are no keys.
        if (heading.hasUnknown() && !heading.has(Term.ID)) {
            return heading.has(Term.BASKET) ? 0 : NO;
        }
        return Math.max(of(heading, Term.BASKET, Term.SALE, Term.ID, Term.NAME), of(heading, Term.SALE, Term.ID))
                + (heading.has(Term.ID) && heading.tier(Term.ID) == 0 ? 0.1 : 0);
    }

    /** A code comes before a name. A shop may have its own noun for its products, as in "pizza_id". */
    private static double asProduct(Heading heading) {
        if (heading.has(Term.ID) && heading.is(Term.ID, Term.NAME)) {
            return heading.hasUnknown() ? PLAIN + 1 : VAGUE;
        }
        if (heading.has(Term.PRODUCT)
                && heading.is(Term.ID, Term.PRODUCT, Term.LINE, Term.BASKET)
                && !heading.is(Term.ID, Term.PRODUCT)) {
            return VAGUE;
        }
        double name = of(heading, ProductColumn.NAME);
        return Math.max(of(heading, ProductColumn.ID) + 2, heading.is(Term.NAME) ? name - 1 : name);
    }

    private static double of(Heading heading, Term term, Term... others) {
        return heading.is(term, others) ? PLAIN - 0.25 * heading.tier(term) : NO;
    }

    private static double of(Heading heading, ProductColumn meaning) {
        int rank = meaning.rank(heading);
        return rank == ProductColumn.UNKNOWN ? NO : PLAIN - 0.25 * rank;
    }
}
