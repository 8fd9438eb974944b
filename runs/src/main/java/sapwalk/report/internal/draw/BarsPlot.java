package sapwalk.report.internal.draw;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.Bars;

/** Lays out {@link Bars}. */
final class BarsPlot {
    private static final double HALF_THICKNESS = 0.35;
    private static final int SKY_BLUE = 5;

    private BarsPlot() {}

    static JFreeChart of(Bars chart) {
        List<Bars.Bar> bars = chart.bars();
        FittedAxis names =
                new FittedAxis(Axis.names("", bars.stream().map(Bars.Bar::name).toList()), DoubleStream.empty());
        names.setInverted(true);
        FittedAxis values = new FittedAxis(
                Axis.fromZero(chart.valueTitle()),
                bars.stream()
                        .flatMapToDouble(bar -> DoubleStream.of(
                                bar.length().value(),
                                bar.length().low(),
                                bar.length().high())));
        XYPlot plot = Theme.plot(names, values);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);

        XYBarRenderer fill = new XYBarRenderer();
        fill.setBarPainter(new StandardXYBarPainter());
        fill.setShadowVisible(false);
        fill.setSeriesPaint(0, Theme.colour(SKY_BLUE));
        plot.setDataset(0, data(bars, bar -> Double.isFinite(bar.length().value())));
        plot.setRenderer(0, fill);

        XYErrorRenderer errors = new XYErrorRenderer();
        errors.setDrawXError(false);
        errors.setBaseShapesVisible(false);
        errors.setErrorPaint(Theme.INK);
        errors.setErrorStroke(Theme.THIN);
        plot.setDataset(
                1,
                data(
                        bars,
                        bar -> Double.isFinite(bar.length().value())
                                && bar.length().high() > bar.length().low()));
        plot.setRenderer(1, errors);
        return Theme.chart(plot);
    }

    private static XYIntervalSeriesCollection data(List<Bars.Bar> bars, Predicate<Bars.Bar> shown) {
        XYIntervalSeries series = new XYIntervalSeries("");
        for (int i = 0; i < bars.size(); i++) {
            Bars.Bar bar = bars.get(i);
            if (shown.test(bar)) {
                series.add(
                        i,
                        i - HALF_THICKNESS,
                        i + HALF_THICKNESS,
                        bar.length().value(),
                        bar.length().low(),
                        bar.length().high());
            }
        }
        XYIntervalSeriesCollection data = new XYIntervalSeriesCollection();
        data.addSeries(series);
        return data;
    }
}
