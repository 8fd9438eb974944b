package sapwalk.fit.internal.output;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.fit.internal.check.Check;
import sapwalk.fit.internal.check.Counts;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.page.Figure;

/** Real against simulated baskets. */
record FitFigures(Check check) {
    private static final double SIZES_SHOWN = 0.98;
    private static final int PAIRS_SHOWN = 300;

    /** Leaves out a figure that would have no points. */
    List<Figure> all() {
        return List.of(sizes(), sales(), pairs()).stream()
                .filter(figure -> check.real().baskets() > 0
                        && ((Curves) figure.chart())
                                .series().stream()
                                        .noneMatch(series -> series.points().isEmpty()))
                .toList();
    }

    private Figure sizes() {
        Counts real = check.real();
        Counts simulated = check.simulated();
        int largest = 1;
        for (int shown = real.ofSize(1); shown < SIZES_SHOWN * real.baskets(); shown += real.ofSize(largest)) {
            largest++;
        }
        List<Point> held = IntStream.rangeClosed(1, largest)
                .mapToObj(size -> {
                    double share = (double) real.ofSize(size) / real.baskets();
                    return Point.at(size, Interval.ofError(share, Math.sqrt(share * (1 - share) / real.baskets())));
                })
                .toList();
        List<Point> model = IntStream.rangeClosed(1, largest)
                .mapToObj(size -> Point.at(size, (double) simulated.ofSize(size) / simulated.baskets()))
                .toList();
        return new Figure(
                "sizes",
                "The sizes of baskets, leaving out the largest 2%. Bars are 95% intervals.",
                new Curves(
                        Axis.whole("Products in the basket"),
                        Axis.fromZero("Share of baskets"),
                        List.of(
                                new Series("Test baskets", Series.Style.MARKERS, 0, held),
                                new Series("Simulated", Series.Style.LINE, 1, model))));
    }

    private Figure sales() {
        Counts real = check.real();
        Counts simulated = check.simulated();
        return against(
                "sales",
                "Sales of each best seller in 1,000 baskets.",
                "sales",
                IntStream.range(0, real.sales().length)
                        .mapToObj(j -> Point.at(
                                1000 * simulated.sales()[j] / simulated.baskets(),
                                1000 * real.sales()[j] / real.baskets()))
                        .toList());
    }

    private Figure pairs() {
        double[] training = check.training().pairs();
        double[] real = lifts(check.real());
        double[] simulated = lifts(check.simulated());
        return against(
                "pairs",
                "The commonest pairs of the training baskets. Lift is a pair's count over what its products' sales"
                        + " alone would give.",
                "lift",
                IntStream.range(0, training.length)
                        .boxed()
                        .sorted(Comparator.comparingDouble(pair -> -training[pair]))
                        .limit(PAIRS_SHOWN)
                        .map(pair -> Point.at(simulated[pair], real[pair]))
                        .toList());
    }

    private static double[] lifts(Counts counts) {
        double[] byPopularity = counts.pairsByPopularity();
        return IntStream.range(0, byPopularity.length)
                .mapToDouble(pair -> counts.pairs()[pair] / byPopularity[pair])
                .toArray();
    }

    private static Figure against(String name, String caption, String what, List<Point> all) {
        List<Point> points =
                all.stream().filter(point -> point.x() > 0 && point.y() > 0).toList();
        var range = points.stream().mapToDouble(Point::x).summaryStatistics();
        List<Point> equal = List.of(Point.at(range.getMin(), range.getMin()), Point.at(range.getMax(), range.getMax()));
        int hidden = all.size() - points.size();
        return new Figure(
                name,
                caption + " On the line the two agree."
                        + (hidden == 0 ? "" : " Points with a value of 0 are not shown: " + hidden + " of them."),
                new Curves(
                        Axis.log("Simulated " + what),
                        Axis.log("Real " + what + " in the test baskets"),
                        List.of(
                                new Series("", Series.Style.MARKERS, 0, points),
                                new Series("", Series.Style.DASHED, Series.BLACK, equal))));
    }
}
