package sapwalk.runs.internal.measure;

import static sapwalk.results.internal.ResultFile.Use.SUMMARY;
import static sapwalk.results.internal.ResultFile.table;

import java.util.List;
import sapwalk.results.Row;
import sapwalk.results.internal.PointSize;
import sapwalk.results.internal.ResultFile;

/** The tables of a batch. In a sweep, each also starts with a column for every swept key. */
public final class BatchTables {
    private static final String TAKINGS =
            "revenue,revenue_se,lost,lost_se,substituted,substituted_se,lost_revenue,lost_revenue_se";
    private static final String MEAN_TAKINGS = "mean_" + TAKINGS.replace(",", ",mean_");

    /** The measures add these columns one by one, and users' own measures add theirs. */
    static final ResultFile MAIN = table("summary", "The main measures")
            .numbers("walks,steps,mean_length,mean_length_se,mean_purchases,mean_purchases_se")
            .numbers("visit_gini,visit_cv,visit_cv_se,visit_noise")
            .numbers(MEAN_TAKINGS)
            .usedAs(SUMMARY);

    static final ResultFile NETWORK = table("network", "The size of the network")
            .numbers("networks,nodes,positive_links,negative_links,degree_correlation,degree_correlation_se")
            .numbers("balanced_share")
            .usedAs(SUMMARY);
    static final ResultFile LENGTHS = table("lengths", "Walks by their length").numbers("length,count,probability");
    static final ResultFile EVOLUTION = table("evolution", "What is left of the network at each step")
            .numbers("step,walks,mean_nodes,mean_positive_degree,sd,mean_nodes_se,mean_positive_degree_se");
    static final ResultFile VISITS = table("visits", "Each product's chance of being bought")
            .text("node")
            .numbers(
                    "positive_degree,negative_degree,visits,probability,probability_se,probability_low,probability_high")
            .text("label");
    static final ResultFile VISITS_BY_DEGREE = table("visits-by-degree", "That chance by positive degree")
            .numbers("degree,nodes,probability,sd,probability_se,sd_corrected");
    static final ResultFile DEPARTURES = table("departures", "Why users left")
            .text("segment,reason")
            .numbers("users,share")
            .usedAs(SUMMARY);
    static final ResultFile PURCHASES = table("purchases", "Every purchase")
            .numbers("run,user,tick")
            .text("node")
            .numbers("network")
            .text("label");

    static final ResultFile SALES = table("sales", "Each product's sales, revenue and stock-outs")
            .text("node")
            .numbers("sales,sales_se,sales_low,sales_high,share,share_se,share_low,share_high")
            .numbers("sold_out_probability,mean_sold_out_tick,sold_out_probability_se,mean_sold_out_tick_se")
            .numbers(TAKINGS)
            .text("category,label");
    static final ResultFile CATEGORIES = table("categories", "Sales and revenue by category")
            .text("category")
            .numbers("sales,sales_se")
            .numbers(TAKINGS);
    static final ResultFile SEGMENTS = table("segments", "Purchases and revenue by segment")
            .text("segment")
            .numbers("users,purchases,mean_purchases,mean_purchases_se")
            .numbers(MEAN_TAKINGS);
    static final ResultFile CONCENTRATION = table("concentration", "How unequal a run's sales are")
            .numbers("gini,gini_se,top_share,top_share_se")
            .usedAs(SUMMARY);
    static final ResultFile TICKS = table("ticks", "The market at each tick")
            .numbers("tick,arrivals,users_present,sales,products_sold_out")
            .numbers(TAKINGS);

    static final ResultFile THEORY_SUMMARY =
            table("theory-summary", "The mean length in theory").numbers("mean_length,mean_length_exact");
    static final ResultFile THEORY_LENGTHS =
            table("theory-lengths", "The lengths in theory").numbers("length,probability,probability_exact");
    static final ResultFile THEORY_EVOLUTION = table("theory-evolution", "What is left at each step, in theory")
            .numbers("step,mean_nodes,mean_positive_degree");
    static final ResultFile THEORY_VISITS = table("theory-visits-by-degree", "The chance of being bought, in theory")
            .numbers("degree,probability,probability_corrected");

    public static final ResultFile FAILED_POINTS = table("failed-points", "The points that could not be done, and why")
            .numbers("network")
            .text("cause")
            .numbers("networks_kept,runs_kept")
            .usedAs(SUMMARY);

    public static final List<ResultFile> ALL = List.of(
            MAIN,
            NETWORK,
            CONCENTRATION,
            DEPARTURES,
            FAILED_POINTS,
            LENGTHS,
            EVOLUTION,
            VISITS,
            VISITS_BY_DEGREE,
            PURCHASES,
            SALES,
            CATEGORIES,
            SEGMENTS,
            TICKS,
            THEORY_SUMMARY,
            THEORY_LENGTHS,
            THEORY_EVOLUTION,
            THEORY_VISITS,
            ResultFile.PARAMETERS,
            ResultFile.SUMS);

    private BatchTables() {}

    /** Returns the columns that users' own measures gave a summary without swept keys, but not their errors. */
    public static List<String> ownColumns(List<String> columns) {
        List<String> builtIn = MAIN.columnNames();
        return columns.stream()
                .filter(column -> !builtIn.contains(column) && !isErrorOfAnother(column, columns))
                .toList();
    }

    public static boolean isErrorOfAnother(String column, List<String> columns) {
        return column.endsWith("_se") && columns.contains(column.substring(0, column.lastIndexOf('_')));
    }

    /** Returns the size at which the point in a row of {@link #FAILED_POINTS} has rows. Earlier versions kept none. */
    public static PointSize keptSize(Row failed) {
        return failed.columns().contains("runs_kept") && failed.number("runs_kept") > 0
                ? new PointSize((int) failed.number("networks_kept"), (long) failed.number("runs_kept"))
                : PointSize.NONE;
    }
}
