package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.internal.measure.Ratio;

/** A number that sums up a point, and where it stands in the tables. */
enum Measure {
    LENGTH("Mean length E[H]", "summary", "mean_length"),
    PURCHASES("Purchases per user", "summary", "mean_purchases"),
    VISIT_GINI("Gini of visits", "summary", "visit_gini"),
    SALES_GINI("Gini of a run's sales", "concentration", "gini"),
    TOP_SHARE("Share of the top 1% of products", "concentration", "top_share"),
    THEORY("E[H] in theory", "theory-summary", "mean_length"),
    EXACT("E[H] by the exact chain", "theory-summary", "mean_length_exact");

    final String title;
    private final String table;
    private final String column;

    /** A measure at one point, and how far its 95% interval reaches. Either is NaN where there is none. */
    record Value(double mean, double reach) {
        String text() {
            return Numbers.plusMinus(mean, reach);
        }
    }

    Measure(String title, String table, String column) {
        this.title = title;
        this.table = table;
        this.column = column;
    }

    /** Returns the measures that these results have. Outside a market the purchases are just the length plus one. */
    static List<Measure> in(Results results) {
        return Stream.of(values())
                .filter(measure -> results.has(measure == PURCHASES ? SALES_GINI.table : measure.table))
                .toList();
    }

    String fileName() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    List<Value> at(List<Setting> settings) {
        List<List<Row>> rows = Setting.rows(settings, table);
        Map<Long, Double> factors = new HashMap<>();
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < settings.size(); i++) {
            double factor = factors.computeIfAbsent(settings.get(i).units(), Ratio::intervalFactor);
            values.add(rows.get(i).stream()
                    .findFirst()
                    .map(row -> new Value(row.number(column), factor * error(row)))
                    .orElse(new Value(Double.NaN, Double.NaN)));
        }
        return values;
    }

    private double error(Row row) {
        return row.columns().contains(column + "_se") ? row.number(column + "_se") : Double.NaN;
    }
}
