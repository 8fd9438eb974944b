package sapwalk.table.internal;

import java.util.stream.Stream;
import sapwalk.table.internal.Heading.Term;

/** What a column may say of a product, and how sure a heading is to mean that. */
public enum ProductColumn {
    ID,
    NAME,
    CATEGORY,
    PRICE,
    STOCK,
    COST,
    UNITS_PER_PURCHASE;

    /** The rank of a heading that means something else. */
    public static final int UNKNOWN = Integer.MAX_VALUE;

    /** Tells whether the name is of any of these. */
    public static boolean isKnown(String name) {
        return Stream.of(values()).anyMatch(meaning -> meaning.has(name));
    }

    /** Tells whether a column of this name says which product a row is about. */
    public static boolean identifies(String name) {
        return ID.has(name) || NAME.has(name);
    }

    public boolean has(String name) {
        return rank(name) != UNKNOWN;
    }

    /** Returns 0 for the surest names, more for the less sure, and {@link #UNKNOWN} for any other. */
    public int rank(String name) {
        if (this == UNITS_PER_PURCHASE) {
            return Cells.plain(name).equals("unitsperpurchase") ? 0 : UNKNOWN;
        }
        Heading heading = Heading.of(name);
        // A question such as "In stock?" is answered with yes or no.
        return heading.hasUnknown() || name.endsWith("?") ? UNKNOWN : rank(heading);
    }

    /** Ranks a heading by the words in it that are known. */
    public int rank(Heading heading) {
        return switch (this) {
            case ID -> rankAsId(heading);
            case NAME -> heading.is(Term.PRODUCT) ? 1 : rank(heading, Term.NAME, Term.PRODUCT, Term.LINE);
            case CATEGORY -> rankAsCategory(heading);
            case PRICE -> rankAsPrice(heading);
            case STOCK -> heading.is(Term.QUANTITY) ? 2 : rank(heading, Term.STOCK, Term.QUANTITY, Term.UNIT);
            case COST -> rank(heading, Term.COST, Term.PRODUCT, Term.UNIT, Term.PRICE);
            case UNITS_PER_PURCHASE -> UNKNOWN;
        };
    }

    /** An id comes before a SKU, that before a product's number, and a bar code or a bare "code" comes last. */
    private static int rankAsId(Heading heading) {
        if (heading.is(Term.SKU, Term.PRODUCT, Term.LINE, Term.ID)) {
            return 1 + heading.tier(Term.SKU);
        }
        int tier = rank(heading, Term.ID, Term.PRODUCT);
        if (tier == 0 || tier == UNKNOWN) {
            return tier;
        }
        // A bare "No." counts the rows.
        return heading.has(Term.PRODUCT) ? 2 : tier == 1 ? 3 : UNKNOWN;
    }

    /** A category's name is of more use than its id. */
    private static int rankAsCategory(Heading heading) {
        if (heading.is(Term.CATEGORY, Term.PRODUCT, Term.SALE, Term.NAME, Term.ID)) {
            return heading.tier(Term.CATEGORY) + (heading.has(Term.ID) ? 3 : 0);
        }
        return heading.is(Term.TYPE, Term.PRODUCT) ? 2 : UNKNOWN;
    }

    /** A bare price comes before one that is qualified. "Gross price" is a price, and "total price" is none. */
    private static int rankAsPrice(Heading heading) {
        boolean total = heading.has(Term.TOTAL) && heading.tier(Term.TOTAL) == 0;
        if (total || !heading.is(Term.PRICE, Term.PRODUCT, Term.LINE, Term.UNIT, Term.SALE, Term.TOTAL)) {
            return heading.has(Term.UNIT) && heading.is(Term.TOTAL, Term.UNIT, Term.PRODUCT) ? 2 : UNKNOWN;
        }
        return heading.tier(Term.PRICE) > 0 || heading.has(Term.TOTAL) ? 2 : heading.is(Term.PRICE) ? 0 : 1;
    }

    private static int rank(Heading heading, Term term, Term... others) {
        return heading.is(term, others) ? heading.tier(term) : UNKNOWN;
    }
}
