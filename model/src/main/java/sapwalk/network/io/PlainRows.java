package sapwalk.network.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import sapwalk.BadInputException;
import sapwalk.internal.FileErrors;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/** Reads unquoted tables, plain or gzipped. */
final class PlainRows {
    private PlainRows() {}

    static List<List<String>> of(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && "#%".indexOf(line.charAt(0)) < 0)
                    .map(line -> List.of(line.strip().split("[,\\s]+", -1)))
                    .filter(row -> !row.get(0).equalsIgnoreCase("source"))
                    .toList();
        } catch (IOException unreadable) {
            throw FileErrors.cannotRead(file, unreadable);
        }
    }

    static LoadedNetwork network(Path file) {
        List<List<String>> rows = of(file);
        List<String> ids = rows.stream()
                .flatMap(row -> row.stream().limit(2))
                .distinct()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        Map<String, Integer> nodes = new HashMap<>();
        ids.forEach(id -> nodes.put(id, nodes.size()));
        Map<List<Integer>, List<Double>> pairs = new HashMap<>();
        for (List<String> row : rows) {
            if (row.size() < 3 || !row.get(2).matches("[+-]?\\d+(\\.\\d+)?")) {
                throw new BadInputException(file + ": " + row + " is not a source, a target and a sign.");
            }
            int a = nodes.getOrDefault(row.get(0), 0);
            int b = nodes.getOrDefault(row.get(1), 0);
            pairs.computeIfAbsent(List.of(Math.min(a, b), Math.max(a, b)), pair -> new ArrayList<>())
                    .add(Double.valueOf(row.get(2)));
        }
        NetworkBuilder builder = SignedNetwork.builder(ids);
        pairs.forEach((pair, values) -> {
            double votes = values.stream().mapToDouble(Math::signum).sum();
            if (votes != 0 && !pair.get(0).equals(pair.get(1))) {
                builder.link(
                        pair.get(0),
                        pair.get(1),
                        values.stream()
                                .mapToDouble(value -> value)
                                .filter(value -> value * votes > 0)
                                .average()
                                .orElseThrow());
            }
        });
        return new LoadedNetwork(builder.build(), List.of("Read " + rows.size() + " rows of an edge list."), List.of());
    }
}
