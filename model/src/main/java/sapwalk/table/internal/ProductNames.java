package sapwalk.table.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The names under which tables keep what they know of a product, the surest first. */
public enum ProductNames {
    ID(
            "(product|item|article|node|vertex)?id",
            "(product|item|variant|lineitem)?sku(id|code|no|number)?|asin",
            "(product|item|article|stock|part)(code|no|nr|num|number|key|ref)|art(ikel)?(nr|nummer|no)|node|vertex",
            "code|ean(13)?|upc|gtin|barcode|isbn|plu|ref|reference|référence|handle|código"),
    NAME(
            "(product|item|article|lineitem|node|display)?name",
            "(product|item)?title|products?|items?|article|artikel|produkt|produit|producto",
            "(product|item)?(labels?|description|desc)|(artikel|produkt)?bezeichnung|(artikel|produkt)name|nom|nombre"
                    + "|désignation|libellé"),
    CATEGORY(
            "(product|item|main)?category(name)?|categories|kategorie|catégorie|categor[ií]a|warengruppe",
            "aisle(name)?|subcategory|level2",
            "(department|dept|section)(name)?|level1|(product|item)?(group|type|class|family)",
            "(category|aisle)(id|code)",
            "(department|dept)(id|code)"),
    PRICE(
            "(price|preis|prix|precio|prezzo|prijs)(in)?(eur|usd|gbp|chf|euros?|dollars?|sek|nok|dkk|pln|cad|aud|jpy|inr|kr)?",
            "(unit|product|item|variant|retail|selling|sales?)price(in)?([a-z]{3})?|price(perunit|each)"
                    + "|(einzel|verkaufs|stück)preis|prixunitaire",
            "(list|regular|shelf|current|mean|average|avg)price([a-z]{3})?|price(incl|excl)\\w*|msrp|rrp|mrp"),
    STOCK(
            "(initial|opening|current)?stock(level|units|qty|quantity|count)?|(units|qty|quantity)?instock|(lager)?bestand",
            "(units|qty|quantity|stock)?(onhand|available)|(onhand|available)(units|qty|quantity|stock)"
                    + "|(variant)?inventory(level|qty|quantity|count)?",
            "quantity|qty|units|menge|anzahl|quantité|cantidad"),
    COST("(unit|product|item)?cost(price|peritem|perunit)?"),
    UNITS_PER_PURCHASE("unitsperpurchase");

    public static final int UNKNOWN = Integer.MAX_VALUE;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> ranks;

    ProductNames(String... ranks) {
        this.ranks = Stream.of(ranks).map(Pattern::compile).toList();
    }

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
        return IntStream.range(0, ranks.size())
                .filter(rank -> Cells.is(ranks.get(rank), name))
                .findFirst()
                .orElse(UNKNOWN);
    }
}
