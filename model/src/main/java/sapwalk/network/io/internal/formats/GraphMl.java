package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.formats.XmlDocument.Element;
import sapwalk.network.io.internal.links.NetworkImport;

/** GraphML. Graphs inside nodes are flattened. */
final class GraphMl {
    private static final List<String> LABELS = List.of("label", "name", "title", "y:NodeLabel");

    private final AttributedGraph graph;
    private final Map<String, String> nameByKey = new HashMap<>();
    private boolean hasGraph;

    /** igraph calls its nodes n0, n1, ... and keeps what their users call them under "name". */
    private boolean namedByIgraph = true;

    private GraphMl(NetworkImport file) {
        graph = new AttributedGraph(file);
    }

    static void read(NetworkImport file) throws IOException {
        GraphMl reader = new GraphMl(file);
        new XmlDocument(file.text()).read("graphml", reader::ended);
        reader.graph.finish(
                "Format: GraphML, with ",
                reader.namedByIgraph ? AttributedGraph.Ids.LABELS : AttributedGraph.Ids.DECLARED);
    }

    private void ended(Element element) {
        switch (element.name()) {
            case "default" ->
                element.within("key")
                        .ifPresent(
                                key -> key.data().put("default", element.text().toString()));
            case "key" -> declare(element);
            case "data" -> gather(element, nameByKey.getOrDefault(element.get("key"), element.get("key")));
            case "y:NodeLabel" -> gather(element, element.name());
            case "y:EdgeLabel" -> gather(element, "label");
            case "node" -> node(element);
            case "edge" ->
                graph.link(element.require("source"), element.require("target"), element.data(), element.line());
            case "graph" -> endGraph(element);
            case "hyperedge" ->
                throw new BadInputException("a hyperedge is not a link of two nodes. Replace it with edges.");
            default -> {}
        }
    }

    private void declare(Element key) {
        String name = key.attributes().getOrDefault("attr.name", key.get("id"));
        nameByKey.put(key.get("id"), name);
        String value = key.data().get("default");
        if (value != null && Set.of("edge", "all", "").contains(key.get("for"))) {
            graph.setDefault(name, value);
        }
    }

    private static void gather(Element value, String name) {
        if (!value.text().isEmpty()) {
            value.within("node", "edge", "graph", "port")
                    .ifPresent(owner -> owner.data().put(name, value.text().toString()));
        }
    }

    private void node(Element node) {
        Optional<String> labelName = LABELS.stream()
                .flatMap(label -> node.data().keySet().stream().filter(label::equalsIgnoreCase))
                .findFirst();
        namedByIgraph = namedByIgraph
                && labelName.equals(Optional.of("name"))
                && node.get("id").matches("n\\d+");
        graph.node(node.require("id"), labelName.map(node.data()::get).orElse(""));
    }

    private void endGraph(Element element) {
        if (element.within("graph").isEmpty()) {
            if (hasGraph) {
                throw new BadInputException("a second graph starts here. Keep one network to a file.");
            }
            hasGraph = true;
        }
    }
}
