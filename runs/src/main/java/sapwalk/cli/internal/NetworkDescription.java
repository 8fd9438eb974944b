package sapwalk.cli.internal;

import static sapwalk.table.internal.text.Words.number;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.Components;
import sapwalk.network.internal.Degrees;
import sapwalk.network.internal.Triangles;
import sapwalk.network.io.LoadedNetwork;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.table.internal.text.Words;

/** What {@code sapwalk stats} prints. */
final class NetworkDescription {
    private static final int JSON_VERSION = 1;
    private static final List<String> TRIANGLES = List.of("+ + +", "+ + -", "+ - -", "- - -");

    private final int nodes;
    private final int positiveLinks;
    private final int negativeLinks;
    private final Degrees positive;
    private final Degrees negative;
    private final OptionalDouble correlation;
    private final Components components;
    private final Components positiveComponents;
    private final Triangles triangles;

    NetworkDescription(SignedNetwork network) {
        nodes = network.nodes();
        positiveLinks = network.positive().links();
        negativeLinks = network.negative().links();
        positive = Degrees.of(network.positive(), nodes);
        negative = Degrees.of(network.negative(), nodes);
        correlation = Degrees.correlation(network);
        components = Components.of(nodes, network.positive(), network.negative());
        positiveComponents = Components.of(nodes, network.positive());
        triangles = Triangles.of(network);
    }

    void addTo(Document document) {
        long links = (long) positiveLinks + negativeLinks;
        document.paragraph(Words.count(nodes, "node") + " and " + Words.count(links, "link")
                + ". The correlation between a node's positive and negative degree is "
                + (correlation.isPresent() ? Numbers.decimals(correlation.getAsDouble(), 2) : "undefined") + ".");
        document.table(
                List.of("Layers", "positive", "negative"),
                List.of(
                        List.of("links", number(positiveLinks), number(negativeLinks)),
                        List.of("share of links", share(positiveLinks, links), share(negativeLinks, links)),
                        degrees("mean degree", layer -> Numbers.decimals(layer.mean(), 2)),
                        degrees("standard deviation", layer -> Numbers.decimals(layer.sd(), 2)),
                        degrees("smallest degree", layer -> number(layer.min())),
                        degrees(
                                "median degree",
                                layer -> Numbers.decimals(layer.median(), layer.median() % 1 == 0 ? 0 : 1)),
                        degrees("largest degree", layer -> number(layer.max())),
                        degrees("nodes of degree 0", layer -> number(layer.zero()))));
        document.table(
                List.of("Components", "positive", "both layers"),
                List.of(
                        List.of("number", number(positiveComponents.count()), number(components.count())),
                        List.of(
                                "nodes in the largest",
                                number(positiveComponents.largest()),
                                number(components.largest())),
                        List.of(
                                "isolated nodes",
                                number(positiveComponents.isolated()),
                                number(components.isolated()))));
        List<List<String>> rows = new ArrayList<>();
        List<Long> counts = triangles.byNegativeLinks();
        for (int kind = 0; kind < counts.size(); kind++) {
            rows.add(
                    List.of(TRIANGLES.get(kind), number(counts.get(kind)), share(counts.get(kind), triangles.total())));
        }
        rows.add(List.of("balanced", number(triangles.balanced()), share(triangles.balanced(), triangles.total())));
        document.table(List.of("Triangles", number(triangles.total()), ""), rows);
    }

    /** A figure that is not defined, such as a share of no triangles, is null. */
    String toJson(Optional<LoadedNetwork> file) {
        long links = (long) positiveLinks + negativeLinks;
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("version", JSON_VERSION).put("nodes", nodes).put("links", links);
        json.put("positiveLinks", positiveLinks).put("negativeLinks", negativeLinks);
        json.put("positiveShare", ratio(positiveLinks, links)).put("negativeShare", ratio(negativeLinks, links));
        put(json.putObject("positiveDegree"), positive);
        put(json.putObject("negativeDegree"), negative);
        json.put("degreeCorrelation", correlation.isPresent() ? correlation.getAsDouble() : null);
        put(json.putObject("components"), components);
        put(json.putObject("positiveComponents"), positiveComponents);
        triangles.byNegativeLinks().forEach(json.putArray("triangles")::add);
        json.put("balancedShare", ratio(triangles.balanced(), triangles.total()));
        file.map(LoadedNetwork::notes).orElse(List.of()).forEach(json.putArray("notes")::add);
        file.map(LoadedNetwork::warnings).orElse(List.of()).forEach(json.putArray("warnings")::add);
        return json.toPrettyString();
    }

    private static void put(ObjectNode json, Degrees degrees) {
        json.put("mean", degrees.mean()).put("sd", degrees.sd()).put("min", degrees.min());
        json.put("median", degrees.median()).put("max", degrees.max()).put("zero", degrees.zero());
    }

    private static void put(ObjectNode json, Components components) {
        json.put("count", components.count())
                .put("largest", components.largest())
                .put("isolated", components.isolated());
    }

    private List<String> degrees(String name, Function<Degrees, String> figure) {
        return List.of(name, figure.apply(positive), figure.apply(negative));
    }

    private static @Nullable Double ratio(long part, long total) {
        return total == 0 ? null : (double) part / total;
    }

    private static String share(long part, long total) {
        return Numbers.percent((double) part / (double) total, 2);
    }
}
