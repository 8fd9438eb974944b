package sapwalk.gui.internal.charts;

import java.awt.geom.Ellipse2D;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import sim.util.media.chart.TimeSeriesAttributes;
import sim.util.media.chart.TimeSeriesChartGenerator;

/** MASON's chart of one curve. */
final class LineChart extends TimeSeriesChartGenerator {
    private static final int FEWEST_STEPS = 10;

    private final XYSeries curve;

    LineChart(String xLabel, String yLabel, boolean counts) {
        curve = new XYSeries(yLabel);
        TimeSeriesAttributes line = (TimeSeriesAttributes) addSeries(curve, null);
        line.setStrokeColor(ChartStyle.BLUE);
        line.rebuildGraphicsDefinitions();
        getChart().getXYPlot().getRenderer().setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
        setXAxisLabel(xLabel);
        setYAxisLabel(yLabel);
        ChartStyle.apply(this);
        if (counts) {
            getChart().getXYPlot().getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
    }

    /** Returns the curve, emptied, to be filled before {@link #redraw}. */
    XYSeries newCurve() {
        curve.clear();
        return curve;
    }

    /** Keeps the axes steady while the curve fits them, so that it is seen to move. */
    void redraw(String title, double usualBottom, double leastTop) {
        setTitle(title);
        double right = curve.isEmpty() ? FEWEST_STEPS : Math.max(FEWEST_STEPS, curve.getMaxX());
        double top = Math.max(leastTop > 0 ? leastTop : 1, curve.isEmpty() ? 0 : curve.getMaxY());
        setXAxisRange(-0.02 * right, 1.04 * right);
        double bottom = curve.isEmpty() || curve.getMinY() >= usualBottom
                ? usualBottom
                : Math.max(0, curve.getMinY() - 0.1 * top);
        // A curve that stays at the bottom must not hide in the axis.
        setYAxisRange(bottom - 0.02 * (top - bottom), top + 0.08 * (top - bottom));
        XYLineAndShapeRenderer line =
                (XYLineAndShapeRenderer) getChart().getXYPlot().getRenderer();
        line.setBaseShapesVisible(curve.getItemCount() <= 3 * FEWEST_STEPS);
        curve.fireSeriesChanged();
    }
}
