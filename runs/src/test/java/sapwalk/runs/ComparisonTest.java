package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.model.Scenario;
import sapwalk.network.io.NetworkFiles;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** Each comparison with an exact value allows four standard errors, so a right one fails once in 16,000. */
class ComparisonTest {
    private static final Parameters SHOP = Parameters.parse("""
            runs: 40000
            network: {file: seven.csv}
            products: {file: seven-products.csv}
            walk: {start: appeal, preference: weight, browsing: 0.5, stopByStep: [0.1, 0.3, 0.6], substitution: 0.6}
            """, Folders.PARAMS);

    private static final Parameters WITHOUT_A = SHOP.withEdit(Map.of("product", "Green tea", "stock", 0));

    @TempDir
    Path folder;

    /** The values come from listing every course of a walk. */
    @Test
    void delistingGivesTheExactChanges() {
        Results results = Comparison.of(SHOP, WITHOUT_A).run();

        assertChange(row(results, "changes-summary", "measure", "purchases"), "", 2.68548 - 2.88280);
        assertChange(row(results, "changes-summary", "measure", "revenue"), "", 10.60610 - 12.44127);
        assertChange(row(results, "changes-summary", "measure", "lost"), "", 0.20806);
        assertChange(row(results, "changes", "node", "c"), "", 0.62861 - 0.24893);
        assertChange(row(results, "changes", "node", "h"), "revenue_", 20 * (0.14831 - 0.17242));
        assertThat(row(results, "changes", "node", "c").text("verdict")).isEqualTo("gains");
        assertThat(row(results, "changes", "node", "a").text("status")).isEqualTo("delisted");
        assertThat(results.rows("changes-flows").stream()
                        .mapToDouble(row -> row.number("share"))
                        .sum())
                .isCloseTo(1, within(1e-12));
        assertThat(results.rows("changes-substitution"))
                .filteredOn(row -> row.text("measure").equals("lost"))
                .extracting(row -> row.number("change"))
                .satisfiesExactly(
                        low -> assertThat(low).isGreaterThan(0.3),
                        high -> assertThat(high).isLessThan(0.15));
    }

    @Test
    void aNewProductGivesTheExactChangesWithSmallPairedErrors() {
        Parameters before = SHOP.withAssignment("walk={stopByStep: null, stopProbability: 0.3, substitution: null}");
        Parameters after = before.withEdit(Map.of("product", "Cup", "like", "Mug", "price", 7.25, "appealTimes", 0.2));

        Results results = Comparison.of(before, after).run();

        Row revenue = row(results, "changes-summary", "measure", "revenue");
        assertChange(revenue, "", ExactWalks.revenue(after) - ExactWalks.revenue(before));
        double alone = Batch.of(before).run().summary().number("mean_revenue_se");
        assertThat(revenue.number("before")).isCloseTo(ExactWalks.revenue(before), within(4 * alone));
        assertThat(revenue.number("change_se")).isLessThan(0.4 * Math.hypot(alone, alone));
        Row cup = row(results, "changes", "node", "Cup");
        assertThat(cup.text("before") + cup.text("status")).isEqualTo("0new");
        assertThat(row(results, "changes-flows", "flow", "from_others").number("share"))
                .isCloseTo(
                        1
                                - row(results, "changes-summary", "measure", "purchases")
                                                .number("change")
                                        / cup.number("change"),
                        within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"runs=500", "market={users: 20, stock: 3, popularity: 1}"})
    void aScenarioAgainstItselfShowsNoChangeAtAll(String assignment) {
        Parameters shop = SHOP.with("runs", 50).withAssignment(assignment);

        Results results = Comparison.of(shop, shop).run();

        for (String table : List.of("changes", "changes-summary", "changes-categories")) {
            assertThat(results.rows(table))
                    .isNotEmpty()
                    .allSatisfy(row -> assertThat(Stream.of("change", "change_se", "change_low", "change_high")
                                    .map(row::text))
                            .containsOnly("0"));
        }
    }

    /** A user buys one product, and one in 4,000 buys the dear one. Half of these comparisons see no such user. */
    @ParameterizedTest
    @ValueSource(strings = {"edits=[{product: TV, stock: 0}]", "walk.appeal=without"})
    void aChangeTooRareToBeSeenIsNotRuledOut(String change) throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,sign\ntea,TV,1\n");
        Files.writeString(
                folder.resolve("products.csv"), "id,price,appeal,without,category\ntea,2,3999,1,all\nTV,902,1,0,all\n");
        Parameters shop = Parameters.parse(
                "{runs: 2800, network: {file: links.csv}, products: {file: products.csv}, walk: {start: appeal, maxPurchases: 1}}",
                folder);
        double exact = -900 / 4000.0;

