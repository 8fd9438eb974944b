package sapwalk.network.io.internal.columns;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.network.io.internal.links.Signs;
import sapwalk.params.FileKeys;
import sapwalk.params.Parameters;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Vocabulary;

/** What the names of a link's columns and attributes mean, in any case and with any punctuation. */
public final class ColumnNames {
    private static final String OF_LINK = "(edge|link|tie|e)?";
    private static final Pattern SIGN = Pattern.compile(OF_LINK + "(signs?|sgn|polarity|sentiment|valence)");
    private static final Pattern WEIGHT = Pattern.compile(OF_LINK + "(signed)?(weights?|strength|w|wt)");
    private static final Pattern VALUE =
            Pattern.compile(OF_LINK + "(value|val|rating|score|vote|correlation|corr?|r|rho|leverage)|.*elasticity");
    private static final Pattern KIND = Pattern.compile(
            "(edge|link|tie|relation(ship)?|interaction)?(type|kind)|rel(ation(ship)?)?|interaction|effect");
    private static final Pattern TIME = Pattern.compile("(start|end|unix)?(time(stamp|set)?|date(time)?|year|ts|t)");
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "(edge|link|row|networkx)?(id|index|idx|no|nr|number|key)?|unnamed\\d*|label|name|notes?|comments?|colou?r"
                    + "|description|directed|start|end|count");
    private static final Pattern NODE =
            Pattern.compile("(node|vertex|user|product|item|article|asin|sku)?(id|name|code)?");

    private ColumnNames() {}

    /** Returns what tells the header of a table of links from a link. */
    public static Vocabulary vocabulary(Parameters options, Signs signs, boolean hasKeys) {
        List<String> given = Stream.of(
                        FileKeys.SOURCE_COLUMN, FileKeys.TARGET_COLUMN, FileKeys.SIGN_COLUMN, FileKeys.WEIGHT_COLUMN)
                .flatMap(key -> options.get(key).stream())
                .toList();
        return new Vocabulary() {
            @Override
            public boolean isName(List<String> row, int column) {
                String name = row.get(column);
                return isSign(name)
                        || ColumnNames.isValue(name)
                        || isKind(name)
                        || (isNode(name) && name.length() > 3)
                        || given.stream().anyMatch(wanted -> Cells.same(name, wanted))
                        || EndNames.in(row)
                                .filter(ends -> ends.source() == column || ends.target() == column)
                                .isPresent();
            }

            @Override
            public boolean isValue(String cell) {
                return signs.isSign(cell);
            }

            @Override
            public String remedy(boolean isHeader) {
                return hasKeys ? "set network.header=" + isHeader : Vocabulary.super.remedy(isHeader);
            }
        };
    }

    public static boolean isSign(String name) {
        return Cells.is(SIGN, name) || name.equals("+/-");
    }

    static boolean isWeight(String name) {
        return Cells.is(WEIGHT, name);
    }

    /** Tells whether the name is one under which files keep a signed weight. */
    public static boolean isValue(String name) {
        return isWeight(name) || Cells.is(VALUE, name);
    }

    /** Tells whether the name is of something that files commonly have beside their links, such as a time. */
    static boolean isExtra(String name) {
        return Cells.is(TIME, name) || Cells.is(BOOKKEEPING, name);
    }

    /** Tells whether the name is of a link's kind, which is its sign in some files and not in others. */
    static boolean isKind(String name) {
        return Cells.is(KIND, name);
    }

    /** Tells whether the name says that its column is anything but an end. */
    static boolean isOfLink(String name) {
        return isSign(name) || isValue(name) || isKind(name);
    }

    /** Tells whether the name would head a column of an edge list, rather than be a node. */
    public static boolean belongsToEdgeList(String name) {
        return (isOfLink(name) && name.length() > 1) || Cells.plain(name).matches("(source|src|target)(id)?");
    }

    static boolean isNode(String name) {
        return Cells.is(NODE, name) && !Cells.plain(name).isEmpty();
    }
}
