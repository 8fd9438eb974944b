package sapwalk.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.results.internal.OwnColumns;
import sapwalk.runs.internal.job.FailedPoints;
import sapwalk.runs.internal.sums.Ratio;

/** The few lines that a finished batch prints. */
final class Summary {
    /** Those that sum up a batch for scripts. */
    static final List<String> TABLES = List.of("summary", "network", "concentration", "departures", FailedPoints.TABLE);

    private static final int MOST_POINTS = 25;
    private static final int TOP_NODES = 3;
    private static final String CV = "CV of sales";

    private final Results results;
    private final PrintWriter out;

    private Summary(Results results, PrintWriter out) {
        this.results = results;
        this.out = out;
    }

    static void print(Results results, PrintWriter out) {
        Summary summary = new Summary(results, out);
        if (results.parameters().sweptKeys().isEmpty()) {
            summary.printPoint();
        } else {
            summary.printSweep();
        }
        out.println();
    }

    private void printPoint() {
        Parameters point = results.parameters();
        Row network = results.rows("network").get(0);
        Row summary = results.summary();
        out.printf(
                Locale.ROOT,
                "%s x %s x %s; %,.0f nodes, %,.0f positive and %,.0f negative links%n%n",
                count(point.networks(), "network"),
                count(point.runs(), "run"),
                count(point.get(MarketKeys.USERS), "user"),
                network.number("nodes"),
                network.number("positive_links"),
                network.number("negative_links"));
        line("Length E[H]", interval(point, summary, "mean_length", true));
        line("Purchases per user", interval(point, summary, "mean_purchases", true));
        printIfAny("Revenue per user", summary, "mean_revenue");
        printIfAny("Lost sales per user", summary, "mean_lost");
        printIfAny("Substitutions per user", summary, "mean_substituted");
        printIfAny("Lost revenue per user", summary, "mean_lost_revenue");
        line(CV, visitCv(point, summary, true));
        OwnColumns.among(summary.columns())
                .forEach(column -> line(printable(column), interval(point, summary, column, true)));
        if (point.get(NetworkKeys.DEGREE_CORRELATION).isPresent()) {
            line("Degree correlation", interval(point, network, "degree_correlation", true));
        }
        if (!Double.isNaN(network.number("balanced_share"))) {
            line("Balanced triangles", percent(network.number("balanced_share")));
        }
        if (results.has("evolution")) {
            printEvolution(point, Math.round(summary.number("mean_length")));
        }
        if (results.has("concentration")) {
            printMarket(point);
        }
        if (results.has("visits")) {
            printBestSellers();
        }
    }

    private void printIfAny(String name, Row summary, String column) {
        if (summary.columns().contains(column) && Math.abs(summary.number(column)) > 0) {
            line(name, interval(results.parameters(), summary, column, true));
        }
    }

    private static String visitCv(Parameters point, Row summary, boolean explained) {
        if (!summary.columns().contains("visit_cv")) {
            return "not in this folder, which an earlier sapwalk wrote";
        }
        return point.runs() == 1 ? "needs two runs or more" : interval(point, summary, "visit_cv", explained);
    }

    private void printEvolution(Parameters point, long step) {
        Row row = results.rows("evolution").get((int) step);
        line("Nodes left N(" + step + ")", interval(point, row, "mean_nodes", true));
        line("Degree E[D+(" + step + ")]", interval(point, row, "mean_positive_degree", true));
    }

    private void printMarket(Parameters point) {
        Row concentration = results.rows("concentration").get(0);
        line("Gini of a run's sales", interval(point, concentration, "gini", true));
        line("Share of the top 1%", interval(point, concentration, "top_share", true));
        Map<String, Double> shares = new LinkedHashMap<>();
        results.forEachRow("departures", row -> shares.merge(row.text("reason"), row.number("share"), Double::sum));
        line(
                "Users left by",
                shares.entrySet().stream()
                        .filter(reason -> reason.getValue() > 0)
                        .map(reason -> reason.getKey().replace('_', ' ') + " " + percent(reason.getValue()))
                        .collect(Collectors.joining(", ")));
    }

