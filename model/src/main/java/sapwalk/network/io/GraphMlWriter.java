package sapwalk.network.io;

import static sapwalk.network.io.NetworkWriter.digits;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.text.StringEscapeUtils;
import sapwalk.BadInputException;
import sapwalk.network.SignedNetwork;

/** Writes GraphML. The sign and the weight are apart, since Gephi's layouts need weights above 0. */
final class GraphMlWriter {
    private static final String HEAD = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="label" for="node" attr.name="label" attr.type="string"/>
              <key id="sign" for="edge" attr.name="sign" attr.type="int"/>
              <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
              <graph edgedefault="undirected">
            """;

    private GraphMlWriter() {}

    static void write(SignedNetwork network, Consumer<String> out) {
        String[] ids = new String[network.nodes()];
        Arrays.setAll(ids, node -> exactly(network.id(node)));
        out.accept(HEAD);
        for (int node = 0; node < ids.length; node++) {
            String label = network.hasLabels() ? data("label", escape(network.label(node))) : "";
            out.accept("    <node id=\"" + ids[node] + "\">" + label + "</node>\n");
        }
        network.forEachLink((source, target, weight) ->
                out.accept("    <edge source=\"" + ids[source] + "\" target=\"" + ids[target] + "\">"
                        + data("sign", weight > 0 ? "1" : "-1") + data("weight", digits(Math.abs(weight)))
                        + "</edge>\n"));
        out.accept("  </graph>\n</graphml>\n");
    }

    private static String data(String key, String value) {
        return "<data key=\"" + key + "\">" + value + "</data>";
    }

    private static String exactly(String id) {
        if (id.chars().anyMatch(c -> (c < ' ' && c != '\t' && c != '\n' && c != '\r') || c >= 0xFFFE)) {
            throw new BadInputException("the id '" + StringEscapeUtils.escapeJava(id)
                    + "' has a character that GraphML cannot hold. Write a .csv file.");
        }
        return escape(id);
    }

    /** A parser would turn a bare tab or line end in an attribute into a space. */
    private static String escape(String text) {
        return StringEscapeUtils.escapeXml10(text)
                .replace("\t", "&#9;")
                .replace("\n", "&#10;")
                .replace("\r", "&#13;");
    }
}
