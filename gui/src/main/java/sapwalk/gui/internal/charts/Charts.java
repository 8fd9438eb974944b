package sapwalk.gui.internal.charts;

import java.awt.Color;
import java.awt.Font;
import java.awt.GridLayout;
import java.awt.geom.Ellipse2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.Timer;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.XYSeries;
import org.jfree.ui.RectangleInsets;
import sapwalk.gui.internal.story.Watch;
import sapwalk.network.SignedNetwork;
import sim.util.media.chart.TimeSeriesAttributes;
import sim.util.media.chart.TimeSeriesChartGenerator;
import sim.util.media.chart.XYChartGenerator;

/**
 * MASON's charts of the watched story, side by side in one window. Each also has MASON's usual window, with its
 * controls and PDF output. They are redrawn by a timer, so that they do not slow a fast run.
 */
public final class Charts {
    private static final int MILLIS_BETWEEN_UPDATES = 300;
    private static final int FEWEST_STEPS = 10;
    private static final int FEW_NODES = 200;
    private static final Color BLUE = new Color(0x0072b2);
    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private final Watch watch;
    private final XYSeries nodes = new XYSeries("N(t)");
    private final XYSeries degree = new XYSeries("E[D+(t)]");
    private final XYSeries sales = new XYSeries("units sold");
    private final XYChartGenerator nodesChart = lineChart(nodes, "step t", "nodes N(t)");
    private final XYChartGenerator degreeChart = lineChart(degree, "step t", "mean degree E[D+(t)]");
    private final XYChartGenerator salesChart = lineChart(sales, "tick", "units sold per tick");
    private final LengthHistogram lengthsChart = new LengthHistogram(BLUE);
    private final JFrame overview = new JFrame("Charts");
    private final List<JFrame> frames = new ArrayList<>(List.of(overview));
    private final Timer timer = new Timer(MILLIS_BETWEEN_UPDATES, event -> updateIfBehind());
    private Curves curves;
    private long eventsShown;

    public Charts(Watch watch) {
        this.watch = watch;
        curves = new Curves(watch.model().network());
        style(lengthsChart, "length H", "walks");
        salesChart.setTitle("Sales over time");
        for (XYChartGenerator chart : List.of(nodesChart, lengthsChart)) {
            chart.getChart().getXYPlot().getRangeAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        }
        overview.setLayout(new GridLayout(1, 0));
        Stream.of(nodesChart, degreeChart, lengthsChart).forEach(chart -> overview.add(panel(chart)));
        ChartPanel salesPanel = panel(salesChart);
        addWindow("Chart: size", nodesChart);
        addWindow("Chart: mean positive degree", degreeChart);
        addWindow("Chart: lengths", lengthsChart);
        addWindow("Chart: sales", salesChart);
        watch.onChange(() -> {
            // A lone user buys one unit at every tick.
            overview.remove(salesPanel);
            if (watch.isMarket()) {
                overview.add(salesPanel);
            }
            overview.revalidate();
            update();
        });
        timer.start();
    }

    public JFrame overview() {
        return overview;
    }

    /** Returns the overview and the window of each chart. */
    public List<JFrame> frames() {
        return List.copyOf(frames);
    }

    public void close() {
        timer.stop();
    }

    /** MASON's {@code createFrame} would lay out each hidden window now, and delay the visible ones. */
    private void addWindow(String title, XYChartGenerator chart) {
        JFrame window = new JFrame(title);
        window.add(chart);
        window.setSize(1000, 520);
        ((JSplitPane) chart.getComponent(0)).setDividerLocation(280);
        frames.add(window);
    }

    private void updateIfBehind() {
        synchronized (watch.story().lock()) {
            if (watch.story().events() != eventsShown) {
                update();
            }
        }
    }

    private void update() {
        if (!curves.isFor(watch.model().network())) {
            curves = new Curves(watch.model().network());
        }
        Stream.of(nodes, degree, sales).forEach(XYSeries::clear);
        synchronized (watch.story().lock()) {
            eventsShown = watch.story().events();
            watch.trip().ifPresent(trip -> curves.addEvolution(trip, nodes, degree));
            Curves.addSales(watch.story().salesByTick(), sales);
            lengthsChart.setLengths(watch.story().lengths().values());
        }
        String whose = watch.isMarket() ? " (user " + watch.user() + ")" : "";
        nodesChart.setTitle("Pruned network's size" + whose);
        degreeChart.setTitle("Its mean positive degree" + whose);
        SignedNetwork network = watch.model().network();
        // A walk takes so little from a large network that an axis from 0 would show a flat line.
        double cut = network.nodes() > FEW_NODES ? 0.8 : 0;
        refit(nodesChart, nodes, cut * network.nodes(), network.nodes());
        refit(
                degreeChart,
                degree,
                cut * network.positive().meanDegree(),
                network.positive().meanDegree());
        refit(salesChart, sales, 0, 1);
    }

    /** Keeps the axes steady while the curve fits them, so that it is seen to fall. */
    private static void refit(XYChartGenerator chart, XYSeries series, double usualBottom, double leastTop) {
        double right = series.isEmpty() ? FEWEST_STEPS : Math.max(FEWEST_STEPS, series.getMaxX());
        double top = Math.max(leastTop > 0 ? leastTop : 1, series.isEmpty() ? 0 : series.getMaxY());
        chart.setXAxisRange(-0.02 * right, 1.04 * right);
        double bottom = series.isEmpty() || series.getMinY() >= usualBottom
                ? usualBottom
                : Math.max(0, series.getMinY() - 0.1 * top);
        chart.setYAxisRange(bottom, top + 0.08 * (top - bottom));
        XYLineAndShapeRenderer line =
                (XYLineAndShapeRenderer) chart.getChart().getXYPlot().getRenderer();
        line.setBaseShapesVisible(series.getItemCount() <= 3 * FEWEST_STEPS);
        series.fireSeriesChanged();
    }

    private static XYChartGenerator lineChart(XYSeries series, String xLabel, String yLabel) {
        TimeSeriesChartGenerator chart = new TimeSeriesChartGenerator();
        TimeSeriesAttributes line = (TimeSeriesAttributes) chart.addSeries(series, null);
        line.setStrokeColor(BLUE);
        line.rebuildGraphicsDefinitions();
        chart.getChart().getXYPlot().getRenderer().setSeriesShape(0, new Ellipse2D.Double(-3, -3, 6, 6));
        style(chart, xLabel, yLabel);
        return chart;
    }

    private static void style(XYChartGenerator generator, String xLabel, String yLabel) {
        generator.setXAxisLabel(xLabel);
        generator.setYAxisLabel(yLabel);
        JFreeChart chart = generator.getChart();
        chart.removeLegend();
        chart.getTitle().setFont(FONT.deriveFont(Font.BOLD, 13));
        chart.setPadding(new RectangleInsets(6, 2, 2, 8));
        XYPlot plot = chart.getXYPlot();
        plot.setOutlineVisible(false);
        plot.setDomainZeroBaselineVisible(false);
        plot.setRangeZeroBaselineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(true);
        plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        for (ValueAxis axis : List.of(plot.getDomainAxis(), plot.getRangeAxis())) {
            axis.setLabelFont(FONT);
            axis.setTickLabelFont(FONT.deriveFont(11f));
        }
    }

    private static ChartPanel panel(XYChartGenerator chart) {
        ChartPanel panel = new ChartPanel(chart.getChart());
        // Outside these bounds the panel would stretch its text.
        panel.setMinimumDrawWidth(0);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        return panel;
    }
}
