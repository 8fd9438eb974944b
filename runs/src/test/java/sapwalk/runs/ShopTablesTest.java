package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.Parameters;
import sapwalk.products.Products;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** Recomputes a shop's tables from what an observer sees, by the definitions in the manual. */
class ShopTablesTest {
    private static final int RUNS = 30;
    private static final int USERS = 60;

    /** A purchase, or a wish that was missed. */
    private record Event(int run, Map<String, String> keys, Map<String, Double> amounts) {}

    private final Queue<Event> events = new ConcurrentLinkedQueue<>();

    @Test
    void revenueAndMissesAgreeByProductCategoryTickAndSegment() {
        Results results = Batch.of(Parameters.read(Folders.PARAMS.resolve("stock-out.yaml"))
                        .with("runs", RUNS)
                        .withAssignment("market={users: 60, stock: 5, restockEvery: 9, segments:"
                                + " [{name: a, share: 0.5, walk: {substitution: 0.1}}, {name: b, share: 0.5}]}"))
                .withSetUp(this::watch)
                .run();

        for (String column : List.of("revenue", "lost", "substituted", "lost_revenue")) {
            assertThat(perRun(column, event -> true)).isNotEqualTo(new double[RUNS]);
            assertMean(results.summary(), "mean_" + column, perRun(column, event -> true), USERS);
            Map.of("sales", "node", "categories", "category", "ticks", "tick").forEach((table, key) -> {
                for (Row row : results.rows(table)) {
                    assertMean(
                            row,
                            column,
                            perRun(column, event -> event.keys.get(key).equals(row.text(key))),
                            1);
                }
            });
            for (Row row : results.rows("segments")) {
                double total = Arrays.stream(perRun(
                                column, event -> event.keys.get("segment").equals(row.text("segment"))))
                        .sum();
                assertThat(row.number("mean_" + column)).isCloseTo(total / row.number("users"), within(1e-9));
            }
        }
    }

    @Test
    void namesAreInEveryTableOfProducts() {
        Results results = Batch.of(Parameters.parse(
                        "{runs: 5, network: {file: seven.csv}, products: {file: seven-products.csv},"
                                + " walk: {start: [h]}, observe: {purchases: true}}",
                        Folders.PARAMS))
                .run();

        for (String table : List.of("visits", "sales", "purchases")) {
            assertThat(results.rows(table))
                    .filteredOn(row -> row.text("node").equals("h"))
                    .isNotEmpty()
                    .allMatch(row -> row.text("label").equals("Teapot"));
        }
        assertThat(results.summary().number("mean_revenue")).isEqualTo(20);
    }

    @Test
    void withoutPricesRevenueIsEmptyAndNotZero() {
        Row summary = Batch.of(Parameters.parse(
                        "{runs: 9, network: {file: seven.csv}, market: {stock: 0}, walk: {substitution: 1}}",
                        Folders.PARAMS))
                .run()
                .summary();

        assertThat(summary.number("mean_lost")).isEqualTo(7);
        assertThat(summary.text("mean_revenue") + summary.text("mean_lost_revenue"))
                .isEmpty();
    }

    private void watch(SapModel model) {
        Products products = model.products();
        model.addObserver(new Observer() {
            @Override
            public void bought(User user, int product) {
                note(user, product, Map.of("revenue", products.price(product)));
            }

            @Override
            public void missed(User user, int wish, int substitute) {
                boolean lost = substitute == User.NONE;
                double cost = products.price(wish) - (lost ? 0 : products.price(substitute));
                note(user, wish, Map.of(lost ? "lost" : "substituted", 1.0, "lost_revenue", cost));
            }

            private void note(User user, int product, Map<String, Double> amounts) {
                Map<String, String> keys = Map.of(
                        "node", model.network().id(product),
                        "category", products.category(product),
                        "tick", String.valueOf(model.tick()),
                        "segment", user.segment() == 0 ? "a" : "b");
                events.add(new Event((int) model.run(), keys, amounts));
            }
        });
    }

    private double[] perRun(String column, Predicate<Event> counted) {
        double[] totals = new double[RUNS];
        events.stream().filter(counted).forEach(event -> totals[event.run] += event.amounts.getOrDefault(column, 0.0));
        return totals;
    }

    private static void assertMean(Row row, String column, double[] totals, int divisor) {
        double mean = Arrays.stream(totals).average().orElseThrow();
        double squares = Arrays.stream(totals)
                .map(total -> (total - mean) * (total - mean))
                .sum();
        assertThat(row.number(column)).isCloseTo(mean / divisor, within(1e-8));
        assertThat(row.number(column + "_se"))
                .isCloseTo(Math.sqrt(squares / (RUNS - 1) / RUNS) / divisor, within(1e-8));
    }
}
