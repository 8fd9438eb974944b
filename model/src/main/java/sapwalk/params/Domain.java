package sapwalk.params;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.params.internal.ValueType;
import sapwalk.params.internal.ValueType.Kind;

/**
 * The values that a key takes, and their plain form: null, a scalar, or a list or map of plain values.
 *
 * @param expected completes the sentence "key must be ..."
 * @param parser gives the value of a plain form, or null if that is outside the domain
 * @param printer gives the plain form of a value
 */
record Domain<T>(
        String expected,
        ValueType type,
        Function<@Nullable Object, @Nullable T> parser,
        Function<T, @Nullable Object> printer) {
    /** A decimal comma is taken as a point, unless it could be a thousands separator, as in 1,000. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");

    Domain(String expected, Function<@Nullable Object, @Nullable T> parser, Function<T, @Nullable Object> printer) {
        this(expected, ValueType.of(Kind.OTHER), parser, printer);
    }

    Domain<Optional<T>> optional() {
        return new Domain<>(
                expected + ", or null",
                type.orUnset(),
                plain -> {
                    Optional<T> value = Optional.ofNullable(plain).map(parser);
                    return plain != null && value.isEmpty() ? null : value;
                },
                value -> value.map(printer).orElse(null));
    }

    /** One value or more of this domain. */
    Domain<List<T>> list(String example) {
        return new Domain<>(
                "a list such as " + example + ", each " + expected,
                plain -> {
                    List<?> items = plain instanceof List<?> listed ? listed : Collections.singletonList(plain);
                    List<T> values = items.stream().map(parser).toList();
                    return values.isEmpty() || values.contains(null) ? null : values;
                },
                values -> values.stream().map(printer).toList());
    }

    /**
     * Parses a list whose entries are maps, and puts an entry's number in front of any fault in it.
     *
     * @param form shows the fields of an entry
     */
    static <T> List<T> parseEntries(String key, String form, List<?> entries, Function<Map<?, ?>, T> parser) {
        List<T> values = new ArrayList<>();
        for (Object entry : entries) {
            try {
                if (!(entry instanceof Map<?, ?> fields)) {
                    throw new BadInputException("expected " + form + ", not '" + entry + "'.");
                }
                values.add(parser.apply(fields));
            } catch (BadInputException fault) {
                throw fault.at(key + ", entry " + (values.size() + 1));
            }
        }
        return List.copyOf(values);
    }

    static Domain<Integer> whole(int min, int max) {
        return whole(min, max, BigDecimal::intValueExact);
    }

    static <T> Domain<T> whole(long min, long max, Function<BigDecimal, T> narrow) {
        return new Domain<>(
                "a whole number from " + min + " to " + max,
                ValueType.between(Kind.WHOLE_NUMBER, (double) min, (double) max),
                plain -> decimal(plain)
                        .filter(value -> value.stripTrailingZeros().scale() <= 0
                                && value.compareTo(BigDecimal.valueOf(min)) >= 0
                                && value.compareTo(BigDecimal.valueOf(max)) <= 0)
                        .map(narrow)
                        .orElse(null),
                value -> value);
    }

    static Domain<Double> number(double min, double max) {
        return number(
                "a number from " + text(min) + " to " + text(max), min, max, value -> value >= min && value <= max);
    }

    static Domain<Double> atLeast(double min) {
        return number("a number of at least " + text(min), min, Double.POSITIVE_INFINITY, value -> value >= min);
    }

    static Domain<Double> above(int bound) {
        return number("a number above " + bound, bound, Double.POSITIVE_INFINITY, value -> value > bound);
    }

    private static Domain<Double> number(String expected, double min, double max, Predicate<Double> allowed) {
        return new Domain<>(
                expected,
                ValueType.between(Kind.NUMBER, min, max),
                plain -> decimal(plain)
                        .map(BigDecimal::doubleValue)
                        .filter(allowed.and(Double::isFinite))
                        .orElse(null),
                value -> new BigDecimal(text(value)));
    }

    private static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static Domain<Boolean> flag() {
        return new Domain<>(
                "true or false",
                ValueType.of(Kind.FLAG),
                plain -> switch (word(plain)) {
                    case "true", "yes", "on" -> true;
                    case "false", "no", "off" -> false;
                    default -> null;
                },
                value -> value);
    }

    /** The constants of an enum, by their names in any case. */
    static <E extends Enum<E>> Domain<E> choice(Class<E> type) {
        Map<String, E> byWord = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            byWord.put(word(constant.name()), constant);
        }
        return new Domain<>(
                "one of " + String.join(", ", byWord.keySet()),
                ValueType.oneOf(List.copyOf(byWord.keySet())),
                plain -> byWord.get(word(plain)),
                value -> word(value.name()));
    }

    static Domain<String> text(String expected) {
        return new Domain<>(expected, plain -> isScalar(plain) ? String.valueOf(plain) : null, value -> value);
    }

    static Domain<Object> anything() {
        return new Domain<>("anything", plain -> plain, value -> value);
    }

    /** An input file. Its plain form is an absolute {@link Path}, by which a scenario's inputs are known. */
    static Domain<Path> file() {
        return new Domain<>(
                "the path of a file",
                ValueType.of(Kind.FILE),
                plain -> plain instanceof Path file ? file : null,
                value -> value);
    }

    static boolean isScalar(@Nullable Object plain) {
        return plain != null && !(plain instanceof Collection) && !(plain instanceof Map);
    }

    static String word(@Nullable Object plain) {
        return String.valueOf(plain).strip().toLowerCase(Locale.ROOT);
    }

    static Optional<BigDecimal> decimal(@Nullable Object plain) {
        String text = word(plain).replace("_", "");
        try {
            BigDecimal value = new BigDecimal(DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
            // Arithmetic on 1e999999999 would not end.
            return Math.abs((long) value.scale()) <= 400 ? Optional.of(value) : Optional.empty();
        } catch (NumberFormatException notANumber) {
            return Optional.empty();
        }
    }
}
