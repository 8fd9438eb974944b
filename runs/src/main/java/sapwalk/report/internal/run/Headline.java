package sapwalk.report.internal.run;

import java.util.List;
import sapwalk.report.internal.page.Figure;

/**
 * A number that sums up a point, and where it stands in the tables.
 *
 * @param name goes into the file names of its figures
 */
record Headline(String name, String title, String table, String column) {
    static final Headline LENGTH = new Headline("length", "Mean length E[H]", "summary", "mean_length");
    static final Headline PURCHASES = new Headline("purchases", "Purchases per user", "summary", "mean_purchases");
    static final Headline REVENUE = new Headline("revenue", "Revenue per user", "summary", "mean_revenue");
    static final Headline LOST = new Headline("lost", "Lost sales per user", "summary", "mean_lost");
    static final Headline SUBSTITUTED =
            new Headline("substituted", "Substitutions per user", "summary", "mean_substituted");
    static final Headline CV = new Headline("visit-cv", "Unevenness of sales (CV)", "summary", "visit_cv");
    static final Headline BALANCED =
            new Headline("balanced", "Share of balanced triangles", "network", "balanced_share");
    static final Headline NOISY_GINI =
            new Headline("visit-gini", "Gini of sales, inflated by sampling noise", "summary", "visit_gini");
    static final Headline GINI = new Headline("sales-gini", "Gini of a run's sales", "concentration", "gini");
    static final Headline TOP_SHARE =
            new Headline("top-share", "Share of the top 1% of products", "concentration", "top_share");
    static final Headline THEORY = new Headline("theory", "E[H] in theory", "theory-summary", "mean_length");
    static final Headline EXACT =
            new Headline("exact", "E[H] by the exact chain", "theory-summary", "mean_length_exact");

    static final List<Headline> BUILT_IN = List.of(
            LENGTH, PURCHASES, REVENUE, LOST, SUBSTITUTED, CV, NOISY_GINI, GINI, TOP_SHARE, BALANCED, THEORY, EXACT);

    /** Returns that of a user's own column of the summary, by its place among them from 1. */
    static Headline own(int place, String column) {
        return new Headline(Figure.name("own-" + place, column), column, "summary", column);
    }

    /** Tells whether it is among the few for which a sweep's table has room in the terminal. */
    boolean isMain() {
        return List.of(LENGTH, REVENUE, LOST, CV, BALANCED).contains(this) || !BUILT_IN.contains(this);
    }

    boolean isTheory() {
        return table.equals(THEORY.table);
    }
}
