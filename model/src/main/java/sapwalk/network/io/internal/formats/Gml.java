package sapwalk.network.io.internal.formats;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.StreamTokenizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** The Graph Modelling Language: keys with values, where a value may be a list of more in square brackets. */
final class Gml {
    private final NetworkImport file;
    private final StreamTokenizer tokens;
    private final AttributedGraph graph;
    private boolean hasGraph;
    private long charsInToken;

    Gml(NetworkImport file) {
        this.file = file;
        graph = new AttributedGraph(file);
        tokens = new StreamTokenizer(new BufferedReader(file.text().reader()) {
            @Override
            public int read() throws IOException {
                if (++charsInToken > Limits.LINE_LENGTH) {
                    throw Limits.exceeded("a value has too many characters", Limits.LINE_LENGTH);
                }
                return super.read();
            }
        });
        useSyntaxBetweenStrings();
    }

    void read() throws IOException {
        readList("", 0);
        if (!hasGraph) {
            throw new BadInputException("it has no 'graph [', as GML must. Check the file, or change network.format.");
        }
        graph.finish("Format: GML, with ", AttributedGraph.Ids.LABELS);
    }

    /** Reads up to the end of a list, and returns its values that are not lists. */
    private Map<String, String> readList(String name, int depth) throws IOException {
        if (depth > Limits.NESTING) {
            throw Limits.exceeded("its lists are nested too deeply", Limits.NESTING);
        }
        Map<String, String> values = new LinkedHashMap<>();
        while (next() != (depth == 0 ? StreamTokenizer.TT_EOF : ']')) {
            if (tokens.ttype != StreamTokenizer.TT_WORD || NumberText.isNumber(tokens.sval)) {
                throw unexpected("a key");
            }
            String key = tokens.sval.toLowerCase(Locale.ROOT);
            int line = tokens.lineno();
            switch (next()) {
                case '[' ->
                    ended(depth == 0 ? key : depth == 1 ? name + "." + key : "", readList(key, depth + 1), line);
                case '"' -> values.put(key, readString());
                case StreamTokenizer.TT_WORD -> values.put(key, tokens.sval);
                default -> throw unexpected("the value of " + Words.quote(key));
            }
        }
        return values;
    }

    private void ended(String path, Map<String, String> values, int line) {
        file.blame(line);
        if (path.equals("graph.node")) {
            graph.node(take(values, "id"), values.getOrDefault("label", values.getOrDefault("name", "")));
        } else if (path.equals("graph.edge")) {
            values.remove("id");
            graph.link(take(values, "source"), take(values, "target"), values, line);
        } else if (path.equals("graph")) {
            if (hasGraph) {
                throw new BadInputException("a second graph starts here. Keep one network to a file.");
            }
            hasGraph = true;
        }
    }

    private static String take(Map<String, String> values, String key) {
        String value = values.remove(key);
        if (value == null || value.isEmpty()) {
            throw new BadInputException("this node or edge has no " + key + ". Add it.");
        }
        return value;
    }

    /** The tokenizer's own strings end with their line and obey backslashes. GML's do neither. */
    private String readString() throws IOException {
        tokens.resetSyntax();
        tokens.wordChars(0, 0xFF);
        tokens.ordinaryChar('"');
        String text = "";
        if (tokens.nextToken() == StreamTokenizer.TT_WORD) {
            text = tokens.sval;
            tokens.nextToken();
        }
        if (tokens.ttype != '"') {
            throw new BadInputException("a quote opens here and is not closed. Close it.");
        }
        useSyntaxBetweenStrings();
        return HtmlEntities.decode(text);
    }

    private void useSyntaxBetweenStrings() {
        tokens.resetSyntax();
        tokens.wordChars('!', 0xFF);
        tokens.whitespaceChars(0, ' ');
        tokens.commentChar('#');
        "[]\"".chars().forEach(tokens::ordinaryChar);
    }

    private int next() throws IOException {
        charsInToken = 0;
        int type = tokens.nextToken();
        file.blame(tokens.lineno());
        return type;
    }

    private BadInputException unexpected(String expected) {
        return new BadInputException(
                tokens.ttype == StreamTokenizer.TT_EOF
                        ? "it ends inside a list. Check that the file is whole."
                        : expected + " should stand here. Check the brackets and quotes up to this line.");
    }
}
