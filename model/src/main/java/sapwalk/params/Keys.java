package sapwalk.params;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.Spelling;

/** The table of all keys, and the way from a name to a key. */
final class Keys {
    /** In the order of the manual and of written parameter files. */
    static final List<Key<?>> ALL = Stream.of(
                    RunKeys.SIZE,
                    NetworkKeys.GENERATOR,
                    FileKeys.ALL,
                    NetworkKeys.CHANGES,
                    ProductKeys.ALL,
                    WalkKeys.ALL,
                    MarketKeys.ALL,
                    RunKeys.OBSERVE)
            .flatMap(List::stream)
            .toList();

    interface Assignment {
        void set(Key<?> key, @Nullable Object value);
    }

    private Keys() {}

    static Optional<Key<?>> find(String name) {
        return ALL.stream().filter(key -> key.name().equals(name)).findFirst();
    }

    static Key<?> named(String name) {
        return find(name).or(() -> Parts.find(name)).orElseThrow(() -> unknown(name));
    }

    /** Tells whether the name, such as {@code network.positive}, has keys below it. */
    static boolean isSection(String name) {
        return ALL.stream().anyMatch(key -> key.name().startsWith(name + "."));
    }

    /** Passes on the key of this name with its value or, for a section, every key that its map of values sets. */
    static void forEachUnder(String name, @Nullable Object value, Assignment assignment) {
        if (!isSection(name)) {
            assignment.set(named(name), value);
        } else if (value instanceof Map<?, ?> section) {
            section.forEach((child, given) -> forEachUnder(name + "." + child, given, assignment));
        } else if (value != null) {
            throw new BadInputException(name + " is a section and cannot be '" + value + "'. Set one of its keys: "
                    + childrenOf(name + ".") + ".");
        }
    }

    private static BadInputException unknown(String name) {
        Set<String> known = new TreeSet<>(Set.of("sweep", "version"));
        for (Key<?> key : ALL) {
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
        return new BadInputException("unknown key '" + name + "'. " + remedy);
    }

    private static String knownParent(String name) {
        String prefix = parent(name);
        return childrenOf(prefix).isEmpty() ? "" : prefix;
    }

    private static String childrenOf(String prefix) {
        return ALL.stream()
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
