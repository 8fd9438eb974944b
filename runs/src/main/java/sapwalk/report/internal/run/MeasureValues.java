package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import sapwalk.report.internal.number.Interval;
import sapwalk.runs.internal.sums.Ratio;

/** One measure at every point of a grid, and how far its 95% interval reaches. Either is NaN where there is none. */
final class MeasureValues {
    /** Of users' own measures, as many as a table has room for. */
    static final int MOST_OWN = 12;

    private final double[] means;
    private final double[] reaches;

    private MeasureValues(int points) {
        means = new double[points];
        Arrays.fill(means, Double.NaN);
        reaches = means.clone();
    }

    /** Returns the measures that are worth showing, in their order. Each table is read once. */
    static Map<SummaryMeasure, MeasureValues> of(SweepGrid grid) {
        List<SummaryMeasure> measures = new ArrayList<>(SummaryMeasure.BUILT_IN);
        List<String> own = grid.ownColumns();
        for (int i = 0; i < Math.min(own.size(), MOST_OWN); i++) {
            measures.add(SummaryMeasure.own(i + 1, own.get(i)));
        }
        Map<SummaryMeasure, MeasureValues> found = new HashMap<>();
        Map<Long, Double> factors = new HashMap<>();
        measures.stream()
                .collect(Collectors.groupingBy(SummaryMeasure::table))
                .forEach((table, inTable) -> grid.forEachRow(table, (row, point) -> {
                    double factor = factors.computeIfAbsent(grid.units(point), Ratio::intervalFactor);
                    for (SummaryMeasure measure : inTable) {
                        if (row.columns().contains(measure.column())) {
                            MeasureValues readings =
                                    found.computeIfAbsent(measure, first -> new MeasureValues(grid.size()));
                            readings.means[point] = row.number(measure.column());
                            readings.reaches[point] = factor * Interval.number(row, measure.column() + "_se");
                        }
                    }
                }));
        // Outside a market the purchases are just the length plus one, which a sweep need not draw twice.
        if (grid.size() > 1 && !found.containsKey(SummaryMeasure.GINI)) {
            found.remove(SummaryMeasure.PURCHASES);
        }
        // It stands in for the CV in the folder of a version that had none.
        if (found.containsKey(SummaryMeasure.CV)) {
            found.remove(SummaryMeasure.NOISY_GINI);
        }
        for (SummaryMeasure optional : List.of(
                SummaryMeasure.REVENUE, SummaryMeasure.LOST, SummaryMeasure.SUBSTITUTED, SummaryMeasure.BALANCED)) {
            found.computeIfPresent(
                    optional, (measure, readings) -> readings.range().getMax() > 0 ? readings : null);
        }
        Map<SummaryMeasure, MeasureValues> ordered = new LinkedHashMap<>();
        measures.forEach(measure -> ordered.computeIfAbsent(measure, found::get));
        return ordered;
    }

    Interval at(int point) {
        return Interval.around(means[point], reaches[point]);
    }

    DoubleSummaryStatistics range() {
        return Arrays.stream(means).filter(Double::isFinite).summaryStatistics();
    }

    boolean hasIntervals() {
        return Arrays.stream(reaches).anyMatch(reach -> reach > 0);
    }
}
