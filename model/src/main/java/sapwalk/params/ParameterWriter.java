package sapwalk.params;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes parameters as a file that gives the same result whatever the defaults are. */
final class ParameterWriter {
    private ParameterWriter() {}

    static String toYaml(Parameters parameters) {
        List<Parameters> points = parameters.points();
        Parameters resolved =
                resolve(parameters, RunKeys.NETWORKS, points.stream().map(Parameters::networks));
        resolved = resolve(resolved, RunKeys.RUNS, points.stream().map(Parameters::runs));

        List<Key<?>> keys = new ArrayList<>(Keys.ALL);
        keys.removeAll(parameters.sweptKeys());
        if (points.stream().allMatch(Parameters::readsNetwork)) {
            keys.removeAll(NetworkKeys.GENERATOR);
        } else if (points.stream().noneMatch(Parameters::readsNetwork)) {
            keys.removeAll(FileKeys.ALL);
        }

        StringBuilder yaml = new StringBuilder("version: " + ParameterFile.VERSION + "\n");
        List<String> open = List.of();
        for (Key<?> key : keys) {
            List<String> path = List.of(key.name().split("\\.", -1));
            for (int depth = 0; depth < path.size() - 1; depth++) {
                if (open.size() <= depth || !open.subList(0, depth + 1).equals(path.subList(0, depth + 1))) {
                    yaml.append("  ".repeat(depth)).append(path.get(depth)).append(":\n");
                }
            }
            appendLine(yaml, path.size() - 1, path.get(path.size() - 1), resolved.plain(key));
            open = path;
        }
        if (!parameters.sweptKeys().isEmpty()) {
            yaml.append("sweep:\n");
            parameters.sweep().plain().forEach((name, values) -> appendLine(yaml, 1, PlainText.inline(name), values));
        }
        return yaml.toString();
    }

    /** Spells out a default that depends on other keys, unless it differs from point to point. */
    private static Parameters resolve(Parameters parameters, Key<?> key, Stream<?> atEachPoint) {
        List<?> values = atEachPoint.distinct().toList();
        return values.size() == 1 ? parameters.with(key.name(), values.get(0)) : parameters;
    }

    private static void appendLine(StringBuilder yaml, int depth, String name, @Nullable Object plain) {
        yaml.append("  ".repeat(depth) + name + ": " + PlainText.inline(plain) + "\n");
    }
}
