package sapwalk.network.io;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the tables that go with a network. */
public final class ProductTables {
    private ProductTables() {}

    /** Reads product ids with their whole numbers of units, in the order of the file. */
    public static Map<String, Integer> readUnits(Path file) {
        Map<String, Integer> units = new LinkedHashMap<>();
        PlainRows.of(file).stream()
                .filter(row -> row.get(1).matches("\\d{1,9}"))
                .forEach(row -> units.put(row.get(0), Integer.valueOf(row.get(1))));
        return units;
    }

    /** Reads pairs of product ids, in the order of the file. */
    public static List<Map.Entry<String, String>> readPairs(Path file) {
        return PlainRows.of(file).stream()
                .map(row -> Map.entry(row.get(0), row.get(1)))
                .toList();
    }
}
