package sapwalk.params;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/**
 * The values of all {@link Key}s, and the sweep if there is one. Immutable. Each value is checked as it is set, and
 * {@link #validate()} checks that they fit together. Every fault is a {@link BadInputException}.
 *
 * <pre>{@code
 * Parameters half = Parameters.defaults().with("walk.pruningProbability", 0.5);
 * double r = half.get(WalkKeys.PRUNING_PROBABILITY);
 * }</pre>
 */
public final class Parameters {
    static final Path WORKING_DIRECTORY = Path.of("");

    private static final int DEFAULT_SAMPLE = 100;
    private static final int DEFAULT_WALKS_ON_A_FILE = 100_000;
    private static final int FEWEST_DEFAULT_RUNS = 10;

    private final Map<Key<?>, Object> values;
    private final Sweep sweep;

    private Parameters(Map<Key<?>, Object> values, Sweep sweep) {
        this.values = values;
        this.sweep = sweep;
    }

    /** Returns the paper's ER-ER setting. */
    public static Parameters defaults() {
        return new Parameters(Map.of(), Sweep.NONE);
    }

    /** Reads a YAML or JSON file. The paths in it are relative to its folder. */
    public static Parameters read(Path file) {
        return ParameterFile.read(file);
    }

    /** Reads YAML or JSON text. The paths in it are relative to the working directory. */
    public static Parameters parse(String text) {
        return parse(text, WORKING_DIRECTORY);
    }

    /** Reads YAML or JSON text whose paths are relative to {@code folder}. */
    public static Parameters parse(String text, Path folder) {
        return ParameterFile.parse(text, "parameters", folder);
    }

    /** Returns every key, in the order of the manual. */
    public static List<Key<?>> keys() {
        return Keys.ALL;
    }

    @SuppressWarnings("unchecked") // Only a key's own domain makes the value that is stored under it.
    public <T> T get(Key<T> key) {
        Parts.Place<T> place = key.place();
        return place != null ? place.get(this) : (T) values.getOrDefault(key, key.defaultValue());
    }

    /** Returns a key's value as one would type it: {@code withAssignment(key + "=" + text(key))} changes nothing. */
    public String text(Key<?> key) {
        return PlainText.inline(plain(key));
    }

    /**
     * Returns a copy with one key, or one section, set. A key that was swept is no longer.
     *
     * @param name such as {@code walk.start}, {@code network.positive}, {@code edits.1.stock} or {@code sweep.market.users}
     * @param value null, text, a number, a flag, a path, or a list or map of these
     */
    public Parameters with(String name, @Nullable Object value) {
        return with(name, value, WORKING_DIRECTORY);
    }

    /** Returns a copy with one more edit after the others, such as {@code Map.of("product", "Speaker", "stock", 0)}. */
    public Parameters withEdit(Map<String, ?> edit) {
        Stream<?> earlier = get(ProductKeys.EDITS).stream().map(EditDomain::plain);
        return with(
                ProductKeys.EDITS.name(),
                Stream.concat(earlier, Stream.of(edit)).toList());
    }

