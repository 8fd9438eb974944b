package sapwalk.report.internal.draw;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.jfree.ui.RectangleEdge;
import org.jfree.ui.RectangleInsets;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Curves;
import sapwalk.report.internal.chart.Point;
import sapwalk.report.internal.chart.Series;

/** Lays out {@link Curves}. */
final class CurvesPlot {
    private CurvesPlot() {}

    static JFreeChart of(Curves curves) {
        List<Point> all = curves.series().stream()
                .flatMap(series -> series.points().stream())
                .filter(point -> shows(curves.x(), point.x()) && shows(curves.y(), point.y()))
                .toList();
        FittedAxis x = new FittedAxis(curves.x(), all.stream().mapToDouble(Point::x));
        // An interval may run off the bottom of an axis that has a natural floor.
        boolean floored = curves.y().scale() == Axis.Scale.LOG || curves.y().scale() == Axis.Scale.FROM_ZERO;
        FittedAxis y = new FittedAxis(
                curves.y(),
                all.stream().flatMapToDouble(p -> DoubleStream.of(p.y(), p.high(), floored ? p.y() : p.low())));
        XYPlot plot = Theme.plot(x, y);
        List<String> labels =
                Theme.fitApart(curves.series().stream().map(Series::label).toList(), Series.LONGEST_LABEL);
        LegendItemCollection legend = new LegendItemCollection();
        for (int i = 0; i < curves.series().size(); i++) {
            Series series = curves.series().get(i);
            YIntervalSeriesCollection data = data(series, x, y);
            boolean marked = series.style() == Series.Style.MARKERS || series.style() == Series.Style.JOINED;
            plot.setDataset(i, data);
            boolean alone = data.getSeriesCount() == 1 && data.getItemCount(0) == 1;
            plot.setRenderer(i, renderer(series, marked || alone, data));
            if (!series.label().isEmpty()) {
                legend.add(legendItem(series, labels.get(i), marked));
            }
        }
        if (!curves.labels().isEmpty()) {
            plot.addAnnotation(new PointLabels(curves.labels(), all));
        }
        plot.setFixedLegendItems(legend);
        JFreeChart chart = Theme.chart(plot);
        if (curves.series().size() > 1 && legend.getItemCount() > 0) {
            LegendTitle title = new LegendTitle(plot);
            title.setPosition(RectangleEdge.TOP);
            title.setMargin(0, 8, 4, 0);
            title.setItemFont(Theme.LABEL);
            title.setItemPaint(Theme.INK);
            title.setItemLabelPadding(new RectangleInsets(1, 2, 1, 12));
            chart.addLegend(title);
        }
        return chart;
    }

    private static boolean shows(Axis axis, double value) {
        return Double.isFinite(value) && (value > 0 || axis.scale() != Axis.Scale.LOG);
    }

    /** A value that is missing cuts the curve into pieces. */
    private static YIntervalSeriesCollection data(Series series, FittedAxis x, FittedAxis y) {
        YIntervalSeriesCollection pieces = new YIntervalSeriesCollection();
        YIntervalSeries placed = new YIntervalSeries(0, true, true);
        for (Point point : series.points()) {
            if (Double.isNaN(point.y()) && !placed.isEmpty()) {
                pieces.addSeries(placed);
                placed = new YIntervalSeries(pieces.getSeriesCount(), true, true);
            }
            double across = x.place(point.x());
            double up = y.place(point.y());
            if (Double.isFinite(across) && Double.isFinite(up)) {
                boolean interval = Double.isFinite(point.low()) && Double.isFinite(point.high());
                double low = y.place(point.low());
                double floor = y.getLowerBound() - y.getRange().getLength() / 50;
                placed.add(
                        across, up, interval ? (low > floor ? low : floor) : up, interval ? y.place(point.high()) : up);
            }
        }
        pieces.addSeries(placed);
        return pieces;
    }

    private static XYLineAndShapeRenderer renderer(Series series, boolean marked, YIntervalSeriesCollection pieces) {
        Color colour = Theme.colour(series.colour());
        XYLineAndShapeRenderer renderer;
        if (marked) {
            XYErrorRenderer bars = new XYErrorRenderer();
            bars.setDrawXError(false);
            bars.setDrawYError(series.points().stream().anyMatch(point -> point.high() > point.low()));
            bars.setErrorStroke(Theme.THIN);
            bars.setBaseLinesVisible(series.style() == Series.Style.JOINED);
            renderer = bars;
        } else {
            DeviationRenderer band = new DeviationRenderer(true, false);
            band.setAlpha(0.2f);
            renderer = band;
        }
        renderer.setDrawOutlines(false);
        for (int piece = 0; piece < pieces.getSeriesCount(); piece++) {
            renderer.setSeriesPaint(piece, colour);
            renderer.setSeriesFillPaint(piece, colour);
            renderer.setSeriesStroke(piece, Theme.stroke(series.style()));
            renderer.setSeriesShape(piece, Theme.marker(series.colour()));
            // A line through one point would show nothing.
            renderer.setSeriesShapesVisible(piece, marked || pieces.getItemCount(piece) == 1);
        }
        return renderer;
    }

    private static LegendItem legendItem(Series series, String label, boolean marked) {
        Color colour = Theme.colour(series.colour());
        LegendItem item = new LegendItem(label, colour);
        item.setShape(Theme.marker(series.colour()));
        item.setShapeVisible(marked);
        item.setLineVisible(series.style() != Series.Style.MARKERS);
        item.setLine(new Line2D.Double(-10, 0, 10, 0));
        item.setLinePaint(colour);
        item.setLineStroke(Theme.stroke(series.style()));
        return item;
    }
}
