package sapwalk.gui.internal.charts;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.geom.Ellipse2D;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import sapwalk.gui.internal.state.Intervention;
import sim.util.media.chart.TimeSeriesAttributes;
import sim.util.media.chart.TimeSeriesChartGenerator;

/** MASON's chart of one curve. */
final class LineChart extends TimeSeriesChartGenerator {
    private static final int FEWEST_STEPS = 10;

    private static final Color MARKER = new Color(0xd55e00);
    private static final BasicStroke DASHED =
            new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);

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

    /** Draws a dashed line between the two ticks at which each intervention was made. */
    void mark(List<Intervention> interventions) {
        XYPlot plot = getChart().getXYPlot();
        plot.clearDomainMarkers();
        interventions.forEach(change -> plot.addDomainMarker(new ValueMarker(change.tick() + 0.5, MARKER, DASHED)));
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
