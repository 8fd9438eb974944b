package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.formats.XmlDocument.Element;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.text.Words;

/** Gephi's GEXF. Times are ignored, and nodes inside nodes are flattened. */
final class Gexf {
    private final AttributedGraph graph;
    private final Map<String, String> titleById = new HashMap<>();

    private Gexf(NetworkImport file) {
        graph = new AttributedGraph(file);
    }

    static void read(NetworkImport file) throws IOException {
        Gexf reader = new Gexf(file);
        new XmlDocument(file.text()).read("gexf", reader::ended);
        reader.graph.finish("Format: GEXF, with ", AttributedGraph.Ids.DECLARED);
    }

    private void ended(Element element) {
        switch (element.name()) {
            case "default" ->
                element.within("attribute")
                        .ifPresent(owner ->
                                owner.data().put("default", element.text().toString()));
            case "attribute" -> declare(element);
            case "attvalue" -> element.within("edge").ifPresent(edge -> gather(element, edge));
            case "node" -> graph.node(element.require("id"), element.get("label"));
            case "edge" -> edge(element);
            default -> {}
        }
    }

    private void declare(Element attribute) {
        if (attribute
                .within("attributes")
                .filter(list -> list.get("class").equalsIgnoreCase("edge"))
                .isPresent()) {
            String title = attribute.attributes().getOrDefault("title", attribute.get("id"));
            titleById.put(attribute.get("id"), title);
            String value = attribute.data().get("default");
            if (value != null) {
                graph.setDefault(title, value);
            }
        }
    }

    private void gather(Element value, Element edge) {
        // GEXF 1.0 has "id" where later versions have "for".
        String id = value.attributes().getOrDefault("for", value.get("id"));
        String title = titleById.getOrDefault(id, id);
        String earlier = edge.data().put(title, value.get("value"));
        if (earlier != null
                && !earlier.equals(value.get("value"))
                && (ColumnNames.isSign(title) || ColumnNames.isValue(title))) {
            throw new BadInputException(
                    "this link's " + Words.quote(title) + " changes over time. Export the network at one time.");
        }
    }

    private void edge(Element edge) {
        for (String name : List.of("weight", "label", "kind")) {
            if (!edge.get(name).isEmpty()) {
                edge.data().putIfAbsent(name, edge.get(name));
            }
        }
        if (edge.data().containsKey("weight")) {
            graph.setDefault("weight", "1");
        }
        graph.link(edge.require("source"), edge.require("target"), edge.data(), edge.line());
    }
}
