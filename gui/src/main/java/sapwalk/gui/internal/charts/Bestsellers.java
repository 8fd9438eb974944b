package sapwalk.gui.internal.charts;

import java.awt.Color;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.PlotOrientation;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.data.RangeType;
import org.jfree.data.category.DefaultCategoryDataset;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.model.SapModel;

/** A bar for each of the products with the most sales in a run. */
final class Bestsellers {
    private static final int MOST = 8;
    private static final int LONGEST_NAME = 22;

    /** A chart tells its bars apart by this key, and labels them with its text. Names alone may repeat. */
    private record Product(int node, String name) implements Comparable<Product> {
        @Override
        public int compareTo(Product other) {
            return Integer.compare(node, other.node);
        }

        @Override
        public String toString() {
            return name;
        }
    }

    private final JFreeChart chart;

    Bestsellers() {
        BarRenderer bars = new BarRenderer();
        bars.setBarPainter(new StandardBarPainter());
        bars.setShadowVisible(false);
        bars.setSeriesPaint(0, ChartStyle.BLUE);
        bars.setMaximumBarWidth(1.0 / MOST);
        CategoryAxis names = new CategoryAxis();
        names.setMaximumCategoryLabelWidthRatio(0.6f);
        NumberAxis sales = new NumberAxis("purchases");
        sales.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        sales.setRangeType(RangeType.POSITIVE);
        sales.setAutoRangeMinimumSize(1);
        CategoryPlot plot = new CategoryPlot(null, names, sales, bars);
        plot.setOrientation(PlotOrientation.HORIZONTAL);
        plot.setRangeAxisLocation(AxisLocation.BOTTOM_OR_LEFT);
        chart = new JFreeChart("Bestsellers", plot);
        chart.setBackgroundPaint(Color.WHITE);
        ChartStyle.apply(chart, List.of(names, sales));
    }

    JFreeChart chart() {
        return chart;
    }

    void show(SapModel model) {
        DefaultCategoryDataset bars = new DefaultCategoryDataset();
        IntStream.range(0, model.productsSold())
                .mapToObj(model::productSold)
                .sorted(Comparator.comparingInt((Integer node) -> -model.sales(node))
                        .thenComparingInt(node -> node))
                .limit(MOST)
                .forEach(node -> bars.addValue(
                        model.sales(node),
                        "sales",
                        new Product(node, Phrases.shorten(model.network().label(node), LONGEST_NAME))));
        chart.getCategoryPlot().setDataset(bars);
    }
}
