package sapwalk.params;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Which file a network is read from, and how. */
public final class FileKeys {
    /** What becomes of a pair that the file gives both signs. */
    public enum Conflicts {
        /** Each row counts +1 or -1, the sum's sign decides, and a tie makes no link. */
        SUM,
        POSITIVE,
        NEGATIVE,
        DROP,
        FIRST,
        LAST
    }

    /** The format of a network file. */
    public enum Format {
        /** Recognised by the file's content. */
        AUTO,
        /** A table with a link in each row. */
        EDGES,
        /** An adjacency matrix, bare or labelled. */
        MATRIX,
        PAJEK,
        /** Matrix Market. */
        MTX,
        GRAPHML,
        GML,
        GEXF,
        /** SNAP's Wikipedia elections. */
        WIKIELEC,
        /** SNAP's Wikipedia requests for adminship. */
        WIKIRFA,
        /** Amazon product metadata, of 2014 or 2018. */
        AMAZON,
        /** UCINET's DL. */
        DL,
        /** Cytoscape's simple interaction format. */
        SIF,
        /** The node-link JSON of NetworkX and D3. */
        JSON
    }

    /** What stands between the cells of a table. */
    public enum Separator {
        /** Recognised by the table's first rows. */
        AUTO,
        COMMA,
        SEMICOLON,
        TAB,
        /** The character {@code |}. */
        BAR,
        /** Any run of spaces and tabs. */
        SPACES
    }

    public static final Key<Optional<Path>> FILE =
            Key.optional("network.file", Domain.file(), "Read the network from this file instead of generating it.");

    public static final Key<Optional<Path>> NEGATIVE_FILE = Key.optional(
            "network.negativeFile",
            Domain.file(),
            "Read the negative layer from this file, and only the positive layer from network.file.");

    public static final Key<Conflicts> CONFLICTS = new Key<>(
            "network.conflicts",
            Domain.choice(Conflicts.class),
            Conflicts.SUM,
            "What becomes of a pair that the file gives both signs.");

    public static final Key<Format> FORMAT = new Key<>(
            "network.format", Domain.choice(Format.class), Format.AUTO, "The file's format; auto goes by its content.");

    public static final Key<Optional<String>> SHEET = Key.optional(
            "network.sheet", Domain.text("a sheet's name, or its number from 1"), "The sheet of a workbook to read.");

    public static final Key<Optional<Charset>> ENCODING = Key.optional(
            "network.encoding",
            FileDomains.encoding(),
            "The file's encoding, where it is not Unicode or Windows-1252.");

    public static final Key<Separator> SEPARATOR = new Key<>(
            "network.separator",
            Domain.choice(Separator.class),
            Separator.AUTO,
            "What stands between a table's cells; auto goes by its first rows.");

    public static final Key<Optional<Boolean>> HEADER = Key.optional(
            "network.header",
            Domain.flag(),
            "Whether a table has a header. With false, its first row is data; null goes by its content.");

    public static final Key<Optional<String>> SOURCE_COLUMN = column("source", "one end of each link");
    public static final Key<Optional<String>> TARGET_COLUMN = column("target", "the other end of each link");
    public static final Key<Optional<String>> SIGN_COLUMN = column("sign", "each link's sign or signed weight");
    public static final Key<Optional<String>> WEIGHT_COLUMN = column("weight", "a weight that is apart from the sign");

    public static final Key<Map<String, Double>> SIGNS = new Key<>(
            "network.signs",
            FileDomains.signs(),
            Map.of(),
            "What the file's own values, or the names of its relations, mean as signs.");

    public static final Key<Boolean> FLIP_SIGNS = new Key<>(
            "network.flipSigns",
            Domain.flag(),
            false,
            "Turn every sign of the file, as cross-price elasticities need.");

    static final List<Key<?>> ALL = List.of(
            FILE,
            NEGATIVE_FILE,
            CONFLICTS,
            FORMAT,
            SHEET,
            ENCODING,
            SEPARATOR,
            HEADER,
            SOURCE_COLUMN,
            TARGET_COLUMN,
            SIGN_COLUMN,
            WEIGHT_COLUMN,
            SIGNS,
            FLIP_SIGNS);

    private FileKeys() {}

    private static Key<Optional<String>> column(String role, String content) {
        return Key.optional(
                "network." + role + "Column",
                Domain.text("a column's name, or its number from 1"),
                "The column that holds " + content + ".");
    }
}
