package sapwalk.report.internal.run;

import java.util.List;
import sapwalk.report.internal.page.Figure;

/**
 * A number that sums up a point, and where it stands in the tables.
 *
 * @param name goes into the file names of its figures
 */
record SummaryMeasure(String name, String title, String table, String column) {
    static final SummaryMeasure LENGTH = new SummaryMeasure("length", "Mean length E[H]", "summary", "mean_length");
    static final SummaryMeasure PURCHASES =
            new SummaryMeasure("purchases", "Purchases per user", "summary", "mean_purchases");
    static final SummaryMeasure REVENUE = new SummaryMeasure("revenue", "Revenue per user", "summary", "mean_revenue");
    static final SummaryMeasure LOST = new SummaryMeasure("lost", "Lost sales per user", "summary", "mean_lost");
    static final SummaryMeasure SUBSTITUTED =
            new SummaryMeasure("substituted", "Substitutions per user", "summary", "mean_substituted");
    static final SummaryMeasure CV = new SummaryMeasure("visit-cv", "Unevenness of sales (CV)", "summary", "visit_cv");
    static final SummaryMeasure BALANCED =
            new SummaryMeasure("balanced", "Share of balanced triangles", "network", "balanced_share");
    static final SummaryMeasure NOISY_GINI =
            new SummaryMeasure("visit-gini", "Gini of sales, inflated by sampling noise", "summary", "visit_gini");
    static final SummaryMeasure GINI =
            new SummaryMeasure("sales-gini", "Gini of a run's sales", "concentration", "gini");
    static final SummaryMeasure TOP_SHARE =
            new SummaryMeasure("top-share", "Share of the top 1% of products", "concentration", "top_share");
    static final SummaryMeasure THEORY =
            new SummaryMeasure("theory", "E[H] in theory", "theory-summary", "mean_length");
    static final SummaryMeasure EXACT =
            new SummaryMeasure("exact", "E[H] by the exact chain", "theory-summary", "mean_length_exact");

    static final List<SummaryMeasure> BUILT_IN = List.of(
            LENGTH, PURCHASES, REVENUE, LOST, SUBSTITUTED, CV, NOISY_GINI, GINI, TOP_SHARE, BALANCED, THEORY, EXACT);

    /** Returns that of a user's own column of the summary, by its place among them from 1. */
    static SummaryMeasure own(int place, String column) {
        return new SummaryMeasure(Figure.name("own-" + place, column), column, "summary", column);
    }

    /** Tells whether it is among the few for which a sweep's table has room in the terminal. */
    boolean isMain() {
        return List.of(LENGTH, REVENUE, LOST, CV, BALANCED).contains(this) || !BUILT_IN.contains(this);
    }

    boolean isTheory() {
        return table.equals(THEORY.table);
    }
}
