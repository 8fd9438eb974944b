package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;

class SensitivityTest {
    private static final Parameters SHOP = Parameters.parse(
            "{runs: 300, network: {file: seven.csv}, products: {file: seven-products.csv}, walk: {start: appeal}}",
            Folders.PARAMS);

    @TempDir
    Path folder;

    /** The exact revenue, integrated by the midpoint rule. An index may be off by twice the reach of its interval. */
    @Test
    void indicesAreThoseOfTheExactModelWithoutTheNoise() {
        int cells = 10;
        double[][] revenue = new double[cells][cells];
        for (int i = 0; i < cells * cells; i++) {
            revenue[i / cells][i % cells] = ExactWalks.revenue(SHOP.with("walk.browsing", (i % cells + 0.5) / cells)
                    .with("walk.stopProbability", 0.1 + 0.2 * (Math.floorDiv(i, cells) + 0.5) / cells));
        }
        double all = variance(Arrays.stream(revenue).flatMapToDouble(Arrays::stream));
        double ofStop = variance(Arrays.stream(revenue)
                        .mapToDouble(row -> Arrays.stream(row).sum() / cells))
                / all;
        double ofBrowsing = variance(IntStream.range(0, cells)
                        .mapToDouble(j -> Arrays.stream(revenue)
                                        .mapToDouble(row -> row[j])
                                        .sum()
                                / cells))
                / all;

        List<Row> rows = Sensitivity.of(SHOP)
                .varying("walk.stopProbability", 0.1, 0.3)
                .varying("walk.browsing", 0, 1)
                .varying("walk.maxPurchases", 8, 20)
                .withSamples(512)
                .run()
                .rows("sensitivity")
                .stream()
                .filter(row -> row.text("measure").equals("mean_revenue"))
                .toList();

        double[][] exact = {{ofStop, 1 - ofBrowsing}, {ofBrowsing, 1 - ofStop}, {0, 0}};
        for (int key = 0; key < exact.length; key++) {
            assertIndex(rows.get(key), "first_order", exact[key][0]);
            assertIndex(rows.get(key), "total", exact[key][1]);
        }
        // Left in, the noise alone would give the idle key a total index this large.
        assertThat(rows.get(2).number("total_high")).isLessThan(rows.get(2).number("noise") / 2);
    }

    @Test
    void segmentsEditsAndNetworksCanBeVariedOnAnyNumberOfThreads() throws IOException {
        Sensitivity study = Sensitivity.of(Parameters.parse("""
                        {networks: 3, runs: 4, network: {nodes: 30}, edits: [{product: 1, stock: 1}],
                         market: {users: 5, segments: [{name: a b, share: 0.5}, {name: c, share: 0.5}]}}"""))
                .varying("market.segments.a b.walk.stopProbability", 0, 1)
                .varying("market.segments.c.share", 0, 1)
                .varying("edits.1.stock", 0, 2)
                .varying("network.positive.meanDegree", 2, 5)
                .withSamples(16);

        Results results = study.withThreads(1).runInto(folder.resolve("one"));
        study.withThreads(3).runInto(folder.resolve("three"));

        assertThat(Folders.tables(folder.resolve("three"))).isEqualTo(Folders.tables(folder.resolve("one")));
        assertThat(results.rows("sensitivity")).hasSize(2 * 4);
        assertThat(results.rows("sensitivity-points"))
                .extracting(row -> row.text("edits.1.stock"))
                .containsOnly("0", "1", "2");
    }

    private static void assertIndex(Row row, String column, double exact) {
        double reach = Math.max(
                row.number(column + "_high") - row.number(column), row.number(column) - row.number(column + "_low"));
        assertThat(reach).isLessThan(0.15);
        assertThat(row.number(column)).as(row.toString()).isCloseTo(exact, within(2 * reach));
    }

    private static double variance(DoubleStream values) {
        double[] all = values.toArray();
        double mean = Arrays.stream(all).average().orElseThrow();
        return Arrays.stream(all)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElseThrow();
    }
}
