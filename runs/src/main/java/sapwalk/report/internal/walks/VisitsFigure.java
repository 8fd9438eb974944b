package sapwalk.report.internal.walks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.page.Figure;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/** The visiting probability v(k) by initial positive degree. */
public final class VisitsFigure {
    /** With degrees that span more than this factor, hubs are pooled and both axes are logarithmic. */
    private static final int WIDEST_LINEAR = 40;

    /** Over several networks, a degree that fewer nodes have is too uncertain to show. */
    private static final int ENOUGH_NODES = 10;

    private VisitsFigure() {}

    public static Figure of(String name, List<Setting> settings) {
        return upTo(Integer.MAX_VALUE, name, settings);
    }

    public static Figure upTo(int highestDegree, String name, List<Setting> settings) {
        List<List<Row>> tables = Setting.rows(settings, "visits-by-degree").stream()
                .map(rows -> rows.stream()
                        .filter(row -> row.number("degree") <= highestDegree)
                        .toList())
                .toList();
        boolean wide = tables.stream()
                .anyMatch(rows -> !rows.isEmpty()
                        && rows.get(rows.size() - 1).number("degree")
                                > WIDEST_LINEAR * Math.max(1, rows.get(0).number("degree")));
        boolean overNetworks =
                settings.stream().allMatch(setting -> setting.point().networks() > 1);
        CurvesWithTheory curves = new CurvesWithTheory();
        for (int i = 0; i < settings.size(); i++) {
            Map<Integer, List<Row>> classes = new TreeMap<>();
            for (Row row : tables.get(i)) {
                int degree = (int) row.number("degree");
                classes.computeIfAbsent(wide ? DegreeClasses.first(degree) : degree, first -> new ArrayList<>())
                        .add(row);
            }
            Setting setting = settings.get(i);
            long enough = overNetworks ? Math.min(ENOUGH_NODES, setting.units()) : 1;
            List<Point> points = classes.values().stream()
                    .filter(rows -> nodes(rows) >= enough)
                    .map(rows -> overNetworks ? withInterval(rows, setting.units()) : withDeviation(rows))
                    .toList();
            curves.addSimulated(setting, Series.Style.MARKERS, points);
        }
        String table = "theory-visits-by-degree";
        curves.addTheory(settings, table, "degree", "probability", "Theory, published", Series.Style.DASHED);
        curves.addTheory(settings, table, "degree", "probability_corrected", "Theory, corrected", Series.Style.LINE);
        String degree = "Initial positive degree k";
        String visits = "Chance of being bought v(k)";
        return new Figure(
                name,
                "The chance that a user buys a product of positive degree k. Bars are "
                        + (overNetworks
                                ? "95% intervals; rare degrees are left out."
                                : "standard deviations over products.")
                        + (wide ? " High degrees are pooled, and degree 0 is off the axis." : ""),
                wide
                        ? curves.on(Axis.log(degree), Axis.log(visits))
                        : curves.on(Axis.whole(degree), Axis.fromZero(visits)));
    }

    private static Point withInterval(List<Row> rows, long networks) {
        // The mean of the errors bounds the error of the mean, however the degrees are correlated.
        List<Row> known = rows.stream()
                .filter(row -> !Double.isNaN(row.number("probability_se")))
                .toList();
        double error = mean(known, row -> row.number("probability_se"));
        return point(rows, error * Ratio.intervalFactor(Math.min(networks, nodes(rows))));
    }

    private static Point withDeviation(List<Row> rows) {
        double visits = mean(rows, row -> row.number("probability"));
        double squares = rows.stream()
                .mapToDouble(row -> (row.number("nodes") - 1) * Math.pow(deviation(row), 2)
                        + row.number("nodes") * Math.pow(row.number("probability") - visits, 2))
                .sum();
        return point(rows, Math.sqrt(squares / (nodes(rows) - 1.0)));
    }

    /** Takes the spread without the noise of sampling, where the table has it. */
    private static double deviation(Row row) {
        boolean corrected = row.columns().contains("sd_corrected") && !Double.isNaN(row.number("sd_corrected"));
        return row.number(corrected ? "sd_corrected" : "sd");
    }

    private static Point point(List<Row> rows, double reach) {
        return Point.at(mean(rows, row -> row.number("degree")), mean(rows, row -> row.number("probability")), reach);
    }

    private static long nodes(List<Row> rows) {
        return rows.stream().mapToLong(row -> (long) row.number("nodes")).sum();
    }

    private static double mean(List<Row> rows, ToDoubleFunction<Row> value) {
        return rows.stream()
                        .mapToDouble(row -> row.number("nodes") * value.applyAsDouble(row))
                        .sum()
                / nodes(rows);
    }
}
