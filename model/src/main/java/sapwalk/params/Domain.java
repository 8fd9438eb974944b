package sapwalk.params;

import java.math.BigDecimal;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import sapwalk.internal.FileErrors;
import sapwalk.params.internal.ValueType;
import sapwalk.params.internal.ValueType.Kind;

/**
 * The values that a key takes, and their plain form: null, a scalar, or a list or map of plain values.
 *
 * @param expected completes the sentence "key must be ..."
 */
record Domain<T>(String expected, ValueType type, Parser<T> parser, Printer<T> printer) {
    Domain(String expected, Parser<T> parser, Printer<T> printer) {
        this(expected, ValueType.of(Kind.OTHER), parser, printer);
    }

    interface Parser<T> {
        /** Returns null for a value outside the domain. Relative paths are taken from {@code base}. */
        @Nullable
        T parse(@Nullable Object plain, Path base);
    }

    interface Printer<T> {
        @Nullable
        Object print(T value);
    }

    /** A decimal comma is taken as a point, unless it could be a thousands separator, as in 1,000. */
    private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))");

    @Nullable
    T read(@Nullable Object plain, Path base) {
        return parser.parse(plain, base);
    }

    @Nullable
    Object write(T value) {
        return printer.print(value);
    }

    Domain<Optional<T>> optional() {
        return new Domain<>(
                expected + ", or null",
                type.orUnset(),
                (plain, base) -> {
                    if (plain == null) {
                        return Optional.empty();
                    }
                    T value = read(plain, base);
                    return value == null ? null : Optional.of(value);
                },
                value -> value.map(this::write).orElse(null));
    }

    static Domain<Long> wholeLong(long min, long max) {
        return new Domain<>(
                "a whole number from " + min + " to " + max,
                ValueType.between(Kind.WHOLE_NUMBER, (double) min, (double) max),
                (plain, base) -> whole(plain, min, max),
                value -> value);
    }

    static Domain<Integer> whole(int min, int max) {
        return new Domain<>(
                "a whole number from " + min + " to " + max,
                ValueType.between(Kind.WHOLE_NUMBER, min, max),
                (plain, base) -> {
                    Long value = whole(plain, min, max);
                    return value == null ? null : value.intValue();
                },
                value -> value);
    }

    static Domain<Double> number(double min, double max) {
        return number(
                "a number from " + text(min) + " to " + text(max), min, max, value -> value >= min && value <= max);
    }

    static Domain<Double> atLeast(double min) {
        return number("a number of at least " + text(min), min, Double.POSITIVE_INFINITY, value -> value >= min);
    }

    private static String text(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    static Domain<Double> above(int bound) {
        return number("a number above " + bound, bound, Double.POSITIVE_INFINITY, value -> value > bound);
    }

    /** One value or more of this domain. */
    Domain<List<T>> list(String example) {
        return new Domain<>(
                "a list such as " + example + ", each " + expected,
                (plain, base) -> {
                    List<T> values = new ArrayList<>();
                    for (Object item : plain instanceof List<?> items ? items : Collections.singletonList(plain)) {
                        T value = read(item, base);
                        if (value == null) {
                            return null;
                        }
                        values.add(value);
                    }
                    return values.isEmpty() ? null : List.copyOf(values);
                },
                values -> values.stream().map(this::write).toList());
    }

    static Domain<Boolean> flag() {
        return new Domain<>(
                "true or false",
                ValueType.of(Kind.FLAG),
                (plain, base) -> switch (word(plain)) {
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
                (plain, base) -> byWord.get(word(plain)),
                value -> word(value.name()));
    }

    static Domain<String> text(String expected) {
        return new Domain<>(expected, (plain, base) -> isScalar(plain) ? String.valueOf(plain) : null, value -> value);
    }

    static Domain<Object> anything() {
        return new Domain<>("anything", (plain, base) -> plain, value -> value);
    }

    /** An input file. Its plain form is an absolute {@link Path}, by which a scenario's inputs are known. */
    static Domain<Path> file() {
        return new Domain<>("the path of a file", ValueType.of(Kind.FILE), Domain::path, value -> value);
    }

    static boolean isScalar(@Nullable Object plain) {
        return plain != null && !(plain instanceof Collection) && !(plain instanceof Map);
    }

    static String word(@Nullable Object plain) {
        return String.valueOf(plain).strip().toLowerCase(Locale.ROOT);
    }

    static @Nullable BigDecimal decimal(@Nullable Object plain) {
        String text = word(plain).replace("_", "");
        try {
            BigDecimal value = new BigDecimal(DECIMAL_COMMA.matcher(text).matches() ? text.replace(',', '.') : text);
            // Arithmetic on 1e999999999 would not end.
            return Math.abs((long) value.scale()) <= 400 ? value : null;
        } catch (NumberFormatException notANumber) {
            return null;
        }
    }

    private static Domain<Double> number(String expected, double min, double max, Predicate<Double> allowed) {
        return new Domain<>(
                expected,
                ValueType.between(Kind.NUMBER, min, max),
                (plain, base) -> {
                    BigDecimal exact = decimal(plain);
                    double value = exact == null ? Double.NaN : exact.doubleValue();
                    return Double.isFinite(value) && allowed.test(value) ? value : null;
                },
                value -> new BigDecimal(
                        BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()));
    }

    private static @Nullable Long whole(@Nullable Object plain, long min, long max) {
        BigDecimal exact = decimal(plain);
        if (exact == null) {
            return null;
        }
        try {
            long value = exact.longValueExact();
            return value >= min && value <= max ? value : null;
        } catch (ArithmeticException fractionalOrHuge) {
            return null;
        }
    }

    private static @Nullable Path path(@Nullable Object plain, Path base) {
        if (!isScalar(plain) || word(plain).isEmpty()) {
            return null;
        }
        try {
            return RelativePaths.resolve(base, String.valueOf(plain));
        } catch (InvalidPathException notAPath) {
            FileErrors.requireNameable(String.valueOf(plain));
            return null;
        }
    }
}
