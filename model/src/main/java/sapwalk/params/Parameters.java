package sapwalk.params;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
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

    private final KeyTable keys;
    private final Map<Key<?>, Object> values;
    private final Sweep sweep;

    private Parameters(KeyTable keys, Map<Key<?>, Object> values, Sweep sweep) {
        this.keys = keys;
        this.values = values;
        this.sweep = sweep;
    }

    /** Returns the paper's ER-ER setting. */
    public static Parameters defaults() {
        return new Parameters(KeyTable.BUILT_IN, Map.of(), Sweep.NONE);
    }

    /** Reads a YAML or JSON file. The paths in it are relative to its folder. */
    public static Parameters read(Path file) {
        return read(file, List.of());
    }

    /** Reads a file that may set the keys of these extensions. */
    public static Parameters read(Path file, List<LoadedExtension> extensions) {
        return ParameterFile.read(file, defaults().withExtensions(extensions));
    }

    /** Reads YAML or JSON text. The paths in it are relative to the working directory. */
    public static Parameters parse(String text) {
        return parse(text, WORKING_DIRECTORY);
    }

    /** Reads YAML or JSON text whose paths are relative to {@code folder}. */
    public static Parameters parse(String text, Path folder) {
        return parse(text, folder, List.of());
    }

    /** Reads text that may set the keys of these extensions. */
    public static Parameters parse(String text, Path folder, List<LoadedExtension> extensions) {
        return ParameterFile.parse(text, "parameters", folder, defaults().withExtensions(extensions));
    }

    /** Returns every built-in key, in the order of the manual. */
    public static List<Key<?>> keys() {
        return KeyTable.BUILT_IN.all();
    }

    /** Returns the built-in keys, and then those of the extensions. */
    public List<Key<?>> allKeys() {
        Stream<Key<?>> ofAbsent = values.keySet().stream()
                .filter(key -> keys.extensions().keyOfAbsent(key.name()).isPresent())
                .sorted(Comparator.comparing(Key::name));
        return Stream.concat(keys.all().stream(), ofAbsent).toList();
    }

    /** Returns a copy with these extensions too. Every model that is made from it is set up by them, in order. */
    public Parameters withExtensions(List<LoadedExtension> extensions) {
        Parameters extended = this;
        for (LoadedExtension extension : extensions) {
            extended = extended.withKeys(extended.keys.with(extension));
        }
        return extended;
    }

    /** Returns the extensions whose code is loaded. */
    public List<LoadedExtension> extensions() {
        return keys.extensions().loaded();
    }

    /** Returns the checksum of each extension by its name, whether it is loaded or only named by a file. */
    public Map<String, String> extensionChecksums() {
        return keys.extensions().checksums();
    }

    /**
     * Tells whether these parameters are of a batch that a Java program gave set-ups or measures, which no file can
     * name.
     */
    public boolean hadOutsideCode() {
        return get(RequiredExtensions.OUTSIDE_CODE);
    }

    /** Values that were read before their extension was loaded are parsed again, by the extension's keys. */
    Parameters withKeys(KeyTable more) {
        Parameters changed = new Parameters(more, Map.of(), Sweep.NONE);
        for (Key<?> key : values.keySet()) {
            changed = changed.with(key.name(), plain(key));
        }
        return changed.with("sweep", sweep.plain());
    }

    KeyTable keyTable() {
        return keys;
    }

    @SuppressWarnings("unchecked") // Only a key's own domain makes the value that is stored under it.
    public <T> T get(Key<T> key) {
        ListPart<T> part = key.part();
        return part != null ? part.get(this) : (T) values.getOrDefault(key, key.defaultValue());
    }

    /** Returns a key's value as one would type it: {@code withAssignment(key + "=" + text(key))} changes nothing. */
    public String text(Key<?> key) {
        return PlainValues.inline(plain(key));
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
        return withEdits(List.of(edit));
    }

    /** Returns a copy with one more edit, given in YAML, such as <code>{product: Speaker, stock: 0}</code>. */
    public Parameters withEdit(String edit) {
        return withEdits((List<?>) requireNonNull(PlainValues.parseValue(ProductKeys.EDITS.name(), "[" + edit + "]")));
    }

    private Parameters withEdits(List<?> added) {
        Stream<?> earlier = get(ProductKeys.EDITS).stream().map(EditDomain::plain);
        return with(
                ProductKeys.EDITS.name(), Stream.concat(earlier, added.stream()).toList());
    }

    /** Returns a copy with a {@code KEY=VALUE} of the command line applied. The value is YAML. */
    public Parameters withAssignment(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 1) {
            throw new BadInputException(
                    "'" + assignment + "' is not KEY=VALUE. Write it like walk.pruningProbability=0.5.");
        }
        String name = assignment.substring(0, equals).strip();
        return with(name, PlainValues.parseValue(name, assignment.substring(equals + 1)));
    }

    Parameters with(String name, @Nullable Object value, Path base) {
        if (name.equals("sweep") || name.startsWith("sweep.")) {
            return new Parameters(keys, values, sweep.with(keys, name, value, base));
        }
        Map<Key<?>, Object> changed = new HashMap<>(values);
        Set<Key<?>> named = new HashSet<>();
        keys.forEachUnder(name, value, (key, given) -> {
            named.add(key);
            put(changed, key, given, base);
        });
        return new Parameters(keys, changed, sweep.without(named));
    }

    private <T> void put(Map<Key<?>, Object> changed, Key<T> key, @Nullable Object given, Path base) {
        T value = key.parse(given, base);
        ListPart<T> part = key.part();
        if (part == null) {
            changed.put(key, value);
        } else {
            changed.put(part.list(), part.list().parse(part.listWith(value, this)));
        }
    }

    /** Tells whether the network is read rather than generated. */
    public boolean readsNetwork() {
        return get(FileKeys.FILE).isPresent() || get(FileKeys.NEGATIVE_FILE).isPresent();
    }

    /** Tells whether both read the same network file in the same way, or neither reads one. */
    public boolean readsSameFileAs(Parameters other) {
        return FileKeys.ALL.stream().allMatch(key -> Objects.equals(plain(key), other.plain(key)));
    }

    /** Tells whether each network of the batch is a different one: generated, or changed at random after it is read. */
    public boolean hasRandomNetwork() {
        return !readsNetwork()
                || get(NetworkKeys.SAMPLE).isPresent()
                || get(NetworkKeys.SHUFFLE_SIGNS)
                || get(NetworkKeys.BALANCE).isPresent();
    }

    /**
     * Tells whether the {@code market} keys let the users of a run affect each other: by a shared view, stock or
     * popularity.
     */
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
        return get(RunKeys.NETWORKS).orElseGet(() -> readsNetwork() ? 1 : DEFAULT_SAMPLE);
    }

    /** Returns the number of runs on each network, with the default applied. */
    public long runs() {
        int users = get(MarketKeys.USERS);
        long onAFile = Math.max(FEWEST_DEFAULT_RUNS, (DEFAULT_WALKS_ON_A_FILE + users - 1) / users);
        return get(RunKeys.RUNS).orElseGet(() -> readsNetwork() ? onAFile : DEFAULT_SAMPLE);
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
        return sweep.grid(new Parameters(keys, values, Sweep.NONE));
    }

    /** Returns every input file that a point reads, as an absolute path. */
    public List<Path> inputFiles() {
        Stream<Path> fixed = keys.all().stream()
                .filter(key -> !sweptKeys().contains(key))
                .map(this::plain)
                .filter(Path.class::isInstance)
                .map(Path.class::cast);
        return Stream.concat(fixed, sweep.inputFiles()).distinct().toList();
    }

    /** Returns a copy that reads each input file from another place. */
    public Parameters withInputFiles(UnaryOperator<Path> moved) {
        Parameters result = this;
        for (Key<?> key : keys.all()) {
            if (plain(key) instanceof Path file && !sweptKeys().contains(key)) {
                result = result.with(key.name(), moved.apply(file));
            }
        }
        return new Parameters(keys, result.values, sweep.withInputFiles(moved));
    }

    /** Checks that the values fit together at every point, as far as that can be told without the network. */
    public void validate() {
        keys.extensions().requireLoaded();
        for (Parameters point : points()) {
            try {
                ConsistencyChecks.check(point, sweptKeys());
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
        return ParameterWriter.toYaml(this, Path::toString);
    }

    /** Returns the file as it is to stand in a folder, with paths that go from there. */
    public String toYaml(Path folder) {
        return ParameterWriter.toYaml(this, file -> RelativePaths.from(folder, file));
    }

    <T> @Nullable Object plain(Key<T> key) {
        return key.plain(get(key));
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
