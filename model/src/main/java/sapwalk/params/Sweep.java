package sapwalk.params;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.internal.LazyList;

/** The swept keys, each with its values in plain form. Immutable. */
record Sweep(Map<Key<?>, List<@Nullable Object>> axes) {
    static final int MAX_POINTS = 100_000;
    static final Sweep NONE = new Sweep(Map.of());

    private static final Set<String> RANGE = Set.of("from", "to", "step");

    List<Key<?>> keys() {
        return List.copyOf(axes.keySet());
    }

    Map<String, Object> plain() {
        Map<String, Object> plain = new LinkedHashMap<>();
        axes.forEach((key, values) -> plain.put(key.name(), values));
        return plain;
    }

    /** Replaces the whole sweep if the name is {@code sweep}, and one axis if it is {@code sweep.KEY}. */
    Sweep with(KeyTable keys, String name, @Nullable Object value, Path base) {
        Map<Key<?>, List<@Nullable Object>> changed = new LinkedHashMap<>();
        BiConsumer<Key<?>, @Nullable Object> axis = (key, given) -> changed.put(key, values(key, given, base));
        if (!name.equals("sweep")) {
            changed.putAll(axes);
            keys.forEachUnder(name.substring("sweep.".length()), value, axis);
        } else if (value instanceof Map<?, ?> given) {
            given.forEach((key, values) -> keys.forEachUnder(key.toString(), values, axis));
        } else if (value != null) {
            throw new BadInputException("sweep must map keys to values, as in {walk.pruningProbability: [0, 0.5, 1]}.");
        }
        if (changed.values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b) > MAX_POINTS) {
            throw tooManyPoints();
        }
        return new Sweep(changed);
    }

    Sweep without(Set<Key<?>> keys) {
        Map<Key<?>, List<@Nullable Object>> rest = new LinkedHashMap<>(axes);
        rest.keySet().removeAll(keys);
        return new Sweep(rest);
    }

    Sweep withInputFiles(UnaryOperator<Path> moved) {
        Map<Key<?>, List<@Nullable Object>> changed = new LinkedHashMap<>(axes);
        changed.replaceAll((key, values) -> values.stream()
                .map(value -> value instanceof Path file ? moved.apply(file) : value)
                .toList());
        return new Sweep(changed);
    }

    /** Returns the files among the values. */
    Stream<Path> inputFiles() {
        return axes.values().stream()
                .flatMap(List::stream)
                .filter(Path.class::isInstance)
                .map(Path.class::cast);
    }

    /** Makes each point as it is asked for, since a grid may have a hundred thousand. */
    List<Parameters> grid(Parameters fixed) {
        int size = axes.values().stream().mapToInt(List::size).reduce(1, (a, b) -> a * b);
        return axes.isEmpty() ? List.of(fixed) : LazyList.of(size, index -> point(fixed, index, size));
    }

    private Parameters point(Parameters fixed, int index, int size) {
        Parameters point = fixed;
        int stride = size;
        for (Map.Entry<Key<?>, List<@Nullable Object>> axis : axes.entrySet()) {
            List<@Nullable Object> values = axis.getValue();
            stride /= values.size();
            point = point.with(axis.getKey().name(), values.get(index / stride % values.size()));
        }
        return point;
    }

    private static List<@Nullable Object> values(Key<?> key, @Nullable Object given, Path base) {
        List<?> listed;
        if (given instanceof List<?> list && !list.isEmpty()) {
            listed = list;
        } else if (given instanceof Map<?, ?> range && range.keySet().equals(RANGE)) {
            listed = range(key, range);
        } else {
            throw new BadInputException(
                    "the sweep of " + key + " must be a list of values or {from, to, step}, not '" + given + "'.");
        }
        Set<@Nullable Object> values = new LinkedHashSet<>();
        for (Object value : listed) {
            if (!values.add(key.normalise(value, base))) {
                throw new BadInputException("the sweep of " + key + " has '" + value + "' twice. Remove one.");
            }
        }
        return new ArrayList<>(values);
    }

    /** Counts in decimals, so that ten steps of 0.1 end on 1. */
    private static List<BigDecimal> range(Key<?> key, Map<?, ?> range) {
        BigDecimal from = Domain.decimal(range.get("from")).orElse(null);
        BigDecimal to = Domain.decimal(range.get("to")).orElse(null);
        BigDecimal step = Domain.decimal(range.get("step")).orElse(null);
        if (from == null
                || to == null
                || step == null
                || step.signum() == 0
                || to.compareTo(from) * step.signum() < 0) {
            throw new BadInputException("the sweep of " + key + " needs numbers, with a step that leads from 'from' to"
                    + " 'to', not " + range + ".");
        }
        BigDecimal steps = to.subtract(from).divideToIntegralValue(step);
        if (steps.doubleValue() >= MAX_POINTS) {
            throw tooManyPoints();
        }
        return Stream.iterate(from, step::add).limit(steps.longValue() + 1).toList();
    }

    private static BadInputException tooManyPoints() {
        return new BadInputException("the sweep has more than " + MAX_POINTS + " points. Use fewer values.");
    }
}
