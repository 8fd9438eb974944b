package sapwalk.params;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;

/**
 * The extensions that parameters need. A file only names them, so a result can be read without their code, but not run.
 *
 * @param loaded in the order in which they set up a model
 * @param named the checksums by name that a file gave, in its order
 */
record RequiredExtensions(List<LoadedExtension> loaded, Map<String, String> named) {
    static final RequiredExtensions NONE = new RequiredExtensions(List.of(), Map.of());
    static final String SECTION = "extensions";

    /** This key is written to a file only where it is true. */
    static final Key<Boolean> OUTSIDE_CODE = new Key<>(
            "outsideCode", Domain.flag(), false, "A Java program gave the batch set-ups or measures of its own.");

    RequiredExtensions with(LoadedExtension extension) {
        if (isLoaded(extension.name())) {
            throw new BadInputException("two extensions are called " + extension.name() + ". Rename one.");
        }
        return new RequiredExtensions(
                        Stream.concat(loaded.stream(), Stream.of(extension)).toList(), named)
                .inNamedOrder();
    }

    RequiredExtensions named(Map<String, String> checksums) {
        return new RequiredExtensions(loaded, checksums).inNamedOrder();
    }

    /** Rules wrap each other, so a result repeats only if its extensions keep their order. */
    private RequiredExtensions inNamedOrder() {
        List<String> order = List.copyOf(named.keySet());
        Comparator<LoadedExtension> byPlace = Comparator.comparingInt(
                extension -> order.contains(extension.name()) ? order.indexOf(extension.name()) : order.size());
        return new RequiredExtensions(loaded.stream().sorted(byPlace).toList(), named);
    }

    /** Returns each extension's checksum by its name: that of the loaded code, or else the one from the file. */
    Map<String, String> checksums() {
        Map<String, String> checksums = new LinkedHashMap<>(named);
        loaded.forEach(extension -> checksums.put(extension.name(), extension.checksum()));
        return checksums;
    }

    private boolean isLoaded(String name) {
        return loaded.stream().anyMatch(extension -> extension.name().equals(name));
    }

    boolean isAbsent(String name) {
        return named.containsKey(name) && !isLoaded(name);
    }

    /** Returns a key that takes any value, if the name is of an extension that is not loaded. */
    Optional<Key<?>> keyOfAbsent(String name) {
        return name.contains(".") && isAbsent(name.substring(0, name.indexOf('.')))
                ? Optional.of(Key.optional(name, Domain.anything(), "A key of an extension that is not loaded."))
                : Optional.empty();
    }

    void requireLoaded() {
        for (String name : named.keySet()) {
            if (!isLoaded(name)) {
                throw new BadInputException("these parameters need the extension " + name
                        + ". Give its file with --extension; sapwalk never loads code because a file names it.");
            }
        }
    }

    void warnOfChangedCode(String source) {
        for (LoadedExtension extension : loaded) {
            String was = named.getOrDefault(extension.name(), "");
            if (!was.isEmpty() && !was.equals(extension.checksum())) {
                LogManager.getLogger(RequiredExtensions.class)
                        .warn(
                                "{} came from other code of the extension {}, so its result may not repeat.",
                                source,
                                extension.name());
            }
        }
    }

    /** Reads a file's {@code extensions}: names, with or without checksums. */
    static Map<String, String> parse(@Nullable Object plain) {
        Map<String, String> checksums = new LinkedHashMap<>();
        if (plain instanceof Map<?, ?> given) {
            given.forEach((name, checksum) -> checksums.put(name.toString(), Objects.toString(checksum, "")));
        } else if (plain != null) {
            (plain instanceof List<?> names ? names : List.of(plain))
                    .forEach(name -> checksums.put(String.valueOf(name), ""));
        }
        for (String name : checksums.keySet()) {
            if (!name.matches("\\w+")) {
                throw new BadInputException("extensions lists names such as [promotion], not '" + name
                        + "'. Their files go after --extension.");
            }
        }
        return checksums;
    }
}
