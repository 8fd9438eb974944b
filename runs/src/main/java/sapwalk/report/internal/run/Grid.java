package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Results;

/** The points of a finished batch, and the swept keys that have more than one value. */
final class Grid {
    private final Results results;
    private final List<Dimension> dimensions;
    private final boolean bareLabels;
    private final List<Setting> settings = new ArrayList<>();
    private final Map<List<String>, Integer> indexByValues = new HashMap<>();

    Grid(Results results) {
        this.results = results;
        List<Parameters> points = results.parameters().points();
        dimensions = results.parameters().sweptKeys().stream()
                .<Dimension>map(key -> Dimension.of(key, points))
                .filter(dimension -> dimension.values().size() > 1)
                .toList();
        bareLabels = dimensions.size() > 1
                && points.stream()
                        .anyMatch(point -> label(point, Dimension::describe).length() > Series.LONGEST_LABEL);
        for (Parameters point : points) {
            indexByValues.put(values(point), settings.size());
            String label = label(point, bareLabels ? Dimension::shorten : Dimension::describe);
            settings.add(new Setting(label.isEmpty() ? "Simulation" : label, results, point));
        }
    }

    private String label(Parameters point, BiFunction<Dimension, String, String> part) {
        return dimensions.stream()
                .map(dimension -> part.apply(dimension, point.text(dimension.key())))
                .collect(Collectors.joining(", "));
    }

    /** Says how to read the settings' labels, if they have no room for the keys. */
    Optional<String> keyToLegends() {
        return Optional.of(dimensions.stream()
                        .map(dimension -> dimension.key().name())
                        .collect(Collectors.joining(", ", "Legends give the values of ", ", in this order.")))
                .filter(key -> bareLabels);
    }

    Results results() {
        return results;
    }

    List<Dimension> dimensions() {
        return dimensions;
    }

    List<Setting> settings() {
        return settings;
    }

    /** Returns a point's value in each dimension. */
    List<String> values(Parameters point) {
        return dimensions.stream().map(dimension -> point.text(dimension.key())).toList();
    }

    /** Returns the index of the setting with these values, one for each dimension. */
    int indexOf(List<String> values) {
        return requireNonNull(indexByValues.get(values));
    }

    /** Returns at most so many evenly spread items, the first and the last among them. */
    static <T> List<T> spread(List<T> items, int most) {
        return items.size() <= most
                ? items
                : IntStream.range(0, most)
                        .mapToObj(i -> items.get((int) Math.round(i * (items.size() - 1.0) / (most - 1))))
                        .toList();
    }
}
