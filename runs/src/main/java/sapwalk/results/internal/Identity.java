package sapwalk.results.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.params.Key;
import sapwalk.params.Parameters;

/**
 * What decides a result: the keys that differ from their defaults, with each input file standing as its checksum. It
 * stays the same when a file moves, and when a later version adds a key.
 *
 * @param checksums SHA-256 of each input file, by its path
 */
public record Identity(Map<String, String> settings, Map<String, String> checksums) {
    public static Identity of(Parameters parameters) {
        Map<String, String> checksums = new TreeMap<>();
        parameters.inputFiles().forEach(file -> checksums.put(file.toString(), checksum(file)));
        Parameters resolved = Parameters.parse(parameters
                .withInputFiles(file -> Path.of("/sha256", checksums.get(file.toString())))
                .toYaml());

        Map<String, String> settings = new TreeMap<>();
        for (Key<?> key : Parameters.keys()) {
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
        return new Identity(settings, checksums);
    }

    /** Returns this identity with a setting that is no parameter, such as an option of a command. */
    public Identity with(String name, String value) {
        Map<String, String> more = new TreeMap<>(settings);
        more.put(name, value);
        return new Identity(more, checksums);
    }

    /** Returns eight hexadecimal digits, for the name of a folder. */
    public String shortHash() {
        return HexFormat.of().formatHex(sha256().digest(settings.toString().getBytes(UTF_8)), 0, 4);
    }

    /** Says how the settings of an earlier result differ from these, if they do. */
    public Optional<String> differenceFrom(Map<String, String> earlier) {
        return Stream.concat(settings.keySet().stream(), earlier.keySet().stream())
                .filter(name -> !Objects.equals(settings.get(name), earlier.get(name)))
                .findFirst()
                .map(name -> {
                    String was = earlier.getOrDefault(name, "at its default");
                    String is = settings.getOrDefault(name, "at its default");
                    return (was + is).contains("/sha256/")
                            ? "the input file of " + name + " has changed"
                            : name + " was " + was + " and is now " + is;
                });
    }

    public static String checksum(Path file) {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            throw new BadInputException(file + " is a folder or a pipe. Name an ordinary file.");
        }
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha256())) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException everyJavaHasIt) {
            throw new AssertionError(everyJavaHasIt);
        }
    }
}