    private void printBestSellers() {
        List<Row> top = new ArrayList<>();
        double[] least = {0};
        results.forEachRow("visits", row -> {
            if (row.number("visits") > least[0]) {
                top.add(row);
                top.sort(Comparator.comparingDouble(known -> -known.number("visits")));
                if (top.size() > TOP_NODES) {
                    least[0] = top.remove(TOP_NODES).number("visits");
                }
            }
        });
        for (int i = 0; i < top.size(); i++) {
            Row row = top.get(i);
            String name = row.text(row.columns().contains("label") ? "label" : "node");
            line(
                    i == 0 ? "Best sellers" : "",
                    printable(name) + ", by " + percent(row.number("probability")) + " of users");
        }
    }

    private void printSweep() {
        List<Key<?>> swept = results.parameters().sweptKeys();
        List<Parameters> points = results.parameters().points();
        List<Row> rows = firstRows("summary");
        List<Row> networks = firstRows("network");
        Map<String, BiFunction<Parameters, Row, String>> columns = new LinkedHashMap<>();
        columns.put("Length E[H] (95% interval)", (point, row) -> interval(point, row, "mean_length", false));
        if (rows.stream().anyMatch(row -> row.columns().contains("mean_revenue") && row.number("mean_revenue") > 0)) {
            columns.put("Revenue per user", (point, row) -> interval(point, row, "mean_revenue", false));
        }
        List<String> own = OwnColumns.among(rows.get(0).columns());
        own.forEach(column -> columns.put(printable(column), (point, row) -> interval(point, row, column, false)));
        if (own.isEmpty()) {
            columns.put(CV, (point, row) -> visitCv(point, row, false));
        }
        List<List<String>> table = new ArrayList<>();
        table.add(new ArrayList<>(List.of(count(points.size(), "point"))));
        table.get(0).addAll(columns.keySet());
        int next = 0;
        for (Parameters point : points.subList(0, Math.min(MOST_POINTS, points.size()))) {
            List<String> cells = new ArrayList<>(List.of(printable(point.describe(swept))));
            Row row = rows.get(Math.min(next, rows.size() - 1));
            if (results.has(FailedPoints.TABLE)
                    && !swept.stream().allMatch(key -> row.text(key.name()).equals(point.text(key)))) {
                cells.add("failed");
            } else {
                columns.values().forEach(column -> cells.add(column.apply(point, row)));
                double balanced = networks.get(next++).number("balanced_share");
                if (!Double.isNaN(balanced)) {
                    cells.add("(" + percent(balanced) + " of triangles balanced)");
                }
            }
            table.add(cells);
        }
        printAligned(table);
        if (points.size() > MOST_POINTS) {
            out.println("... and " + (points.size() - MOST_POINTS) + " more in summary.csv");
        }
    }

    private List<Row> firstRows(String table) {
        List<Row> rows = new ArrayList<>();
        results.forEachRow(table, row -> {
            if (rows.size() < MOST_POINTS) {
                rows.add(row);
            }
        });
        return rows;
    }

    private void printAligned(List<List<String>> table) {
        for (List<String> row : table) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                int column = i;
                int width = table.stream()
                        .filter(other -> column < other.size())
                        .mapToInt(other -> other.get(column).length())
                        .max()
                        .orElseThrow();
                line.append(row.get(i)).append(" ".repeat(width + 3 - row.get(i).length()));
            }
            out.println(line.toString().stripTrailing());
        }
    }

    private void line(String name, String value) {
        out.printf("  %-23s %s%n", name, value);
    }

    /** Shows as many digits as the error warrants. */
    private static String interval(Parameters point, Row row, String column, boolean explained) {
        double value = row.number(column);
        double reach = (row.columns().contains(column + "_se") ? row.number(column + "_se") : 0)
                * Ratio.intervalFactor(Ratio.units(point));
        if (!(reach > 0)) {
            return decimals(value, 3);
        }
        int digits = (int) Math.max(1, Math.min(10, 1 - Math.floor(Math.log10(reach))));
        return String.format(
                explained ? "%-10s (95%% interval %s to %s)" : "%s (%s to %s)",
                decimals(value, digits),
                decimals(value - reach, digits),
                decimals(value + reach, digits));
    }

    private static String decimals(double value, int digits) {
        return Double.isNaN(value) ? "none" : String.format(Locale.ROOT, "%." + digits + "f", value);
    }

    private static String percent(double share) {
        return decimals(100 * share, 1) + "%";
    }

    private static String count(long number, String thing) {
        return String.format(Locale.ROOT, "%,d %s%s", number, thing, number == 1 ? "" : "s");
    }

    /** Keeps a name from a file from steering the terminal. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }
}
