package sapwalk.gui.internal.charts;

import java.awt.Color;
import java.util.Arrays;
import java.util.Locale;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.data.RangeType;
import org.jfree.data.statistics.HistogramDataset;
import sapwalk.gui.internal.state.WalkLengths;
import sapwalk.table.internal.text.Words;
import sim.util.media.chart.HistogramGenerator;
import sim.util.media.chart.HistogramSeriesAttributes;
import sim.util.media.chart.SeriesAttributes;

/** MASON's histogram, with bins that each hold the same number of whole lengths. */
final class LengthHistogram extends HistogramGenerator {
    private static final int MOST_BINS = 40;
    private static final int FEWEST_LENGTHS = 10;

    private final HistogramSeriesAttributes walks;

    LengthHistogram() {
        walks = (HistogramSeriesAttributes) addSeries(new double[0], MOST_BINS, "walks", null);
        walks.setFillColor(ChartStyle.BLUE);
        walks.setStrokeColor(Color.WHITE);
        walks.setThickness(1);
        XYPlot plot = getChart().getXYPlot();
        plot.getDomainAxis().setLowerMargin(0);
        NumberAxis counts = (NumberAxis) plot.getRangeAxis();
        counts.setRangeType(RangeType.POSITIVE);
        counts.setAutoRangeMinimumSize(1);
        counts.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        ChartStyle.apply(this);
    }

    /** A market's users are counted by their purchases, and a lone walker's walks by their moves. */
    void show(WalkLengths lengths, boolean market) {
        double[] values = market ? lengths.basketSizes() : lengths.values();
        String what = market ? "Baskets" : "Lengths";
        String noun = market ? "user" : "walk";
        walks.setValues(values);
        setXAxisLabel(market ? "purchases" : "length H");
        setYAxisLabel(noun + "s");
        double mean = Arrays.stream(values).average().orElse(0);
        setTitle(
                values.length == 0
                        ? what + " over all runs"
                        : String.format(
                                Locale.ROOT, "%s of %s: mean %.2f", what, Words.count(values.length, noun), mean));
        update();
    }

    @Override
    protected void update() {
        HistogramDataset dataset = new HistogramDataset();
        dataset.setType(getHistogramType());
        for (SeriesAttributes attributes : getSeriesAttributes()) {
            HistogramSeriesAttributes series = (HistogramSeriesAttributes) attributes;
            double lengths = Math.max(
                    FEWEST_LENGTHS, Arrays.stream(series.getValues()).max().orElse(0) + 1);
            double width = Math.ceil(lengths / series.getNumBins());
            int bins = (int) Math.ceil(lengths / width);
            dataset.addSeries(series.getSeriesName(), series.getValues(), bins, -0.5, bins * width - 0.5);
        }
        setSeriesDataset(dataset);
    }
}
