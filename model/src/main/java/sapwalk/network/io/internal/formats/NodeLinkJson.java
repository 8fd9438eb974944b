package sapwalk.network.io.internal.formats;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.NumberText;

/** The node-link JSON of NetworkX and D3: a list of "nodes", and one of "links" or "edges". */
final class NodeLinkJson {
    private record Item(Map<String, String> fields, long line) {}

    private final NetworkImport file;
    private final List<Item> nodes = new ArrayList<>();
    private final List<Item> links = new ArrayList<>();
    private boolean hasLinks;

    NodeLinkJson(NetworkImport file) {
        this.file = file;
    }

    void read() throws IOException {
        try (JsonParser parser = PythonLiteral.JSON.createParser(file.text().reader())) {
            readLists(parser);
        } catch (JsonProcessingException broken) {
            file.blame(broken.getLocation() == null ? 0 : broken.getLocation().getLineNr());
            throw new BadInputException(
                    "the JSON is damaged, cut short, or nested deeper than " + Limits.NESTING
                            + " levels. Correct it, or export it again.",
                    broken);
        }
        finish();
    }

    private void readLists(JsonParser parser) throws IOException {
        parser.nextToken();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            boolean ofLinks = name.equals("links") || name.equals("edges");
            if (parser.nextToken() == JsonToken.START_ARRAY && (ofLinks || name.equals("nodes"))) {
                hasLinks |= ofLinks;
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    (ofLinks ? links : nodes).add(item(parser));
                }
            }
            parser.skipChildren();
        }
        if (!hasLinks || (nodes.isEmpty() && links.isEmpty())) {
            throw new BadInputException("it is JSON, but has no \"nodes\" with \"links\" or \"edges\" beside them."
                    + " Write it with NetworkX's node_link_data.");
        }
        if (parser.nextToken() != null) {
            throw new BadInputException("a second graph follows the first. Keep one network to a file.");
        }
    }

    private Item item(JsonParser parser) throws IOException {
        Item item =
                new Item(new LinkedHashMap<>(), parser.currentTokenLocation().getLineNr());
        if (!parser.isExpectedStartObjectToken()) {
            item.fields.put("id", text(parser));
            return item;
        }
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String name = parser.currentName();
            JsonToken value = parser.nextToken();
            if (value == JsonToken.START_OBJECT) {
                // Graphology and others keep the attributes in an object of their own.
                item(parser)
                        .fields
                        .forEach((inner, text) -> item.fields.putIfAbsent(
                                name.matches("attributes|data") ? inner : name + "." + inner, text));
            } else {
                item.fields.put(name, value == JsonToken.VALUE_NULL ? "null" : text(parser));
            }
        }
        return item;
    }

    /** A tuple, which NetworkX allows as an id, becomes its parts with commas between them. */
    private static String text(JsonParser parser) throws IOException {
        if (!parser.isExpectedStartArrayToken()) {
            return parser.skipChildren().getText();
        }
        List<String> parts = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            parts.add(text(parser));
        }
        return "(" + String.join(", ", parts) + ")";
    }

    private void finish() {
        AttributedGraph graph = new AttributedGraph(file);
        List<String> ids = new ArrayList<>();
        for (Item node : nodes) {
            file.blame(node.line);
            String label = Stream.of("label", "name", "title")
                    .map(node.fields::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElse("");
            ids.add(node.fields.getOrDefault("id", node.fields.getOrDefault("key", Integer.toString(ids.size()))));
            graph.node(ids.get(ids.size() - 1), label);
        }
        // D3, and NetworkX before 2.0, refer to a node by its place in the list.
        boolean byPlace = !ids.isEmpty()
                && ids.stream().noneMatch(NumberText::isNumber)
                && links.stream()
                        .flatMap(link -> Stream.of(end(link, "source", "from"), end(link, "target", "to")))
                        .mapToLong(NumberText::whole)
                        .allMatch(place -> place >= 0 && place < ids.size());
        for (Item link : links) {
            List<String> ends = Stream.of(end(link, "source", "from"), end(link, "target", "to"))
                    .map(end -> byPlace ? ids.get((int) NumberText.whole(end)) : end)
                    .toList();
            link.fields.keySet().removeAll(List.of("source", "target", "from", "to"));
            graph.link(ends.get(0), ends.get(1), link.fields, link.line);
        }
        boolean unnamed =
                nodes.stream().noneMatch(node -> node.fields.containsKey("id") || node.fields.containsKey("key"));
        graph.finish(
                "Format: node-link JSON, with ",
                nodes.isEmpty()
                        ? AttributedGraph.Ids.IMPLIED
                        : unnamed ? AttributedGraph.Ids.LABELS : AttributedGraph.Ids.DECLARED);
    }

    private String end(Item link, String name, String otherName) {
        file.blame(link.line);
        String end = link.fields.getOrDefault(name, link.fields.getOrDefault(otherName, ""));
        if (end.isEmpty() || end.equals("null")) {
            throw new BadInputException("this link has no id as its \"" + name + "\". Add it.");
        }
        return end;
    }
}
