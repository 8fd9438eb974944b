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
import sapwalk.runs.internal.sums.Ratio;

/** A number that sums up a point, and where it stands in the tables. */
enum Headline {
    LENGTH("Mean length E[H]", "summary", "mean_length"),
    PURCHASES("Purchases per user", "summary", "mean_purchases"),
    REVENUE("Revenue per user", "summary", "mean_revenue"),
    LOST("Lost sales per user", "summary", "mean_lost"),
    VISIT_CV("Unevenness of visits (CV)", "summary", "visit_cv"),
    /** Shown only for the folder of a version that had no CV. */
    VISIT_GINI("Gini of visits, inflated by sampling noise", "summary", "visit_gini"),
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

    Headline(String title, String table, String column) {
        this.title = title;
        this.table = table;
        this.column = column;
    }

    /** Returns the measures that these results have. Outside a market the purchases are just the length plus one. */
    static List<Headline> in(Results results) {
        List<Row> summary = results.rows("summary");
        return Stream.of(values())
                .filter(headline -> switch (headline) {
                    case PURCHASES -> results.has(SALES_GINI.table);
                    case REVENUE, LOST -> summary.stream().anyMatch(row -> Errors.number(row, headline.column) > 0);
                    case VISIT_CV -> summary.get(0).columns().contains(VISIT_CV.column);
                    case VISIT_GINI -> !summary.get(0).columns().contains(VISIT_CV.column);
                    default -> results.has(headline.table);
                })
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
                    .map(row -> new Value(row.number(column), factor * Errors.number(row, column + "_se")))
                    .orElse(new Value(Double.NaN, Double.NaN)));
        }
        return values;
    }
}
