package sapwalk.report.internal.walks;

import java.util.List;
import java.util.function.Predicate;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.page.Figure;
import sapwalk.results.Row;

/** How the pruned network shrinks along a walk. */
public final class PruningFigure {
    private static final int MARKERS = 32;

    /** A step is shown while this many walks reach it, or in a small sample 1% of all. */
    private static final double ENOUGH_WALKS = 30;

    private PruningFigure() {}

    public static Figure of(String name, List<Setting> settings) {
        CurvesWithTheory curves = new CurvesWithTheory();
        List<SpacedRows> read = Setting.read(settings, "evolution", () -> new SpacedRows(MARKERS, wellSampled()));
        for (int i = 0; i < settings.size(); i++) {
            List<Point> points = read.get(i).rows().stream()
                    .map(row -> Point.at(row.number("step"), row.number("mean_positive_degree"), row.number("sd")))
                    .toList();
            curves.addSimulated(settings.get(i), Series.Style.MARKERS, points);
        }
        curves.addTheory(settings, "theory-evolution", "step", "mean_positive_degree", "Theory", Series.Style.DASHED);
        return new Figure(
                name,
                "The mean positive degree among the products that are left, over the walks that reach step t. Bars are standard"
                        + " deviations over walks; steps that few walks reach are left out.",
                curves.on(Axis.whole("Step t"), Axis.linear("Mean positive degree E[D⁺(t)]")));
    }

    /** Returns a test for the rows of one setting, which learns the number of walks from step 0. */
    private static Predicate<Row> wellSampled() {
        double[] all = {0};
        return row -> {
            all[0] = Math.max(all[0], row.number("walks"));
            return row.number("walks") >= Math.min(ENOUGH_WALKS, all[0] / 100);
        };
    }
}
