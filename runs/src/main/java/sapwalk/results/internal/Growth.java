package sapwalk.results.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;

/** Tells whether a batch holds all the runs of an earlier one, and which of its points were which. */
final class Growth {
    private static final Set<Key<?>> COUNTS = Set.of(RunKeys.RUNS, RunKeys.NETWORKS);
    private static final Pattern OF_SIZE =
            Pattern.compile("(the second scenario's )?(runs|networks)|sweep|--precision");

    /**
     * A point of one of the two batches.
     *
     * @param size of its rows, which for an earlier point that failed is less than its parameters say
     */
    private record Point(int index, PointSize size, boolean failed) {}

    /**
     * Where a later point comes from.
     *
     * @param point the largest earlier point whose runs it holds
     * @param rowsAtStake the size of that point, unless another later point has just that size and so keeps its rows
     */
    record Origin(int point, PointSize rowsAtStake) {}

    // The points of each batch, by their values of the keys that either batch sweeps, less runs and networks.
    private final Map<String, List<Point>> earlier = new LinkedHashMap<>();
    private final Map<String, List<Point>> later = new LinkedHashMap<>();

    private final List<Key<?>> varied;
    private final Optional<String> otherDifference;

    /** Takes both batches with each input file standing as its checksum. */
    Growth(Parameters was, Manifest wasManifest, Parameters is, Identity isIdentity) {
        varied = Stream.concat(is.sweptKeys().stream(), was.sweptKeys().stream())
                .distinct()
                .filter(key -> !COUNTS.contains(key))
                .toList();
        Map<String, FailedPoint> failed = wasManifest.failedPoints();
        // An extension may be mended for the sake of the points that it made fail.
        boolean anyCode = !failed.isEmpty();
        otherDifference = fixed(isIdentity, anyCode)
                .differenceFrom(fixed(wasManifest.identity(), anyCode).settings());

        // The manifest names failed points by the paths of their files.
        List<Parameters> withPaths = wasManifest.identity().withPaths(was).points();
        group(was.points(), earlier, index -> failed.get(withPaths.get(index).describe(was.sweptKeys())));
        group(is.points(), later, index -> null);
    }

    private void group(
            List<Parameters> points, Map<String, List<Point>> byValues, IntFunction<@Nullable FailedPoint> failures) {
        for (int index = 0; index < points.size(); index++) {
            Parameters point = points.get(index);
            FailedPoint failure = failures.apply(index);
            byValues.computeIfAbsent(point.describe(varied), values -> new ArrayList<>(1))
                    .add(new Point(index, failure == null ? PointSize.of(point) : failure.kept(), failure != null));
        }
    }

    private Identity fixed(Identity identity, boolean anyCode) {
        Map<String, String> settings = new TreeMap<>((anyCode ? identity.withAnyCode() : identity).settings());
        varied.forEach(key -> settings.remove(key.name()));
        settings.keySet().removeIf(OF_SIZE.asMatchPredicate());
        return new Identity(settings, Map.of());
    }

    /** Says what of the earlier batch the later one lacks, if anything. Points that failed may be dropped. */
    Optional<String> loss() {
        return otherDifference.or(() -> earlier.entrySet().stream()
                .flatMap(alike -> alike.getValue().stream().flatMap(point -> loss(alike.getKey(), point).stream()))
                .findFirst());
    }

    private Optional<String> loss(String values, Point point) {
        List<Point> alike = later.getOrDefault(values, List.of());
        String at = values.isEmpty() ? "" : " at " + values;
        if (alike.isEmpty()) {
            return point.failed() ? Optional.empty() : Optional.of("it has a point" + at + " that the new sweep lacks");
        }
        return alike.stream().anyMatch(grown -> grown.size().holds(point.size()))
                ? Optional.empty()
                : Optional.of("it has " + point.size().inWords() + at + ", and neither may shrink");
    }

    /** Returns the origins of the later points that have one, by the indexes of those points. */
    Map<Integer, Origin> origins() {
        Map<Integer, Origin> origins = new HashMap<>();
        later.forEach((values, alike) -> {
            for (Point grown : alike) {
                earlier.getOrDefault(values, List.of()).stream()
                        .filter(point -> !point.size().isNone() && grown.size().holds(point.size()))
                        .max(Comparator.comparingLong(
                                point -> point.size().networks() * point.size().runs()))
                        .ifPresent(origin -> origins.put(grown.index(), origin(origin, grown, alike)));
            }
        });
        return origins;
    }

    private static Origin origin(Point origin, Point grown, List<Point> alike) {
        boolean keptByOther = alike.stream()
                .anyMatch(other -> !other.equals(grown) && other.size().equals(origin.size()));
        return new Origin(origin.index(), keptByOther ? PointSize.NONE : origin.size());
    }
}
