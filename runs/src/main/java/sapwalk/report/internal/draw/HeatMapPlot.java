package sapwalk.report.internal.draw;

import java.awt.Color;
import java.awt.Paint;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.renderer.xy.XYBlockRenderer;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.data.xy.DefaultXYZDataset;
import org.jfree.ui.RectangleEdge;
import sapwalk.report.internal.chart.Axis;
import sapwalk.report.internal.chart.HeatMap;

/** Lays out a {@link HeatMap} with its colour bar. */
final class HeatMapPlot {
    private HeatMapPlot() {}

    static JFreeChart of(HeatMap map) {
        int rows = map.y().names().size();
        double[][] cells = new double[3][map.values().size()];
        for (int cell = 0; cell < map.values().size(); cell++) {
            int column = cell / rows;
            cells[0][cell] = column;
            cells[1][cell] = cell % rows;
            cells[2][cell] = map.value(column, cell % rows);
        }
        DefaultXYZDataset data = new DefaultXYZDataset();
        data.addSeries("", cells);

        FittedAxis values = new FittedAxis(
                Axis.linear(map.valueTitle()), map.scale().stream().mapToDouble(Double::doubleValue));
        DoubleSummaryStatistics range = map.scale().stream()
                .mapToDouble(Double::doubleValue)
                .filter(Double::isFinite)
                .summaryStatistics();
        if (range.getMax() - range.getMin() > values.getRange().getLength() / 2) {
            // The colour bar needs no margin.
            values.setRange(range.getMin(), range.getMax());
        }
        Ramp ramp = new Ramp(values.getLowerBound(), values.getUpperBound());
        XYBlockRenderer renderer = new XYBlockRenderer();
        renderer.setPaintScale(ramp);

        XYPlot plot = Theme.plot(
                new FittedAxis(map.x(), DoubleStream.empty()), new FittedAxis(map.y(), DoubleStream.empty()));
        plot.setDataset(data);
        plot.setRenderer(renderer);
        JFreeChart chart = Theme.chart(plot);
        PaintScaleLegend bar = new PaintScaleLegend(ramp, values);
        bar.setPosition(RectangleEdge.RIGHT);
        bar.setAxisLocation(AxisLocation.TOP_OR_RIGHT);
        bar.setStripWidth(16);
        bar.setMargin(4, 8, 53, 0);
        chart.addSubtitle(bar);
        return chart;
    }

    private record Ramp(double low, double high) implements PaintScale {
        @Override
        public double getLowerBound() {
            return low;
        }

        @Override
        public double getUpperBound() {
            return high;
        }

        @Override
        public Paint getPaint(double value) {
            return Double.isFinite(value) ? Theme.ramp((value - low) / (high - low)) : Color.WHITE;
        }
    }
}
