package sapwalk.report.internal.page;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import sapwalk.results.Row;

/** What to call the products of a table. */
public final class ProductNames {
    private ProductNames() {}

    /** Returns each one's name, with its id if another of these has that name too. */
    public static Function<Row, String> of(List<Row> rows) {
        Map<String, Long> uses =
                rows.stream().collect(Collectors.groupingBy(ProductNames::name, Collectors.counting()));
        return row -> uses.getOrDefault(name(row), 0L) > 1 ? row.text("node") + ": " + name(row) : name(row);
    }

    private static String name(Row row) {
        return row.text(row.columns().contains("label") && !row.text("label").isBlank() ? "label" : "node");
    }
}
