package sapwalk.params;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes parameters as a file that gives the same result whatever the defaults are. */
final class ParameterWriter {
    /** These keys are left out while unset, so that a scenario without them keeps the bytes of its file. */
    private static final List<Key<? extends Optional<?>>> WRITTEN_IF_SET = List.of(
            ProductKeys.REPLACEMENT_FILE,
            ProductKeys.UNCERTAINTY_FILE,
            ProductKeys.UNCERTAINTY_DRAW,
            WalkKeys.PRICE_ELASTICITY,
            MarketKeys.USERS_PER_DAY);

    private ParameterWriter() {}

    static String toYaml(Parameters parameters, Function<Path, String> paths) {
        List<Parameters> points = parameters.points();
        Parameters resolved =
                resolve(parameters, RunKeys.NETWORKS, points.stream().map(Parameters::networks));
        resolved = resolve(resolved, RunKeys.RUNS, points.stream().map(Parameters::runs));

        List<Key<?>> keys = new ArrayList<>(parameters.allKeys());
        keys.removeAll(parameters.sweptKeys());
        WRITTEN_IF_SET.stream().filter(key -> parameters.get(key).isEmpty()).forEach(keys::remove);
        if (points.stream().allMatch(Parameters::readsNetwork)) {
            keys.removeAll(NetworkKeys.GENERATOR);
        } else if (points.stream().noneMatch(Parameters::readsNetwork)) {
            keys.removeAll(FileKeys.ALL);
        }

        StringBuilder yaml = new StringBuilder("version: " + ParameterFile.VERSION + "\n");
        Map<String, String> extensions = parameters.keyTable().extensions().checksums();
        if (!extensions.isEmpty()) {
            appendLine(yaml, 0, RequiredExtensions.SECTION, extensions);
        }
        if (parameters.hadOutsideCode()) {
            yaml.append(
                    "# " + RequiredExtensions.OUTSIDE_CODE.description() + " This file alone gives another result.\n");
            appendLine(yaml, 0, RequiredExtensions.OUTSIDE_CODE.name(), true);
        }
        List<String> open = List.of();
        for (Key<?> key : keys) {
            List<String> path = List.of(key.name().split("\\.", -1));
            for (int depth = 0; depth < path.size() - 1; depth++) {
                if (open.size() <= depth || !open.subList(0, depth + 1).equals(path.subList(0, depth + 1))) {
                    yaml.append("  ".repeat(depth)).append(path.get(depth)).append(":\n");
                }
            }
            appendLine(yaml, path.size() - 1, path.get(path.size() - 1), spelt(resolved.plain(key), paths));
            open = path;
        }
        if (!parameters.sweptKeys().isEmpty()) {
            yaml.append("sweep:\n");
            parameters
                    .sweep()
                    .plain()
                    .forEach((name, values) -> appendLine(yaml, 1, PlainValues.inline(name), spelt(values, paths)));
        }
        return yaml.toString();
    }

    private static @Nullable Object spelt(@Nullable Object plain, Function<Path, String> paths) {
        if (plain instanceof List<?> values) {
            return values.stream().map(value -> spelt(value, paths)).toList();
        }
        return plain instanceof Path file ? paths.apply(file) : plain;
    }

    /** Spells out a default that depends on other keys, unless it differs from point to point. */
    private static Parameters resolve(Parameters parameters, Key<?> key, Stream<?> atEachPoint) {
        List<?> values = atEachPoint.distinct().toList();
        return values.size() == 1 ? parameters.with(key.name(), values.get(0)) : parameters;
    }

    private static void appendLine(StringBuilder yaml, int depth, String name, @Nullable Object plain) {
        yaml.append("  ".repeat(depth) + name + ": " + PlainValues.inline(plain) + "\n");
    }
}
