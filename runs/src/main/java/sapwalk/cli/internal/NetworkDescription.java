package sapwalk.cli.internal;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.stats.Components;
import sapwalk.network.internal.stats.Degrees;
import sapwalk.network.internal.stats.Triangles;
import sapwalk.network.io.LoadedNetwork;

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

    String toText() {
        long links = (long) positiveLinks + negativeLinks;
        List<String> lines = new ArrayList<>(List.of(
                line("Nodes", whole(nodes)),
                line("Links", whole(links)),
                line("Degree correlation", correlation.isPresent() ? decimal(correlation.getAsDouble()) : "n/a"),
                "",
                line("Layers", "positive", "negative"),
                line("  links", whole(positiveLinks), whole(negativeLinks)),
                line("  share of links", share(positiveLinks, links), share(negativeLinks, links)),
                degrees("mean degree", layer -> decimal(layer.mean())),
                degrees("standard deviation", layer -> decimal(layer.sd())),
                degrees("smallest degree", layer -> whole(layer.min())),
                degrees("median degree", layer -> decimal(layer.median()).replaceFirst("\\.?0+$", "")),
                degrees("largest degree", layer -> whole(layer.max())),
                degrees("nodes of degree 0", layer -> whole(layer.zero())),
                "",
                line("Components", "positive", "both layers"),
                line("  number", whole(positiveComponents.count()), whole(components.count())),
                line("  nodes in the largest", whole(positiveComponents.largest()), whole(components.largest())),
                line("  isolated nodes", whole(positiveComponents.isolated()), whole(components.isolated())),
                "",
                line("Triangles", whole(triangles.total()))));
        List<Long> counts = triangles.byNegativeLinks();
        for (int kind = 0; kind < counts.size(); kind++) {
            lines.add(line(
                    "  " + TRIANGLES.get(kind), whole(counts.get(kind)), share(counts.get(kind), triangles.total())));
        }
        lines.add(line("  balanced", whole(triangles.balanced()), share(triangles.balanced(), triangles.total())));
        return String.join(System.lineSeparator(), lines);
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

    private String degrees(String name, Function<Degrees, String> figure) {
        return line("  " + name, figure.apply(positive), figure.apply(negative));
    }

    private static String line(String name, String... figures) {
        return String.format(
                Locale.ROOT,
                "%-22s" + "%14s".repeat(figures.length),
                Stream.concat(Stream.of(name), Stream.of(figures)).toArray());
    }

    private static @Nullable Double ratio(long part, long total) {
        return total == 0 ? null : (double) part / total;
    }

    private static String share(long part, long total) {
        return total == 0 ? "n/a" : decimal(100.0 * part / total) + "%";
    }

    private static String whole(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String decimal(double number) {
        return String.format(Locale.ROOT, "%,.2f", number);
    }
}
