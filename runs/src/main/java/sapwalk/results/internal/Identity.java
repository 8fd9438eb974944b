package sapwalk.results.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.internal.Checksums;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/**
 * What decides a result: the keys that differ from their defaults, with each input file standing as its checksum. It
 * stays the same when a file moves, and when a later version adds a key. An extension stands as the checksum of its code.
 *
 * @param checksums SHA-256 of each input file, by its path, in the order of {@link Parameters#inputFiles}
 */
public record Identity(Map<String, String> settings, Map<String, String> checksums) {
    private static final String EXTENSION = "the extension ";

    /** A manifest stores settings as text, in which an input file is its checksum behind this prefix. */
    private static final String FILE_PREFIX = "/sha256/";

    public static Identity of(Parameters parameters) {
        Map<String, String> checksums = new LinkedHashMap<>();
        parameters.inputFiles().forEach(file -> checksums.put(file.toString(), Checksums.ofFile(file)));
        Parameters resolved =
                Parameters.parse(portable(parameters, checksums).toYaml(), Path.of(""), parameters.extensions());
        Map<String, String> settings = new TreeMap<>();

        for (Key<?> key : resolved.allKeys()) {
            if (!resolved.text(key).equals(Parameters.defaults().text(key))) {
                settings.put(key.name(), resolved.text(key));
            }
        }
        if (!resolved.sweptKeys().isEmpty()) {
            List<Parameters> points = resolved.points();
            Function<Key<?>, String> axis = key -> key + "="
                    + points.stream().map(point -> point.text(key)).distinct().toList();
            settings.put("sweep", resolved.sweptKeys().stream().map(axis).collect(Collectors.joining(", ")));
        }
        return new Identity(settings, checksums).withCodeOf(parameters);
    }

    /** Returns this identity with the extensions of some parameters. */
    public Identity withCodeOf(Parameters parameters) {
        Map<String, String> code = parameters.extensionChecksums();
        Map<String, String> more = new TreeMap<>(settings);
        code.forEach((name, checksum) -> more.put(EXTENSION + name, checksum));
        if (code.size() > 1) {
            more.put("the order of extensions", code.keySet().toString());
        }
        return new Identity(more, checksums);
    }

    /** Returns this identity with the names of its extensions, but not the checksums of their code. */
    Identity withAnyCode() {
        Map<String, String> named = new TreeMap<>(settings);
        named.replaceAll((name, value) -> name.contains(EXTENSION) ? "" : value);
        return new Identity(named, checksums);
    }

    boolean differsOnlyInCodeFrom(Identity other) {
        return withAnyCode().settings.equals(other.withAnyCode().settings);
    }

    /** Returns the parameters with each input file standing as its checksum. */
    public static Parameters portable(Parameters parameters, Map<String, String> checksums) {
        return parameters.withInputFiles(
                file -> Path.of(FILE_PREFIX, checksums.getOrDefault(file.toString(), "unknown")));
    }

    /** Undoes {@link #portable}: returns the parameters with the paths that this identity has for their files. */
    Parameters withPaths(Parameters portable) {
        return portable.withInputFiles(
                file -> Path.of(placeOf(file.toString(), String.valueOf(file.getFileName()), Set.of())));
    }

    /** Returns this identity with each input file under the path that it had in an earlier one of the same result. */
    Identity atPlacesOf(Identity earlier) {
        Map<String, String> placed = new LinkedHashMap<>();
        checksums.forEach((path, checksum) -> placed.put(earlier.placeOf(path, checksum, placed.keySet()), checksum));
        return new Identity(settings, placed);
    }

    private String placeOf(String path, String checksum, Set<String> taken) {
        return Stream.concat(Stream.of(path), checksums.keySet().stream())
                .filter(place -> checksum.equals(checksums.get(place)) && !taken.contains(place))
                .findFirst()
                .orElse(path);
    }

    /** Pairs the paths of some input files with those of the same files, in the same order, at another time. */
    public static Map<String, String> moves(Collection<String> from, Collection<String> to) {
        Map<String, String> moves = new HashMap<>();
        Iterator<String> next = to.iterator();
        if (from.size() == to.size()) {
            from.forEach(path -> moves.put(path, next.next()));
        }
        moves.entrySet().removeIf(move -> move.getKey().equals(move.getValue()));
        return moves;
    }

    /** Returns this identity with a setting that is no parameter, such as an option of a command. */
    public Identity with(String name, String value) {
        Map<String, String> more = new TreeMap<>(settings);
        more.put(name, value);
        return new Identity(more, checksums);
    }

    /** Returns eight hexadecimal digits, for the name of a folder. */
    public String shortHash() {
        return Checksums.ofText(settings.toString()).substring(0, 8);
    }

    /** Says how the settings of an earlier result differ from these, if they do. */
    public Optional<String> differenceFrom(Map<String, String> earlier) {
        return Stream.concat(settings.keySet().stream(), earlier.keySet().stream())
                .filter(name -> !Objects.equals(settings.get(name), earlier.get(name)))
                .findFirst()
                .map(name -> {
                    if (name.contains(EXTENSION)) {
                        return name
                                + (!earlier.containsKey(name)
                                        ? " is new"
                                        : settings.containsKey(name) ? " has changed" : " is missing");
                    }
                    String was = earlier.getOrDefault(name, "at its default");
                    String is = settings.getOrDefault(name, "at its default");
                    return (was + is).contains(FILE_PREFIX)
                            ? "the input file of " + name + " has changed"
                            : name + " was " + was + " and is now " + is;
                });
    }
}
