package sapwalk.results.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;

/** Tells whether a batch holds all the runs of an earlier one, and which of its points were which. */
final class Growth {
    static final int NEW = -1;

    private static final Set<Key<?>> COUNTS = Set.of(RunKeys.RUNS, RunKeys.NETWORKS);
    private static final Pattern OF_SIZE =
            Pattern.compile("(the second scenario's )?(runs|networks)|sweep|--precision");

    private final List<Parameters> earlier;
    private final List<Parameters> later;
    private final List<Key<?>> varied;
    private final Optional<String> otherDifference;
    private final Predicate<Parameters> hadFailed;

    /** Takes both with each input file standing as its checksum. */
    Growth(Parameters was, Manifest wasManifest, Parameters is, Identity isIdentity) {
        earlier = was.points();
        later = is.points();
        varied = Stream.concat(is.sweptKeys().stream(), was.sweptKeys().stream())
                .distinct()
                .filter(key -> !COUNTS.contains(key))
                .toList();
        otherDifference = new Identity(fixed(isIdentity), Map.of()).differenceFrom(fixed(wasManifest.identity()));
        hadFailed = point -> wasManifest.failedPoints().containsKey(point.describe(was.sweptKeys()));
    }

    private Map<String, String> fixed(Identity identity) {
        Map<String, String> settings = new TreeMap<>(identity.settings());
        varied.forEach(key -> settings.remove(key.name()));
        settings.keySet().removeIf(OF_SIZE.asMatchPredicate());
        return settings;
    }

    /** Says what of the earlier batch the later one lacks, if anything. Points that failed may go. */
    Optional<String> loss() {
        if (otherDifference.isPresent()) {
            return otherDifference;
        }
        Map<String, IntList> alike = byValues(later);
        for (Parameters point : earlier) {
            String values = point.describe(varied);
            IntList same = alike.getOrDefault(values, IntList.of());
            if (same.intStream().noneMatch(index -> holds(later.get(index), point)) && !hadFailed.test(point)) {
                String at = values.isEmpty() ? "" : " at " + values;
                return Optional.of(
                        same.isEmpty()
                                ? "it has a point" + at + " that the new sweep lacks"
                                : "it has " + point.networks() + " x " + point.runs() + " networks and runs" + at
                                        + ", and neither may shrink");
            }
        }
        return Optional.empty();
    }

    /** Returns for each later point the largest earlier one that it holds, or {@link #NEW}. */
    int[] origins() {
        Map<String, IntList> alike = byValues(earlier);
        return later.stream()
                .mapToInt(point -> alike.getOrDefault(point.describe(varied), IntList.of())
                        .intStream()
                        .filter(index -> holds(point, earlier.get(index)))
                        .boxed()
                        .max(Comparator.comparingLong(
                                index -> earlier.get(index).networks()
                                        * earlier.get(index).runs()))
                        .orElse(NEW))
                .toArray();
    }

    private Map<String, IntList> byValues(List<Parameters> points) {
        Map<String, IntList> indexes = new HashMap<>();
        for (int index = 0; index < points.size(); index++) {
            indexes.computeIfAbsent(points.get(index).describe(varied), values -> new IntArrayList(1))
                    .add(index);
        }
        return indexes;
    }

    private static boolean holds(Parameters larger, Parameters smaller) {
        return larger.networks() >= smaller.networks() && larger.runs() >= smaller.runs();
    }
}
