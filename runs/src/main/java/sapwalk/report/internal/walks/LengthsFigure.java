package sapwalk.report.internal.walks;

import java.util.List;
import java.util.function.Consumer;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Figure;
import sapwalk.results.Row;

/** The distribution of a walk's length. */
public final class LengthsFigure {
    private static final int MARKERS = 50;

    /** The far tail is shown while a bin has this many walks, or in a small sample one in a thousand. */
    private static final double ENOUGH_WALKS = 10;

    private LengthsFigure() {}

    public static Figure of(String name, List<Setting> settings) {
        CurvesWithTheory curves = new CurvesWithTheory();
        List<Counts> read = Setting.read(settings, "lengths", Counts::new);
        for (int i = 0; i < settings.size(); i++) {
            curves.addSimulated(
                    settings.get(i), Series.Style.MARKERS, read.get(i).points());
        }
        curves.addTheory(settings, "theory-lengths", "length", "probability", "Theory", Series.Style.DASHED);
        return new Figure(
                name,
                "The distribution of the length H, which is the purchases less one. Where it is long, a marker is the"
                        + " mean of neighbouring lengths. Bars are 95% counting errors, as for independent walks.",
                curves.on(Axis.whole("Length h"), Axis.log("Pr[H = h]")));
    }

    private static final class Counts implements Consumer<Row> {
        private final Bins counts = new Bins(MARKERS);
        private double walks;

        @Override
        public void accept(Row row) {
            counts.add(row.number("count"));
            walks += row.number("count");
        }

        List<Point> points() {
            counts.padWithZeros();
            List<Bins.Bin> bins = counts.bins();
            int end = bins.size();
            while (end > 0 && bins.get(end - 1).sum() < Math.min(ENOUGH_WALKS, walks / 1000)) {
                end--;
            }
            return bins.stream()
                    .limit(end)
                    .filter(bin -> bin.sum() > 0)
                    .map(this::point)
                    .toList();
        }

        private Point point(Bins.Bin bin) {
            double error = Math.sqrt(bin.sum() * (1 - bin.sum() / walks));
            return Point.at(
                    bin.centre(),
                    Interval.ofError(bin.mean(), error / bin.width()).times(1 / walks));
        }
    }
}
