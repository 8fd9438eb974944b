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
final class Readings {
    /** Of users' own measures, as many as a table has room for. */
    static final int MOST_OWN = 12;

    private final double[] means;
    private final double[] reaches;

    private Readings(int points) {
        means = new double[points];
        Arrays.fill(means, Double.NaN);
        reaches = means.clone();
    }

    /** Returns the measures that are worth showing, in their order. Each table is read once. */
    static Map<Headline, Readings> of(Grid grid) {
        List<Headline> headlines = new ArrayList<>(Headline.BUILT_IN);
        List<String> own = grid.ownColumns();
        for (int i = 0; i < Math.min(own.size(), MOST_OWN); i++) {
            headlines.add(Headline.own(i + 1, own.get(i)));
        }
        Map<Headline, Readings> found = new HashMap<>();
        Map<Long, Double> factors = new HashMap<>();
        headlines.stream()
                .collect(Collectors.groupingBy(Headline::table))
                .forEach((table, inTable) -> grid.forEachRow(table, (row, point) -> {
                    double factor = factors.computeIfAbsent(grid.units(point), Ratio::intervalFactor);
                    for (Headline headline : inTable) {
                        if (row.columns().contains(headline.column())) {
                            Readings readings = found.computeIfAbsent(headline, first -> new Readings(grid.size()));
                            readings.means[point] = row.number(headline.column());
                            readings.reaches[point] = factor * Interval.number(row, headline.column() + "_se");
                        }
                    }
                }));
        // Outside a market the purchases are just the length plus one.
        if (!found.containsKey(Headline.GINI)) {
            found.remove(Headline.PURCHASES);
        }
        // It stands in for the CV in the folder of a version that had none.
        if (found.containsKey(Headline.CV)) {
            found.remove(Headline.NOISY_GINI);
        }
        for (Headline optional : List.of(Headline.REVENUE, Headline.LOST, Headline.SUBSTITUTED, Headline.BALANCED)) {
            found.computeIfPresent(
                    optional, (headline, readings) -> readings.range().getMax() > 0 ? readings : null);
        }
        Map<Headline, Readings> ordered = new LinkedHashMap<>();
        headlines.forEach(headline -> ordered.computeIfAbsent(headline, found::get));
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
