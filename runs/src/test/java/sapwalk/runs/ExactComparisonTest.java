package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.products.Products;
import sapwalk.results.Results;
import sapwalk.results.Row;

/** Holds the values of a comparison to an enumeration of every walk, and its errors to their scatter over seeds. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ExactComparisonTest {
    private static final Parameters SHOP = Parameters.parse("""
            runs: 600
            network: {file: seven.csv}
            products: {file: seven-products.csv}
            walk: {start: appeal, preference: weight, browsing: 0.5, stopByStep: [0.1, 0.3, 0.6], substitution: 0.6}
            """, Folders.PARAMS);

    /** Product a has the substitute c. Product f has none, and shares its category with h. */
    private static final Parameters SMALLER =
            SHOP.withEdit(Map.of("product", "a", "stock", 0)).withEdit(Map.of("product", "f", "stock", 0));

    private static final TDistribution STUDENT = TDistribution.of((double) SHOP.runs() - 1);
    private static final Scenario SCENARIO = Scenario.of(SHOP);
    private static final SignedNetwork NETWORK = SCENARIO.network(0);
    private static final Products PRODUCTS = SCENARIO.products(NETWORK);
    private static final ExactWalks BEFORE = ExactWalks.of(SHOP);
    private static final ExactWalks AFTER = ExactWalks.of(SMALLER);

    private final List<Results> repeats = IntStream.rangeClosed(1, 80)
            .mapToObj(seed -> Comparison.of(SHOP.with("seed", seed), SMALLER.with("seed", seed))
                    .withThreads(1)
                    .run())
            .toList();

    @Test
    void totals() {
        assertTotal("purchases", walks -> walks.mean(product -> 1));
        assertTotal("revenue", walks -> walks.mean(PRODUCTS::price));
        assertTotal("lost", walks -> walks.mean(product -> 0, (wish, instead) -> instead == ExactWalks.NONE ? 1 : 0));
        assertTotal(
                "substituted",
                walks -> walks.mean(product -> 0, (wish, instead) -> instead == ExactWalks.NONE ? 0 : 1));
        assertTotal(
                "lost_revenue",
                walks -> walks.mean(
                        product -> 0,
                        (wish, instead) ->
                                PRODUCTS.price(wish) - (instead == ExactWalks.NONE ? 0 : PRODUCTS.price(instead))));
    }

    @ParameterizedTest
    @CsvSource({"changes,node,c,c", "changes,node,e,e", "changes-categories,category,kitchen,fh"})
    void productsAndCategories(String table, String column, String name, String ids) {
        List<Row> rows = rows(table, column, name);

        assertChange(rows, "", walks -> walks.mean(among(ids)));
        assertChange(
                rows, "revenue_", walks -> walks.mean(node -> among(ids).applyAsDouble(node) * PRODUCTS.price(node)));
    }

    @ParameterizedTest
    @CsvSource({"to_substitutes,c,1", "to_category,h,1", "to_others,bdeg,1", "not_replaced,abcdefgh,-1"})
    void flows(String flow, String ids, int sign) {
        double gained = AFTER.mean(among(ids)) - BEFORE.mean(among(ids));

        new Scatter<>(flow, rows("changes-flows", "flow", flow), row -> row.number("share"))
                .isCentredOn(sign * gained / BEFORE.mean(among("af")))
                .hasError(row -> row.number("share_se"));
    }

    /** Money is summed in coins, which are whole for one scenario here and thousandths for the other. */
    @ParameterizedTest
    @CsvSource({"20,20.125", "20.125,20"})
    void pricesWithOtherDecimalsAreComparedExactly(double before, double after) {
        Results results = Comparison.of(
                        SHOP.withEdit(Map.of("product", "h", "price", before)),
                        SHOP.withEdit(Map.of("product", "h", "price", after)))
                .run();

        Row teapot = results.rows("changes").get(NETWORK.find("h").orElseThrow());
        assertThat(teapot.number("before")).isPositive();
        assertThat(teapot.number("revenue_before")).isCloseTo(before * teapot.number("before"), within(1e-12));
        assertThat(teapot.number("revenue_change"))
                .isCloseTo((after - before) * teapot.number("before"), within(1e-12));
    }

    /** Benjamini and Hochberg's rule at 5%, on the two-sided p-values that the intervals stand for. */
    @Test
    void verdictsFollowFromTheIntervals() {
        for (Results results : repeats) {
            List<Row> rows = results.rows("changes").stream()
                    .sorted(Comparator.comparingDouble(ExactComparisonTest::twoSidedP))
                    .toList();
            int found = rows.size();
            while (found > 0 && twoSidedP(rows.get(found - 1)) > 0.05 * found / rows.size()) {
                found--;
            }
            for (int rank = 0; rank < rows.size(); rank++) {
                Row row = rows.get(rank);
                assertThat(row.text("verdict"))
                        .isEqualTo(rank >= found ? "" : row.number("change") > 0 ? "gains" : "loses");
            }
        }
    }

    private static double twoSidedP(Row row) {
        double errors = Math.abs(row.number("change")) / errorOfInterval(row, "");
        return 2 * STUDENT.survivalProbability(errors);
    }

    private static double errorOfInterval(Row row, String prefix) {
        return (row.number(prefix + "change_high") - row.number(prefix + "change_low"))
                / 2
                / STUDENT.inverseSurvivalProbability(0.025);
    }

    private void assertTotal(String measure, ToDoubleFunction<ExactWalks> exact) {
        assertChange(rows("changes-summary", "measure", measure), "", exact);
    }

    private static void assertChange(List<Row> rows, String prefix, ToDoubleFunction<ExactWalks> exact) {
        String name = rows.get(0).toString();
        double before = exact.applyAsDouble(BEFORE);
        double after = exact.applyAsDouble(AFTER);
        new Scatter<>(name, rows, row -> row.number(prefix + "before")).isCentredOn(before);
        new Scatter<>(name, rows, row -> row.number(prefix + "after")).isCentredOn(after);
        new Scatter<>(name, rows, row -> row.number(prefix + "change"))
                .isCentredOn(after - before)
                .hasError(row -> row.number(prefix + "change_se"))
                .hasError(row -> errorOfInterval(row, prefix));
    }

    private static IntToDoubleFunction among(String ids) {
        return node -> ids.contains(NETWORK.id(node)) ? 1 : 0;
    }

    private List<Row> rows(String table, String column, String name) {
        return repeats.stream()
                .flatMap(results -> results.rows(table).stream())
                .filter(row -> row.text(column).equals(name))
                .toList();
    }
}
