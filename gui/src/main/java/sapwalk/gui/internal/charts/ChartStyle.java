package sapwalk.gui.internal.charts;

import java.awt.Color;
import java.awt.Font;
import java.util.List;
import org.jfree.chart.ChartPanel;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.Axis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.ui.RectangleInsets;
import sim.util.media.chart.XYChartGenerator;

/** The look that all charts share. */
final class ChartStyle {
    static final Color BLUE = new Color(0x0072b2);

    private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);

    private ChartStyle() {}

    static void apply(XYChartGenerator generator) {
        XYPlot plot = generator.getChart().getXYPlot();
        plot.setDomainZeroBaselineVisible(false);
        plot.setRangeZeroBaselineVisible(false);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setRangeGridlinesVisible(true);
        plot.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        apply(generator.getChart(), List.of(plot.getDomainAxis(), plot.getRangeAxis()));
    }

    static void apply(JFreeChart chart, List<Axis> axes) {
        chart.removeLegend();
        chart.getTitle().setFont(FONT.deriveFont(Font.BOLD, 13));
        chart.setPadding(new RectangleInsets(6, 2, 2, 8));
        chart.getPlot().setOutlineVisible(false);
        for (Axis axis : axes) {
            axis.setLabelFont(FONT);
            axis.setTickLabelFont(FONT.deriveFont(11f));
        }
    }

    static ChartPanel panel(JFreeChart chart) {
        ChartPanel panel = new ChartPanel(chart);
        // Outside these bounds the panel would stretch its text.
        panel.setMinimumDrawWidth(0);
        panel.setMinimumDrawHeight(0);
        panel.setMaximumDrawWidth(Integer.MAX_VALUE);
        panel.setMaximumDrawHeight(Integer.MAX_VALUE);
        return panel;
    }
}
