package sapwalk.fit.internal.receipts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.ProductNames;

/** What a column of receipts may hold, with the names that it goes by, the surest first. */
public enum Role {
    BASKET(
            "(basket|cart|transaction|trans|txn|trx|tx|t|(sales)?order|invoice|receipt|ticket|bill|check|sale|pos)"
                    + Suffix.ID,
            "basket|cart|transaction|txn|(sales)?order|invoice|receipt|ticket|bill|ordername",
            "(bon|kassenbon|beleg|bestell|bestellung|auftrags?|rechnungs?|commande|facture|pedido|factura|ordine)"
                    + Suffix.ID + "?|(id|n|no|num|numéro|numero)(de)?(commande|facture|ticket|pedido|factura)",
            "(purchase|session|visit|trip|document|doc)" + Suffix.ID),
    CUSTOMER("(customer|cust|client|user|member|household|shopper|buyer|kunden?|cliente|loyaltycard|card)" + Suffix.ID
            + "?" + "|customer(name|email)"),
    STORE("(store|shop|branch|outlet|location|filiale)(name|" + Suffix.ID + ")?"),
    TILL("(till|register|terminal|lane|checkout|kasse)" + Suffix.ID + "?"),
    DATE(
            "(order|invoice|transaction|trans|purchase|sales?|receipt|t)?(date|dat|dt|datetime|timestamp)|datum|fecha",
            "day|(created|ordered|purchased)(at|on)"),
    TIME("(order|invoice|transaction|trans|purchase|sales?|receipt)?time|uhrzeit|heure|hora"),
    PRODUCT(ProductNames.ID, "prod(id|code|no)|variantid"),
    NAME(ProductNames.NAME, "prodname|goods|itemsbought|purchases"),
    CATEGORY(ProductNames.CATEGORY, "productsubclass|commodity"),
    PRICE(ProductNames.PRICE, "(lineitem|itemunit)price|itemcost"),
    QUANTITY("(line|lineitem|item|product|order)?(quantity|qty)(ordered|sold|purchased)?|units(sold)?|menge|anzahl"
            + "|quantité|quantite|qté|cantidad|quantità|aantal"),
    POSITION(
            "addtocartorder|(order|invoice|receipt)?(line|position|pos|sequence|seq|scan)(no|nr|num|number|order)?|step"),
    /** Of a line. */
    STATUS("(line|item)?status"),
    /** Of a basket, and perhaps given on its first line only. */
    ORDER_STATUS("(order|financial|payment|transaction)status"),
    CANCELLED("(is)?(cancell?ed|voided)(at|on|date)?"),
    /** Of a line: its quantity times its price. */
    TOTAL("(line|lineitem|item|row)(total|amount|value)|(gross|net)?sales(value|amount)?|extendedprice|totalprice");

    /** Names that could be of the receipt or the customer as well as of the product. */
    static final Pattern VAGUE = Pattern.compile("id|name|ref|reference|code|type");

    private static final int VAGUE_RANK = 100;

    @SuppressWarnings("ImmutableEnumChecker") // The list cannot be changed.
    private final List<Pattern> ranks;

    @SuppressWarnings("ImmutableEnumChecker") // Nor can this.
    private final List<ProductNames> inProductTables;

    Role(String... ranks) {
        this.ranks = Stream.of(ranks).map(Pattern::compile).toList();
        inProductTables = List.of();
    }

    Role(ProductNames inProductTables, String onReceipts) {
        ranks = List.of(Pattern.compile(onReceipts));
        this.inProductTables = List.of(inProductTables);
    }

    static boolean isKnown(String name) {
        return Stream.of(values()).anyMatch(role -> role.has(name));
    }

    /** Returns the word by which users choose the role's column. */
    public String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what a column is said to have been taken as. */
    String meaning() {
        return this == CANCELLED ? "mark of cancelling" : word().replace('-', ' ');
    }

    boolean has(String name) {
        return rank(name) != ProductNames.UNKNOWN;
    }

    /** Returns 0 for the surest names, and more for the less sure. */
    int rank(String name) {
        int rank = IntStream.concat(
                        IntStream.range(0, ranks.size()).filter(i -> Cells.is(ranks.get(i), name)),
                        inProductTables.stream().mapToInt(meaning -> meaning.rank(name)))
                .min()
                .orElse(ProductNames.UNKNOWN);
        return rank != ProductNames.UNKNOWN && Cells.is(VAGUE, name) ? VAGUE_RANK : rank;
    }

    private static final class Suffix {
        static final String ID = "(id|no|nr|num|number|nummer|key|code|ref)";
    }
}
