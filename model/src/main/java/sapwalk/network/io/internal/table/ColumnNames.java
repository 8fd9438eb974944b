package sapwalk.network.io.internal.table;

import java.util.Locale;
import java.util.regex.Pattern;

/** What the names of columns and attributes mean, in any case and with any punctuation. */
public final class ColumnNames {
    private static final Pattern PUNCTUATION = Pattern.compile("[^\\p{L}\\p{N}]+");
    private static final String OF_LINK = "(edge|link|tie|e)?";
    private static final Pattern SIGN = Pattern.compile(OF_LINK + "(signs?|sgn|polarity|sentiment|valence)");
    private static final Pattern WEIGHT = Pattern.compile(OF_LINK + "(signed)?(weights?|strength|w|wt)");
    private static final Pattern VALUE = Pattern.compile(OF_LINK + "(value|val|rating|score|vote|correlation)");
    private static final Pattern TIME = Pattern.compile("(start|end|unix)?(time(stamp|set)?|date(time)?|year|ts|t)");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(edge|link|row)?(id|index|idx|no|nr|number|key)?|unnamed\\d*|type|label|name|notes?|comments?|colou?r"
                    + "|description|directed|start|end|count");
    private static final Pattern PRODUCT =
            Pattern.compile("(node|vertex|user|product|item|article|asin|sku)?(id|name|code)?");
    private static final Pattern UNITS =
            Pattern.compile("(initial|in)?(stock|units?|quantity|qty|count|inventory|amount|supply)+(level|instock)?");

    private ColumnNames() {}

    /** Returns the letters and digits of a name, in lower case. */
    static String plain(String name) {
        return PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT);
    }

    public static boolean same(String name, String other) {
        return plain(name).isEmpty() ? name.equals(other) : plain(name).equals(plain(other));
    }

    public static boolean isSign(String name) {
        return is(SIGN, name) || name.equals("+/-");
    }

    static boolean isWeight(String name) {
        return is(WEIGHT, name);
    }

    /** Tells whether the name is one under which files keep a signed weight. */
    public static boolean isValue(String name) {
        return isWeight(name) || is(VALUE, name);
    }

    /** Tells whether the name is of something that files commonly have beside their links, such as a time. */
    static boolean isExtra(String name) {
        return is(TIME, name) || is(BOOKKEEPING, name);
    }

    /** Tells whether the name would head a column of an edge list, rather than be a node. */
    public static boolean belongsToEdgeList(String name) {
        return isSign(name)
                || (isValue(name) && name.length() > 1)
                || plain(name).matches("(source|src|target)(id)?");
    }

    /** Tells whether the name is of an extra in some files, and of the sign in others. */
    static boolean isKind(String name) {
        return plain(name).equals("type") || plain(name).equals("label");
    }

    static boolean isProduct(String name) {
        return is(PRODUCT, name) && !plain(name).isEmpty();
    }

    static boolean isUnits(String name) {
        return is(UNITS, name);
    }

    private static boolean is(Pattern meaning, String name) {
        return name.length() < 64 && meaning.matcher(plain(name)).matches();
    }
}
