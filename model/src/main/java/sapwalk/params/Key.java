package sapwalk.params;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.params.internal.ValueType;

/**
 * One parameter: its dotted name, the values it takes, its default and its meaning. A key that may be {@code null} in
 * a file has an {@link Optional} type.
 *
 * @param <T> the type of its value
 */
public final class Key<T> {
    private final String name;
    private final Domain<T> domain;
    private final T defaultValue;
    private final String description;

    /** Null unless the value lies inside another key's list. */
    private final @Nullable ListPart<T> part;

    Key(String name, Domain<T> domain, T defaultValue, String description) {
        this(name, domain, defaultValue, description, null);
    }

    private Key(String name, Domain<T> domain, T defaultValue, String description, @Nullable ListPart<T> part) {
        this.part = part;
        this.name = name;
        this.domain = domain;
        this.defaultValue = defaultValue;
        this.description = description;
    }

    /**
     * Returns a key for an extension that takes a number, with both ends of its range included.
     *
     * @param name the extension's name, a dot and a word, such as {@code promotion.reach}
     * @param max may be infinite
     */
    public static Key<Double> number(String name, double usual, double min, double max, String description) {
        return declared(
                name,
                max == Double.POSITIVE_INFINITY ? Domain.atLeast(min) : Domain.number(min, max),
                usual,
                description);
    }

    /** Returns a key for an extension that takes a whole number. */
    public static Key<Integer> whole(String name, int usual, int min, int max, String description) {
        return declared(name, Domain.whole(min, max), usual, description);
    }

    /** Returns a key for an extension that is true or false. */
    public static Key<Boolean> flag(String name, boolean usual, String description) {
        return declared(name, Domain.flag(), usual, description);
    }

    /** Returns a key for an extension that takes a constant of an enum, by its name in any case. */
    public static <E extends Enum<E>> Key<E> choice(String name, E usual, String description) {
        return declared(name, Domain.choice(usual.getDeclaringClass()), usual, description);
    }

    /** Returns a key for an extension that takes text, such as a product's name. It is unset by default. */
    public static Key<Optional<String>> text(String name, String description) {
        return optional(name, Domain.text("text"), description);
    }

    /** Returns a key for an extension that takes an input file, whose checksum is then part of a result. */
    public static Key<Optional<Path>> file(String name, String description) {
        return optional(name, Domain.file(), description);
    }

    private static <T> Key<T> declared(String name, Domain<T> domain, T usual, String description) {
        Key<T> key = new Key<>(name, domain, usual, description);
        key.parse(key.plain(usual));
        return key;
    }

    /** Returns a key that is unset by default. */
    static <T> Key<Optional<T>> optional(String name, Domain<T> domain, String description) {
        return new Key<>(name, domain.optional(), Optional.empty(), description);
    }

    /** Returns the name in files and on the command line, such as {@code walk.pruningProbability}. */
    public String name() {
        return name;
    }

    public T defaultValue() {
        return defaultValue;
    }

    /** Returns the meaning, in a sentence or two. */
    public String description() {
        return description;
    }

    /** Returns the values it takes, in words such as "a number from 0 to 1". */
    public String allowed() {
        return domain.expected();
    }

    /**
     * Returns the values it takes, for sapwalk's own commands. This is not API.
     *
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag") // Javadoc allows @hidden on a method.
    public ValueType type() {
        return domain.type();
    }

    /** Returns a key like this one for a value inside a list. */
    Key<T> at(String longName, ListPart<T> inList) {
        return new Key<>(longName, domain, defaultValue, description, inList);
    }

    @Nullable
    ListPart<T> part() {
        return part;
    }

    @Nullable
    Object plain(T value) {
        return domain.printer().apply(value);
    }

    /** Returns the plain form in which a value is stored, or says what is wrong with the value. */
    @Nullable
    Object normalise(@Nullable Object given, Path base) {
        return plain(parse(given, base));
    }

    T parse(@Nullable Object given) {
        return parse(given, Parameters.WORKING_DIRECTORY);
    }

    /** Takes a relative path from the folder {@code base}. */
    T parse(@Nullable Object given, Path base) {
        T value = domain.parser()
                .apply(type().kind() == ValueType.Kind.FILE ? RelativePaths.resolve(base, given) : given);
        if (value == null) {
            throw new BadInputException(
                    name + " must be " + allowed() + ", not " + (given == null ? "empty" : "'" + given + "'") + ".");
        }
        return value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Key<?> that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
