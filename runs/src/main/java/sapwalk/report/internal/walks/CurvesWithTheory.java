package sapwalk.report.internal.walks;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;

/** Collects simulated curves and the theory that is drawn over them. */
final class CurvesWithTheory {
    /** Enough points for a smooth line. */
    private static final int LINE_POINTS = 200;

    /** Theory this many times below every simulated value would only stretch a log axis. */
    private static final double DEPTH = 100;

    private final List<Series> simulated = new ArrayList<>();
    private final List<Series> theory = new ArrayList<>();

    void addSimulated(Setting setting, Series.Style style, List<Point> points) {
        simulated.add(new Series(points.isEmpty() ? "" : setting.label(), style, simulated.size(), points));
    }

    /** Adds a column of a theory table, over the range that each setting's simulation covers. */
    void addTheory(List<Setting> settings, String table, String x, String y, String label, Series.Style style) {
        Iterator<Series> next = simulated.iterator();
        List<SpacedRows> read = Setting.read(settings, table, () -> {
            List<Point> points = next.next().points();
            double last = points.stream().mapToDouble(Point::x).max().orElse(-1);
            double floor = points.stream().mapToDouble(Point::y).min().orElse(0) / DEPTH;
            return new SpacedRows(LINE_POINTS, row -> row.number(x) <= last && row.number(y) >= floor);
        });
        int before = theory.size();
        for (int i = 0; i < read.size(); i++) {
            List<Point> points = read.get(i).rows().stream()
                    .map(row -> Point.at(row.number(x), row.number(y)))
                    .toList();
            if (points.size() > 1) {
                theory.add(new Series("", style, settings.size() == 1 ? Series.BLACK : i, points));
            }
        }
        if (theory.size() > before) {
            // One entry in the legend stands for all colours.
            theory.add(new Series(label, style, Series.BLACK, List.of()));
        }
    }

    Curves on(Axis x, Axis y) {
        return new Curves(
                x, y, Stream.concat(simulated.stream(), theory.stream()).toList());
    }
}
