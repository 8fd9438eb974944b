package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** Recomputes the tables from the list of purchases, by the definitions in the manual. */
class TablesTest {
    private static final int RUNS = 40;
    private static final int USERS = 25;

    private record Purchase(int network, int run, int user, int tick, String node) {}

    @Test
    void marketTablesAgreeWithThePurchases() {
        Results results = run("{network: {file: catalogue.csv}, market: {users: 25, stock: 3}}");
        List<Purchase> purchases = purchases(results);
        double[] totals = perRun(purchases, purchase -> true);

        assertMean(
                results.summary(),
                "mean_purchases",
                Arrays.stream(totals).map(total -> total / USERS).toArray());
        List<Row> products = results.rows("sales");
        double[][] sales = new double[products.size()][];
        for (int i = 0; i < sales.length; i++) {
            Row row = products.get(i);
            double[] sold = perRun(purchases, purchase -> purchase.node.equals(row.text("node")));
            sales[i] = sold;
            assertMean(row, "sales", sold);
            assertRatio(row, "share", sold, totals);
            double[] soldOutAt = IntStream.range(0, RUNS)
                    .filter(run -> sold[run] == 3)
                    .mapToDouble(run -> purchases.stream()
                            .filter(purchase -> purchase.run == run && purchase.node.equals(row.text("node")))
                            .mapToInt(Purchase::tick)
                            .max()
                            .orElseThrow())
                    .toArray();
            assertThat(row.number("sold_out_probability")).isEqualTo(soldOutAt.length / (double) RUNS);
            assertMean(row, "mean_sold_out_tick", soldOutAt);
        }
        double[] ginis = IntStream.range(0, RUNS)
                .mapToDouble(run ->
                        gini(Arrays.stream(sales).mapToDouble(sold -> sold[run]).toArray()))
                .toArray();
        Row concentration = results.rows("concentration").get(0);
        assertMean(concentration, "gini", ginis);
        assertMean(
                concentration,
                "top_share",
                Arrays.stream(totals).map(total -> 3 / total).toArray());
        assertThat(results.summary().number("visit_gini"))
                .isCloseTo(
                        gini(Arrays.stream(sales).mapToDouble(TablesTest::mean).toArray()), within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "9"})
    void ticksAgreeWithThePurchases(String stock) {
        Results results =
                run("{network: {file: seven.csv}, market: {users: 25, arrivalRate: 2, stock: " + stock + "}}");
        List<Purchase> purchases = purchases(results);

        double arrived = 0;
        double stayed = 0;
        for (Row row : results.rows("ticks")) {
            assertThat(row.number("sales"))
                    .isCloseTo(mean(perRun(purchases, purchase -> purchase.tick == row.number("tick"))), within(1e-9));
            assertThat(row.number("users_present")).isCloseTo(stayed + row.number("arrivals"), within(1e-9));
            arrived += row.number("arrivals");
            stayed = row.number("sales");
        }
        assertThat(arrived).isCloseTo(USERS, within(1e-9));
        assertThat(stayed).isZero();
    }

    @Test
    void withSeveralNetworksErrorsComeFromNetworks() {
        Results results = run("{networks: 6, network: {nodes: 50}}");
        double[] lengths = new double[6];
        purchases(results).stream()
                .filter(purchase -> purchase.tick > 0)
                .forEach(purchase -> lengths[purchase.network] += 1.0 / RUNS);

        assertMean(results.summary(), "mean_length", lengths);
        assertThat(results.has("visits")).isFalse();
    }

    @Test
    void evolutionIsOfTheViewThatStillHoldsTheCurrentNode() {
        // Buying a strikes a and c, which leaves 5 nodes with the links b-f, f-g, g-d and d-e.
        List<Row> rows = run("{network: {file: seven.csv}, walk: {start: [a]}}").rows("evolution");

        assertThat(rows.get(0).number("mean_nodes")).isEqualTo(7);
        assertThat(rows.get(0).number("mean_positive_degree")).isCloseTo(18.0 / 7, within(1e-8));
        assertThat(rows.get(1).number("mean_nodes")).isEqualTo(5);
        assertThat(rows.get(1).number("mean_positive_degree")).isEqualTo(1.6);
        assertThat(rows.get(1).number("sd")).isZero();
    }

    @Test
    void eachSegmentHasItsOwnRows() {
        Results results = run("{network: {file: seven.csv}, market: {users: 25, segments: ["
                + "{name: '=1+1', share: 0.5, walk: {maxPurchases: 1}}, {name: 'b, \"c\"', share: 0.5}]}}");

        List<Row> segments = results.rows("segments");
        assertThat(segments).extracting(row -> row.text("segment")).containsExactly("=1+1", "b, \"c\"");
        assertThat(segments.get(0).number("mean_purchases")).isEqualTo(1);
        assertThat(results.rows("departures"))
                .filteredOn(row -> row.number("users") > 0)
                .extracting(row -> row.text("reason") + row.text("users"))
                .containsExactly(
                        "budget" + segments.get(0).text("users"),
                        "dead_end" + segments.get(1).text("users"));
    }

    private static Results run(String yaml) {
        return Batch.of(Parameters.parse(yaml, Folders.PARAMS)
                        .with("runs", RUNS)
                        .with("observe.purchases", true))
                .run();
    }

    private static List<Purchase> purchases(Results results) {
        return results.rows("purchases").stream()
                .map(row -> new Purchase(
                        (int) row.number("network"),
                        (int) row.number("run"),
                        (int) row.number("user"),
                        (int) row.number("tick"),
                        row.text("node")))
                .toList();
    }

    private static double[] perRun(List<Purchase> purchases, Predicate<Purchase> counted) {
        double[] counts = new double[RUNS];
        purchases.stream().filter(counted).forEach(purchase -> counts[purchase.run]++);
        return counts;
    }

    private static void assertMean(Row row, String column, double[] units) {
        assertRatio(row, column, units, Arrays.stream(units).map(unit -> 1).toArray());
    }

    private static void assertRatio(Row row, String column, double[] x, double[] y) {
        double ratio = mean(x) / mean(y);
        double squares = IntStream.range(0, x.length)
                .mapToDouble(i -> Math.pow(x[i] - ratio * y[i], 2))
                .sum();
        assertThat(row.number(column)).isCloseTo(ratio, within(1e-7));
        assertThat(row.number(column + "_se"))
                .isCloseTo(Math.sqrt(squares / (x.length - 1) / x.length) / mean(y), within(1e-7));
    }

    private static double gini(double[] values) {
        double differences = 0;
        for (double a : values) {
            for (double b : values) {
                differences += Math.abs(a - b);
            }
        }
        return differences / (2.0 * values.length * values.length * mean(values));
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElse(Double.NaN);
    }
}
