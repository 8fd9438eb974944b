package sapwalk.report.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.PointSize;
import sapwalk.runs.internal.measure.BatchTables;
import sapwalk.runs.internal.sums.Ratio;

/**
 * The points of a finished batch, and the swept keys that have more than one value. Points go by their index in the
 * sweep, since there may be too many to hold their parameters or rows.
 */
final class SweepGrid {
    /** More curves than this would hide each other. */
    private static final int MOST_CURVES = 6;

    private final Results results;
    private final List<Parameters> points;
    private final long[] units;
    private final List<SweptKey> dimensions = new ArrayList<>();
    /** For each dimension, its values' places in the order of the sweep. */
    private final List<Map<String, Integer>> places = new ArrayList<>();

    private final BitSet measured = new BitSet();

    /** The points that failed, with the size of any rows that they kept. */
    private final Map<Integer, PointSize> failed = new HashMap<>();

    private boolean walked;
    private List<String> summaryColumns = List.of();

    SweepGrid(Results results) {
        this.results = results;
        points = results.parameters().points();
        units = new long[points.size()];
        Map<Key<?>, Map<String, Integer>> byKey = new LinkedHashMap<>();
        results.parameters().sweptKeys().forEach(key -> byKey.put(key, new LinkedHashMap<>()));
        for (int index = 0; index < units.length; index++) {
            Parameters point = points.get(index);
            units[index] = Ratio.units(point);
            byKey.forEach((key, values) -> values.putIfAbsent(point.text(key), values.size()));
        }
        byKey.forEach((key, values) -> {
            if (values.size() > 1) {
                dimensions.add(SweptKey.of(key, List.copyOf(values.keySet())));
                places.add(values);
            }
        });
        forEachRow(BatchTables.FAILED_POINTS.table(), (row, point) -> {
            PointSize kept = BatchTables.keptSize(row);
            failed.put(point, kept);
            units[point] = Ratio.units(asMeasured(point));
        });
        forEachRow("summary", (row, point) -> {
            summaryColumns = row.columns().subList(byKey.size(), row.columns().size());
            measured.set(point);
            walked |= row.number("walks") > 0;
        });
    }

    /** Streams a table, if there is one, with the point of each row. */
    void forEachRow(String table, ObjIntConsumer<Row> action) {
        if (results.has(table)) {
            results.forEachRow(
                    table,
                    row -> action.accept(
                            row,
                            indexOf(dimensions.stream()
                                    .map(dimension -> row.text(dimension.key().name()))
                                    .toList())));
        }
    }

    private Parameters asMeasured(int point) {
        PointSize kept = failed.getOrDefault(point, PointSize.NONE);
        return kept.isNone() ? points.get(point) : kept.appliedTo(points.get(point));
    }

    int failedPoints() {
        return failed.size();
    }

    Results results() {
        return results;
    }

    List<SweptKey> dimensions() {
        return dimensions;
    }

    int size() {
        return units.length;
    }

    /** Returns how many independent units are behind a point's errors. */
    long units(int point) {
        return units[point];
    }

    /** Returns the points that have rows. */
    IntStream measured() {
        return measured.stream();
    }

    /** Returns the columns that users' own measures gave the summary. */
    List<String> ownColumns() {
        return BatchTables.ownColumns(summaryColumns);
    }

    boolean hasWalks() {
        return walked;
    }

    /** Returns the few points that figures of single points show, evenly spread over those that have rows. */
    List<Setting> shown() {
        BiFunction<SweptKey, String, String> part = hasBareLabels() ? SweptKey::shorten : SweptKey::describe;
        return shownPoints().stream()
                .map(point -> new Setting(
                        dimensions.isEmpty() ? "Simulation" : label(point, part), results, asMeasured(point)))
                .toList();
    }

    private List<Integer> shownPoints() {
        return spread(measured().boxed().toList(), MOST_CURVES);
    }

    private boolean hasBareLabels() {
        return dimensions.size() > 1
                && shownPoints().stream()
                        .anyMatch(point -> label(point, SweptKey::describe).length() > Series.LONGEST_LABEL);
    }

    private String label(int point, BiFunction<SweptKey, String, String> part) {
        List<String> values = values(point);
        return IntStream.range(0, values.size())
                .mapToObj(i -> part.apply(dimensions.get(i), values.get(i)))
                .collect(Collectors.joining(", "));
    }

    /** Says how to read the settings' labels, if they have no room for the keys. */
    Optional<String> keyToLegends() {
        return Optional.of("Legends give the values of " + String.join(", ", keys()) + ", in this order.")
                .filter(key -> hasBareLabels());
    }

    List<String> keys() {
        return dimensions.stream().map(dimension -> dimension.key().name()).toList();
    }

    /** Returns a point's value in each dimension. */
    List<String> values(int point) {
        return dimensions.stream()
                .<Key<?>>map(SweptKey::key)
                .map(points.get(point)::text)
                .toList();
    }

    /** Returns the point with these values, one for each dimension. The last changes fastest. */
    int indexOf(List<String> values) {
        int index = 0;
        for (int i = 0; i < values.size(); i++) {
            index = index * places.get(i).size() + requireNonNull(places.get(i).get(values.get(i)));
        }
        return index;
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