    /** Returns a copy with a {@code KEY=VALUE} of the command line applied. The value is YAML. */
    public Parameters withAssignment(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(
                    "'" + assignment + "' is not KEY=VALUE. Write it like walk.pruningProbability=0.5.");
        }
        String name = assignment.substring(0, equals).strip();
        return with(name, PlainText.parseValue(name, assignment.substring(equals + 1)));
    }

    Parameters with(String name, @Nullable Object value, Path base) {
        if (name.equals("sweep") || name.startsWith("sweep.")) {
            return new Parameters(values, sweep.with(name, value, base));
        }
        Map<Key<?>, Object> changes = new HashMap<>();
        Set<Key<?>> named = new HashSet<>();
        Keys.forEachUnder(name, value, (key, given) -> {
            named.add(key);
            Parts.Place<?> place = key.place();
            if (place == null) {
                changes.put(key, key.parse(given, base));
            } else {
                Map.Entry<Key<?>, Object> list = place.set(this, key.normalise(given, base));
                changes.put(list.getKey(), list.getKey().parse(list.getValue(), base));
            }
        });
        Map<Key<?>, Object> changed = new HashMap<>(values);
        changed.putAll(changes);
        return new Parameters(changed, sweep.without(named));
    }

    /** Tells whether the network is read rather than generated. */
    public boolean readsNetwork() {
        return FileKeys.namesFile(this);
    }

    /** Tells whether both read the same network file in the same way, or neither reads one. */
    public boolean readsSameFileAs(Parameters other) {
        return FileKeys.ALL.stream().allMatch(key -> Objects.equals(plain(key), other.plain(key)));
    }

    /** Tells whether each network of the batch is a different one. */
    public boolean hasRandomNetwork() {
        return !readsNetwork() || NetworkKeys.changesAreRandom(this);
    }

    /** Tells whether the {@code market} keys let the users of a run affect each other: by a shared view, stock or popularity. */
    public boolean usersInteract() {
        boolean coupled =
                get(MarketKeys.VIEW) == MarketKeys.View.SHARED || limitsStock() || get(MarketKeys.POPULARITY) != 0;
        return coupled && get(MarketKeys.USERS) > 1;
    }

    /** Tells whether there is a product table or an edit. Either may limit stock, which only reading them shows. */
    public boolean describesProducts() {
        return get(ProductKeys.FILE).isPresent() || !get(ProductKeys.EDITS).isEmpty();
    }

    /** Tells whether the {@code market} keys limit any stock. */
    public boolean limitsStock() {
        return get(MarketKeys.STOCK).isPresent() || get(MarketKeys.STOCK_FILE).isPresent();
    }

    /** Returns the number of networks, with the default applied. */
    public int networks() {
        return get(RunKeys.NETWORKS).orElse(readsNetwork() ? 1 : DEFAULT_SAMPLE);
    }

    /** Returns the number of runs on each network, with the default applied. */
    public long runs() {
        int users = get(MarketKeys.USERS);
        long onAFile = Math.max(FEWEST_DEFAULT_RUNS, (DEFAULT_WALKS_ON_A_FILE + users - 1) / users);
        return get(RunKeys.RUNS).orElse(readsNetwork() ? onAFile : DEFAULT_SAMPLE);
    }

    /** Returns the market's segments; without any, one of all users. */
    public List<Segment> segments() {
        List<Segment> segments = get(MarketKeys.SEGMENTS);
        return segments.isEmpty() ? List.of(Segment.EVERYONE) : segments;
    }

    /** Returns the swept keys, in the order given. */
    public List<Key<?>> sweptKeys() {
        return sweep.keys();
    }

    /** Returns the sweep's grid, with the last key changing fastest. Without a sweep there is one point. */
    public List<Parameters> points() {
        return sweep.grid(new Parameters(values, Sweep.NONE));
    }

    /** Returns every input file that a point reads, as an absolute path. */
    public List<Path> inputFiles() {
        return points().stream()
                .flatMap(point -> Keys.ALL.stream().map(point::plain))
                .filter(Path.class::isInstance)
                .map(Path.class::cast)
                .distinct()
                .toList();
    }

    /** Returns a copy that reads each input file from another place. */
    public Parameters withInputFiles(UnaryOperator<Path> moved) {
        Parameters result = this;
        for (Key<?> key : Keys.ALL) {
            if (plain(key) instanceof Path file && !sweptKeys().contains(key)) {
                result = result.with(key.name(), moved.apply(file));
            }
        }
        return new Parameters(result.values, sweep.withInputFiles(moved));
    }

    /** Checks that the values fit together at every point, as far as that can be told without the network. */
    public void validate() {
        for (Parameters point : points()) {
            try {
                Consistency.check(point, sweptKeys());
            } catch (BadInputException fault) {
                throw sweptKeys().isEmpty() ? fault : fault.at("at " + point.describe(sweptKeys()));
            }
        }
    }

    /** Returns the values of some keys as {@code key=value, key=value}. */
    public String describe(List<Key<?>> keys) {
        return keys.stream().map(key -> key + "=" + text(key)).collect(Collectors.joining(", "));
    }

    /** Returns a parameter file that spells out every value in effect. */
    public String toYaml() {
        return ParameterWriter.toYaml(this);
    }

    <T> @Nullable Object plain(Key<T> key) {
        return key.domain().write(get(key));
    }

    Sweep sweep() {
        return sweep;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Parameters that && toYaml().equals(that.toYaml());
    }

    @Override
    public int hashCode() {
        return toYaml().hashCode();
    }

    @Override
    public String toString() {
        return toYaml();
    }
}
