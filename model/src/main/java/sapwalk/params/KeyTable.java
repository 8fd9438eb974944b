package sapwalk.params;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.Spelling;

/** The table of keys, the built-in ones and those of some extensions, and the way from a name to a key. Immutable. */
final class KeyTable {
    /** In the order of the manual and of written parameter files. */
    static final KeyTable BUILT_IN = new KeyTable(
            Stream.of(
                            RunKeys.SIZE,
                            NetworkKeys.GENERATOR,
                            FileKeys.ALL,
                            NetworkKeys.CHANGES,
                            ProductKeys.ALL,
                            WalkKeys.ALL,
                            MarketKeys.ALL,
                            RunKeys.OBSERVE)
                    .flatMap(List::stream)
                    .toList(),
            RequiredExtensions.NONE);

    /** What a parameter file may hold besides keys. */
    private static final Set<String> RESERVED = Set.of("sweep", "version", RequiredExtensions.SECTION);

    private final List<Key<?>> all;
    private final RequiredExtensions extensions;
    private final Map<String, Key<?>> byName = new HashMap<>();
    private final Set<String> sections = new HashSet<>();

    private KeyTable(List<Key<?>> all, RequiredExtensions extensions) {
        this.all = all;
        this.extensions = extensions;
        byName.put(RequiredExtensions.OUTSIDE_CODE.name(), RequiredExtensions.OUTSIDE_CODE);
        for (Key<?> key : all) {
            if (byName.put(key.name(), key) != null) {
                throw new BadInputException("the key " + key + " is declared twice. Rename one.");
            }
            for (int dot = key.name().indexOf('.'); dot > 0; dot = key.name().indexOf('.', dot + 1)) {
                sections.add(key.name().substring(0, dot));
            }
        }
    }

    List<Key<?>> all() {
        return all;
    }

    RequiredExtensions extensions() {
        return extensions;
    }

    KeyTable with(LoadedExtension extension) {
        String name = extension.name();
        if (!name.matches("[a-zA-Z]\\w*")
                || RESERVED.contains(name)
                || BUILT_IN.byName.containsKey(name)
                || BUILT_IN.isSection(name)) {
            throw new BadInputException("an extension cannot be called '" + name
                    + "'. Give it a name of letters and digits that is no key or section of sapwalk's.");
        }
        for (Key<?> key : extension.keys()) {
            if (!key.name().matches(name + "\\.[a-zA-Z]\\w*")) {
                throw new BadInputException("the keys of the extension " + name + " must be called " + name
                        + ".something, in letters and digits, and not '" + key + "'.");
            }
        }
        return new KeyTable(
                Stream.concat(all.stream(), extension.keys().stream()).toList(), extensions.with(extension));
    }

    /** Returns these keys for a file that names the extensions with these checksums. */
    KeyTable needing(Map<String, String> checksums) {
        return new KeyTable(all, extensions.named(checksums));
    }

    Key<?> named(String name) {
        return Optional.<Key<?>>ofNullable(byName.get(name))
                .or(() -> ListPart.key(name))
                .or(() -> extensions.keyOfAbsent(name))
                .orElseThrow(() -> unknown(name));
    }

    /** Tells whether the name, such as {@code network.positive}, has keys below it. */
    boolean isSection(String name) {
        return sections.contains(name) || extensions.isAbsent(name);
    }

    /** Passes on the key of this name with its value or, for a section, every key that its map of values sets. */
    void forEachUnder(String name, @Nullable Object value, BiConsumer<Key<?>, @Nullable Object> assignment) {
        if (!isSection(name)) {
            assignment.accept(named(name), value);
        } else if (value instanceof Map<?, ?> section) {
            section.forEach((child, given) -> forEachUnder(name + "." + child, given, assignment));
        } else if (value != null) {
            throw new BadInputException(name + " is a section and cannot be '" + value + "'. Set one of its keys: "
                    + childrenOf(name + ".") + ".");
        }
    }

    private BadInputException unknown(String name) {
        Set<String> known = new TreeSet<>(Set.of("sweep", "version"));
        for (Key<?> key : all) {
            known.add(key.name());
            known.add(parent(key.name()).replaceFirst("\\.$", ""));
        }
        known.remove("");
        // A key in the wrong section is as common as a slip of the finger.
        List<String> sameLeaf = known.stream()
                .filter(other -> leaf(other).equalsIgnoreCase(leaf(name)))
                .toList();
        String remedy = Spelling.nearest(name, known)
                .or(() -> sameLeaf.isEmpty() ? Optional.empty() : Optional.of(String.join(" or ", sameLeaf)))
                .map(meant -> "Did you mean " + meant + "?")
                .orElseGet(() -> "The keys here are " + childrenOf(knownParent(name)) + ".");
        boolean inKnownSection = sections.contains(name.replaceFirst("\\..*", ""));
        return new BadInputException("unknown key '" + name + "'. " + remedy
                + (inKnownSection ? "" : " The keys of an extension need --extension FILE."));
    }

    private String knownParent(String name) {
        String prefix = parent(name);
        return childrenOf(prefix).isEmpty() ? "" : prefix;
    }

    private String childrenOf(String prefix) {
        return all.stream()
                .map(Key::name)
                .filter(name -> name.startsWith(prefix))
                .map(name -> name.substring(prefix.length()).replaceFirst("\\..*", ""))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static String parent(String name) {
        return name.substring(0, name.lastIndexOf('.') + 1);
    }

    private static String leaf(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }
}
