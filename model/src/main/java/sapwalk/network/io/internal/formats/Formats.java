package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Format;
import sapwalk.params.Key;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.text.TextFile;

/** Recognises a file's format by its first lines, and hands it to that format's reader. */
public final class Formats {
    private static final String EXPORT = " Export the network as an edge list or as GraphML.";
    private static final String XML = "\\A\\s*+(?=<[?!]|<(graphml|gexf))(?s:.*?)<";
    private static final String RECORDS = "\\A(?://.*+\\R){0,20}+\\s*+\\[?\\s*+\\{\\s*+u?[\"']";

    private static final List<Map.Entry<Format, String>> SIGNATURES = List.of(
            Map.entry(Format.GRAPHML, XML + "graphml[\\s>/]"),
            Map.entry(Format.GEXF, XML + "gexf[\\s>/]"),
            Map.entry(Format.JSON, "\\A\\s*+\\{(?s:.*?)\"(nodes|links|edges)\"\\s*+:\\s*+\\["),
            Map.entry(
                    Format.DL,
                    "(?i)\\A\\s*+dl[\\s,:]++(n[rcm]?\\s*=|n[rc]?\\s+\\d+[\\s,]+(format|labels|data|n[cm])|format)"),
            Map.entry(Format.AMAZON, RECORDS + "(?s:.*?)(asin|also_buy|also_view|category)[\"']\\s*:"),
            Map.entry(Format.MTX, "(?i)\\A\\s*+%+ ?MatrixMarket"),
            Map.entry(Format.PAJEK, "(?im)^[ \\t]*+\\* ?(vertices[ \\t]+\\d|(arcs|edges)(list)?[ \\t]*$)"),
            Map.entry(Format.GML, "(?im)^[ \\t]*+((creator|version) [^\\r\\n]{0,200})?graph\\s*+\\["),
            Map.entry(Format.WIKIELEC, "(?m)^E[ \\t]+-?\\d\\s+T[ \\t].*+\\s+U[ \\t]+-?\\d"),
            Map.entry(Format.WIKIRFA, "(?m)^SRC:.*+\\s+TGT:.*+\\s+VOT:"));

    /** Files that could pass for a table, and what to do with each. */
    private static final List<Map.Entry<String, String>> OTHER_FORMATS = List.of(
            Map.entry(
                    "(?i)\\A\\s*+<(!doctype html|html)",
                    "it is a web page. Download the raw file that the page shows."),
            Map.entry("\\A\\s*+<[?!]", "it is XML, but neither GraphML nor GEXF." + EXPORT),
            Map.entry(
                    RECORDS + "|\\A\\s*+\\[\\s*+\\[",
                    "it is JSON, but neither nodes and links nor Amazon product metadata." + EXPORT),
            Map.entry("\\Aversion https://git-lfs", "it is a Git LFS pointer. Fetch the file with git lfs pull."),
            Map.entry(
                    "(?im)^[ \\t]*+(strict )?(di)?graph\\b[^,;\\r\\n{]{0,200}\\s?\\{(?!['}])",
                    "it is a Graphviz file." + EXPORT),
            Map.entry("(?i)\\A\\s*+nodedef>", "it is a GDF file." + EXPORT),
            Map.entry("(?im)^\\*(node|tie) data", "it is a VNA file. Export it as Pajek."),
            Map.entry("\\A# \\S++\\R([^#\\s]++( \\S++)?\\R){1,200}+# \\S++\\R", "it looks like igraph's LGL." + EXPORT),
            Map.entry("\\A#.*+\\R# GMT .*+\\R#", "it is a NetworkX adjacency list." + EXPORT));

    private static final List<Key<?>> OF_ATTRIBUTES = List.of(FileKeys.SIGN_COLUMN, FileKeys.WEIGHT_COLUMN);
    private static final List<Key<?>> OF_EDGE_LISTS = List.of(
            FileKeys.SOURCE_COLUMN,
            FileKeys.TARGET_COLUMN,
            FileKeys.SIGN_COLUMN,
            FileKeys.WEIGHT_COLUMN,
            FileKeys.HEADER);

    private Formats() {}

    public static void read(NetworkImport file) throws IOException {
        Format given = file.get(FileKeys.FORMAT) == Format.AUTO && file.text().isOwn()
                ? Format.EDGES
                : file.get(FileKeys.FORMAT);
        Format format = given == Format.AUTO && !file.text().isSheet() ? recognise(file.text()) : given;
        switch (format) {
            case AUTO, EDGES, MATRIX, SIF -> readTable(file, format);
            case DL -> new Dl(file).read();
            case JSON -> new NodeLinkJson(file).read();
            case PAJEK -> new Pajek(file).read();
            case MTX -> new MatrixMarket(file).read();
            case GRAPHML -> GraphMl.read(file);
            case GML -> new Gml(file).read();
            case GEXF -> Gexf.read(file);
            case WIKIELEC -> WikipediaVotes.readElections(file);
            case WIKIRFA -> WikipediaVotes.readRequests(file);
            case AMAZON -> new AmazonMetadata(file).read();
        }
        file.text().blameFile();
        if (format != Format.AUTO && format != Format.EDGES) {
            boolean attributed =
                    Set.of(Format.GRAPHML, Format.GML, Format.GEXF, Format.JSON).contains(format);
            OF_EDGE_LISTS.stream()
                    .filter(key -> isSet(key, file) && !(attributed && OF_ATTRIBUTES.contains(key)))
                    .forEach(key -> file.warn("The key " + key + " has no effect on this format. Leave it out."));
        }
    }

    /** Returns the format that the text starts as, or AUTO for a table. */
    private static Format recognise(TextFile text) {
        for (Map.Entry<Format, String> signature : SIGNATURES) {
            if (Pattern.compile(signature.getValue()).matcher(text.head()).find()) {
                return signature.getKey();
            }
        }
        text.refuse(OTHER_FORMATS);
        return Format.AUTO;
    }

    private static void readTable(NetworkImport file, Format format) throws IOException {
        Table table = new Table(file.text(), file.get(FileKeys.SEPARATOR), 3);
        boolean namesColumns = OF_EDGE_LISTS.stream().anyMatch(key -> !key.equals(FileKeys.HEADER) && isSet(key, file));
        boolean edges = format == Format.EDGES || (format == Format.AUTO && namesColumns);
        table.commentsAbove().forEach(comment -> file.signs().watchName(comment.text()));
        boolean guessed = format == Format.AUTO && !edges;
        if (format == Format.SIF || (guessed && !file.get(FileKeys.HEADER).orElse(false) && Sif.fits(table, file))) {
            Sif.read(file, table);
            return;
        }
        if (guessed) {
            OtherTables.refuse(table, file);
        }
        Optional<MatrixShape> matrix = edges ? Optional.empty() : MatrixGuess.of(table, file);
        if (matrix.isPresent()) {
            new AdjacencyMatrix(file, table, matrix.get()).read();
        } else if (format == Format.MATRIX) {
            throw new BadInputException(
                    "it is not a square table of numbers, with or without labels. Check it, or change network.format.");
        } else {
            EdgeList.read(file, table);
        }
    }

    private static boolean isSet(Key<?> key, NetworkImport file) {
        return !file.get(key).equals(key.defaultValue());
    }
}
