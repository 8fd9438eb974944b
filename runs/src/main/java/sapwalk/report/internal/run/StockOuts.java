package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.number.Numbers;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Figure;
import sapwalk.report.internal.page.ProductNames;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** Which products of one shop sell out first, and what that costs. */
final class StockOuts {
    private static final int ROWS_ON_PAGE = 15;
    private static final int ROWS_IN_TERMINAL = 5;

    private static final String UNNOTICED =
            "No user wished for a sold-out product; they do so only with walk.substitution."
                    + " Set it to count the sales and the revenue that are lost.";

    private static final String LOST_REVENUE =
            " Lost revenue is the price of each missed wish, less that of anything bought"
                    + " in its place. It is below 0 where substitutes are dearer, and leaves out what the user goes on to buy.";

    /** Those that were never there, then those that usually sell out by how soon, then the rest by how often. */
    private static final Comparator<Row> SOONEST = Comparator.<Row>comparingDouble(row ->
                    isNeverStocked(row) ? -1 : chance(row) >= 0.5 ? row.number("mean_sold_out_tick") : Double.MAX_VALUE)
            .thenComparingDouble(row -> -chance(row))
            .thenComparingDouble(row -> -misses(row));

    private final Setting setting;

    private final List<Row> rows = new ArrayList<>();
    private final Function<Row, String> names;

    private StockOuts(Setting setting) {
        this.setting = setting;

        setting.results().forEachRow("sales", row -> {
            if (chance(row) > 0 || misses(row) > 0) {
                rows.add(row);
            }
        });
        rows.sort(SOONEST);
        names = ProductNames.of(rows);
    }

    /** Takes the one setting of a batch without a sweep. */
    static void addTo(Document document, Setting setting) {
        StockOuts found = new StockOuts(setting);
        if (!found.rows.isEmpty()) {
            found.write(document.heading("Stock-outs"));
        }
    }

    private void write(Document document) {
        int most = document.isDetailed() ? ROWS_ON_PAGE : ROWS_IN_TERMINAL;
        boolean noticed = rows.stream().anyMatch(row -> misses(row) > 0);
        boolean priced = noticed && rows.stream().anyMatch(row -> !Double.isNaN(row.number("lost_revenue")));
        List<String> header = new ArrayList<>(List.of("Product", "Runs sold out", "At tick"));
        List<String> columns = new ArrayList<>();
        if (noticed) {
            header.addAll(List.of("Lost sales", "Substituted"));
            columns.addAll(List.of("lost", "substituted"));
        }
        if (priced) {
            header.add("Lost revenue");
            columns.add("lost_revenue");
        }
        document.paragraph(first() + " " + (noticed ? cost(priced) : UNNOTICED))
                .table(
                        header,
                        rows.stream().limit(most).map(row -> line(row, columns)).toList())
                .paragraph("Figures are per run, with 95% intervals."
                        + (priced ? LOST_REVENUE : "")
                        + (rows.size() > most ? " The other " + (rows.size() - most) + " are in sales.csv." : ""));
        if (noticed) {
            String column = priced ? "lost_revenue" : "lost";
            String title = priced ? "Lost revenue per run" : "Lost sales per run";
            document.figure(new Figure(
                    "stock-outs",
                    "The stock-outs that cost most, with 95% intervals.",
                    new Bars(title, TopRows.bars(setting, rows, column, names))));
        }
    }

    private String first() {
        Row row = rows.get(0);
        return names.apply(row)
                + (isNeverStocked(row)
                        ? " is out of stock from the start."
                        : " sells out first: in " + percent(chance(row)) + " of runs, on average at tick "
                                + Numbers.decimals(row.number("mean_sold_out_tick"), 0) + ".");
    }

    private String cost(boolean priced) {
        Row summary = setting.rows("summary").get(0);
        return "Per user, stock-outs cost " + text(summary, "mean_lost") + " sales"
                + (priced
                        ? " and a revenue of " + text(summary, "mean_lost_revenue") + ", beside the "
                                + text(summary, "mean_revenue") + " that is made"
                        : "")
                + ". Another " + text(summary, "mean_substituted") + " wishes are met by a substitute.";
    }

    private List<String> line(Row row, List<String> columns) {
        List<String> cells = new ArrayList<>(List.of(
                names.apply(row),
                isNeverStocked(row) ? "all" : percent(chance(row)),
                isNeverStocked(row) ? "from the start" : text(row, "mean_sold_out_tick")));
        columns.forEach(column -> cells.add(text(row, column)));
        return cells;
    }

    private String text(Row row, String column) {
        return setting.interval(row, column).text();
    }

    private static String percent(double share) {
        return Numbers.percent(share, share < 0.01 || (share > 0.99 && share < 1) ? 2 : 0);
    }

    /** A product that is missed without having sold out had no stock to begin with. */
    private static boolean isNeverStocked(Row row) {
        return chance(row) == 0;
    }

    private static double chance(Row row) {
        return row.number("sold_out_probability");
    }

    private static double misses(Row row) {
        return Interval.number(row, "lost") > 0 || Interval.number(row, "substituted") > 0
                ? row.number("lost") + row.number("substituted")
                : 0;
    }
}
