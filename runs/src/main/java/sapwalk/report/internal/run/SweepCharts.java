package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.chart.Chart;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.HeatMap;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;

/** One measure over the first one or two keys of a sweep. */
final class SweepCharts {
    private static final int MOST_BARS = 20;
    private static final int MOST_MARKERS = 30;
    private static final int MOST_ON_A_LINE = 400;
    private static final int MOST_CELLS_A_SIDE = 60;
    private static final int MOST_CURVES = 6;

    private final SweepGrid grid;
    private final String title;
    private final MeasureValues values;

    SweepCharts(SweepGrid grid, String title, MeasureValues values) {
        this.grid = grid;
        this.title = title;
        this.values = values;
    }

    /** Returns the chart of a sweep of one key. */
    Chart curve(@Nullable MeasureValues theory) {
        SweptKey x = grid.dimensions().get(0).thinnedTo(MOST_ON_A_LINE);
        if (!x.isNumeric() && x.values().size() <= MOST_BARS) {
            List<Bars.Bar> bars = new ArrayList<>();
            for (String name : x.values()) {
                int point = grid.indexOf(List.of(name));
                bars.add(new Bars.Bar(x.describe(name), values.at(point)));
            }
            return new Bars(title, bars);
        }
        List<Series> series = new ArrayList<>();
        series.add(new Series(theory == null ? "" : "Simulation", style(x), 0, points(x, List::of, values)));
        if (theory != null) {
            series.add(new Series("Theory", Series.Style.DASHED, Series.BLACK, points(x, List::of, theory)));
        }
        return new Curves(x.axis(), Axis.linear(title), series);
    }

    /** Returns curves over one of two keys, for some values of the other. */
    Chart curves() {
        List<SweptKey> both = grid.dimensions();
        int across = both.get(0).isNumeric() == both.get(1).isNumeric()
                ? (both.get(1).values().size() > both.get(0).values().size() ? 1 : 0)
                : (both.get(0).isNumeric() ? 0 : 1);
        SweptKey x = both.get(across).thinnedTo(MOST_ON_A_LINE);
        SweptKey other = both.get(1 - across);
        List<Series> series = new ArrayList<>();
        for (String fixed : SweepGrid.spread(other.values(), MOST_CURVES)) {
            List<Point> points =
                    points(x, value -> across == 0 ? List.of(value, fixed) : List.of(fixed, value), values);
            series.add(new Series(other.describe(fixed), style(x), series.size(), points));
        }
        return new Curves(x.axis(), Axis.linear(title), series);
    }

    /** Returns the map over the first two keys, at these values of the others. */
    Chart map(List<String> others) {
        SweptKey x = grid.dimensions().get(0).thinnedTo(MOST_CELLS_A_SIDE);
        SweptKey y = grid.dimensions().get(1).thinnedTo(MOST_CELLS_A_SIDE);
        List<Double> cells = new ArrayList<>();
        for (String column : x.values()) {
            for (String row : y.values()) {
                List<String> at =
                        Stream.concat(Stream.of(column, row), others.stream()).toList();
                cells.add(values.at(grid.indexOf(at)).value());
            }
        }
        DoubleSummaryStatistics range = values.range();
        return new HeatMap(x.namesAxis(), y.namesAxis(), title, cells, List.of(range.getMin(), range.getMax()));
    }

    /** Returns what a map's caption must add, if anything. */
    String mapNote() {
        return grid.dimensions().stream().limit(2).anyMatch(key -> key.values().size() > MOST_CELLS_A_SIDE)
                ? " At most " + MOST_CELLS_A_SIDE + " evenly spread values of a key are shown."
                : "";
    }

    private List<Point> points(SweptKey x, Function<String, List<String>> setting, MeasureValues measured) {
        List<Point> points = new ArrayList<>();
        for (String name : x.values()) {
            int point = grid.indexOf(setting.apply(name));
            points.add(Point.at(x.position(points.size()), measured.at(point)));
        }
        return points;
    }

    private static Series.Style style(SweptKey x) {
        if (!x.isNumeric()) {
            return Series.Style.MARKERS;
        }
        return x.values().size() > MOST_MARKERS ? Series.Style.LINE : Series.Style.JOINED;
    }
}