        List<Results> repeats = IntStream.rangeClosed(1, 40)
                .mapToObj(seed -> shop.with("seed", seed))
                .map(seeded -> Comparison.of(seeded, seeded.withAssignment(change))
                        .withThreads(1)
                        .run())
                .toList();
        Row precise = row(
                Comparison.of(shop, shop.withAssignment(change))
                        .withPrecision(0.5)
                        .run(),
                "changes-summary",
                "measure",
                "revenue");

        assertHeld(repeats, results -> row(results, "changes-summary", "measure", "revenue"), "", exact);
        assertHeld(repeats, results -> row(results, "changes", "node", "TV"), "", -1 / 4000.0);
        assertHeld(repeats, results -> row(results, "changes", "node", "TV"), "revenue_", -902 / 4000.0);
        assertHeld(repeats, results -> row(results, "changes-categories", "category", "all"), "revenue_", exact);
        assertThat(precise.number("change_high")).isNegative();
    }

    @Test
    void scenariosOfDifferentSizesAreComparedPerUser() {
        Parameters two = SHOP.with("market.users", 2).with("runs", 10_000);

        Row revenue =
                row(Comparison.of(two, two.with("market.users", 3)).run(), "changes-summary", "measure", "revenue");

        assertChange(revenue, "", 0);
        assertThat(revenue.number("after")).isCloseTo(12.44127, withinPercentage(2));
    }

    /** Each product's chances stay as they are, but the draws do not. With nothing real, any discovery is a false one. */
    @Test
    void noiseAmongManyProductsIsSeldomCalledAChange() {
        Path links = folder.resolve("links.csv");
        NetworkFiles.write(Scenario.of(Parameters.parse("network.nodes: 300")).network(0), links);
        Parameters before =
                Parameters.parse("{runs: 400, walk: {maxPurchases: 8}}").with("network.file", links);
        int fooled = 0;
        int covered = 0;
        for (int seed = 1; seed <= 40; seed++) {
            Parameters seeded = before.with("seed", seed);
            List<Row> rows = Comparison.of(
                            seeded, seeded.with("walk.preference", "weight").with("walk.stopProbability", 1e-12))
                    .run()
                    .rows("changes");
            fooled += rows.stream().anyMatch(row -> !row.text("verdict").isEmpty()) ? 1 : 0;
            covered += (int) rows.stream()
                    .filter(row ->
                            row.number("change_se") > 0 && row.number("change_low") * row.number("change_high") < 0)
                    .count();
        }

        // At a rate of 5%, seven of forty would come once in 300.
        assertThat(fooled).isLessThan(7);
        assertThat(covered / (40.0 * 300)).isBetween(0.9, 0.995);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{network: {file: seven.csv}, runs: 300}", "{network: {nodes: 40}, networks: 7, runs: 30}"})
    void aComparisonToAPrecisionReachesItOnAnyNumberOfThreads(String yaml) throws IOException {
        Parameters before = Parameters.parse(yaml, Folders.PARAMS);
        Comparison comparison = Comparison.of(before, before.with("walk.pruningProbability", 0.5))
                .withPrecision(0.08);

        Results results = comparison.withThreads(1).runInto(folder.resolve("one"));
        comparison.withThreads(3).runInto(folder.resolve("three"));

        Row purchases = row(results, "changes-summary", "measure", "purchases");
        assertThat(purchases.number("change_high") / purchases.number("change") - 1)
                .isBetween(0.04, 0.08);
        assertThat(Folders.tables(folder.resolve("three"))).isEqualTo(Folders.tables(folder.resolve("one")));
    }

    private static Row row(Results results, String table, String column, String value) {
        return results.rows(table).stream()
                .filter(row -> row.text(column).equals(value))
                .findFirst()
                .orElseThrow();
    }

    /** At a rate of 5%, seven misses of forty would come once in 300. Some of the forty must have seen no change. */
    private static void assertHeld(List<Results> repeats, Function<Results, Row> pick, String prefix, double exact) {
        List<Row> rows = repeats.stream().map(pick).toList();
        assertThat(rows).anyMatch(row -> row.number(prefix + "change") == 0);
        assertThat(rows)
                .filteredOn(
                        row -> row.number(prefix + "change_low") > exact || row.number(prefix + "change_high") < exact)
                .hasSizeLessThan(7);
    }

    private static void assertChange(Row row, String prefix, double exact) {
        assertThat(row.number(prefix + "change")).isCloseTo(exact, within(4 * row.number(prefix + "change_se")));
    }
}
