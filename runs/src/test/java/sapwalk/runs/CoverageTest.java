package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.model.Scenario;
import sapwalk.network.io.NetworkFiles;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/**
 * Repeats small batches under many seeds, and counts how often each kind of 95% interval covers the value of a far
 * larger batch. A count may fall three binomial errors short of 95%, which a right interval does one time in 700.
 */
class CoverageTest {
    private static final int REPEATS = 200;

    /** Errors are too wide if intervals of half their reach, right two times in three, cover this often. */
    private static final double TOO_OFTEN = 0.85;

    @TempDir
    Path folder;

    @Test
    void meansAndRatiosOverRuns() {
        Parameters shop = Parameters.read(Folders.PARAMS.resolve("stock-out.yaml"))
                .with("market.users", 30)
                .with("market.segments", List.of(Map.of("name", "a", "share", 0.3), Map.of("name", "b", "share", 0.7)))
                .withAssignment("edits=[{product: Birch phone, stock: 2}, {product: Clear case, stock: 0}]");
        Computation study = new Computation(shop.with("runs", 20), shop.with("runs", 20_000));

        for (String column : List.of(
                "mean_length", "mean_purchases", "mean_revenue", "mean_lost", "mean_lost_revenue", "visit_cv")) {
            study.assertCovers("summary", 0, column);
        }
        study.assertCovers("concentration", 0, "gini");
        study.assertCovers("concentration", 0, "top_share");
        study.assertCovers("segments", 1, "mean_purchases");
        study.assertCovers("segments", 1, "mean_substituted");
        study.assertCovers("categories", 1, "revenue");
        study.assertCovers("categories", 0, "lost");
        study.assertCovers("ticks", 4, "revenue");
        int birchPhone = Scenario.of(shop).network(0).find("Birch phone").orElseThrow();
        study.assertCovers("sales", birchPhone, "lost");
        study.assertCovers("sales", birchPhone, "mean_sold_out_tick");
        study.assertIntervalsHold("sales", "sales");
    }

    @Test
    void walksOnOneNetwork() {
        Parameters walks = onFixedNetwork("{nodes: 200}");
        Computation study = new Computation(walks.with("runs", 60), walks.with("runs", 100_000));

        study.assertCovers("summary", 0, "visit_cv");
        study.assertCovers("evolution", 3, "mean_nodes");
        study.assertCovers("evolution", 3, "mean_positive_degree");
        study.assertIntervalsHold("visits", "probability");
    }

    @Test
    void meansOverNetworks() {
        Parameters walks = Parameters.parse("{runs: 10, network: {nodes: 60}}");
        Computation study = new Computation(
                walks.with("networks", 12), walks.with("networks", 2500).with("runs", 200));

        study.assertCovers("summary", 0, "mean_length");
        study.assertCovers("summary", 0, "visit_cv");
        study.assertCovers("network", 0, "degree_correlation");
        study.assertCovers("evolution", 3, "mean_nodes");
        study.assertCovers("evolution", 3, "mean_positive_degree");
        study.assertCovers("visits-by-degree", 4, "probability");
    }

    @ParameterizedTest
    @ValueSource(strings = {"{users: 3}", "{users: 40, stock: 3}", "{users: 40, arrivalRate: 4, popularity: 1}"})
    void salesAndSharesDownToProductsThatNeverSold(String market) {
        Parameters shop = onFixedNetwork("{nodes: 100, positive: {model: sf}, negative: {model: sf}}")
                .withAssignment("market=" + market)
                .with("observe.evolution", false);
        Computation study = new Computation(shop.with("runs", 10), shop.with("runs", 10_000));

        study.assertIntervalsHold("sales", "sales");
        study.assertIntervalsHold("sales", "share");
    }

    /** A generated network would change with the seed. */
    private Parameters onFixedNetwork(String network) {
        Path file = folder.resolve("network.csv");
        NetworkFiles.write(Scenario.of(Parameters.parse("network: " + network)).network(0), file);
        return Parameters.defaults().with("network.file", file);
    }

    private static final class Computation {
        private final Results truth;
        private final Results repeats;
        private final double factor;

        Computation(Parameters small, Parameters large) {
            truth = Batch.of(large.with("seed", 0)).run();
            repeats = Batch.of(small.with("sweep.seed", Map.of("from", 1, "to", REPEATS, "step", 1)))
                    .run();
            factor = Ratio.intervalFactor(small.networks() > 1 ? small.networks() : small.runs());
        }

        /** Takes the interval from a column's standard error. */
        void assertCovers(String table, int row, String column) {
            double exact = truth.rows(table).get(row).number(column);
            double[] misses = bySeed(table).stream()
                    .map(rows -> rows.get(row))
                    .mapToDouble(
                            found -> Math.abs(found.number(column) - exact) / (factor * found.number(column + "_se")))
                    .toArray();

            assertThat(share(misses, 1)).as(table + " " + column).isGreaterThan(least(REPEATS));
            assertThat(share(misses, 0.5)).as(table + " " + column).isLessThan(TOO_OFTEN);
        }

        /** Takes the intervals that a table gives for each product, in five classes from the rarest up. */
        void assertIntervalsHold(String table, String column) {
            List<Row> exact = truth.rows(table);
            List<Integer> byRarity = IntStream.range(0, exact.size())
                    .boxed()
                    .sorted(Comparator.comparingDouble(node -> exact.get(node).number(column)))
                    .toList();
            Collection<List<Row>> batches = bySeed(table);
            for (int fifth = 0; fifth < 5; fifth++) {
                List<Integer> nodes = byRarity.subList(fifth * exact.size() / 5, (fifth + 1) * exact.size() / 5);
                double[] misses = batches.stream()
                        .flatMapToDouble(rows -> nodes.stream()
                                .mapToDouble(node -> miss(
                                        rows.get(node), column, exact.get(node).number(column))))
                        .toArray();

                assertThat(share(misses, 1)).as(column + ", class " + fifth).isGreaterThan(least(misses.length));
                assertThat(share(misses, 0.25)).as(column + ", class " + fifth).isLessThan(0.95);
            }
        }

        /** Returns how far off the estimate is, as a share of the interval's reach to that side. */
        private static double miss(Row row, String column, double exact) {
            double value = row.number(column);
            assertThat(row.number(column + "_high")).isGreaterThan(row.number(column + "_low"));
            return exact == value
                    ? 0
                    : (exact - value) / (row.number(column + (exact > value ? "_high" : "_low")) - value);
        }

        private Collection<List<Row>> bySeed(String table) {
            return repeats.rows(table).stream()
                    .collect(Collectors.groupingBy(row -> row.text("seed")))
                    .values();
        }

        private static double share(double[] misses, double most) {
            return (double) Arrays.stream(misses).filter(miss -> miss <= most).count() / misses.length;
        }

        private static double least(int trials) {
            return 0.95 - 3 * Math.sqrt(0.95 * 0.05 / trials);
        }
    }
}
