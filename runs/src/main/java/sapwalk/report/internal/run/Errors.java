package sapwalk.report.internal.run;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.page.Numbers;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

/** Reads the estimates of one setting with their 95% intervals. */
final class Errors {
    private static final int LEADERS = 15;

    private final double factor;

    Errors(Setting setting) {
        factor = Ratio.intervalFactor(setting.units());
    }

    /** Returns NaN for a column that the folder of an earlier version lacks. */
    static double number(Row row, String column) {
        return row.columns().contains(column) ? row.number(column) : Double.NaN;
    }

    double reach(Row row, String column) {
        return factor * number(row, column + "_se");
    }

    String text(Row row, String column) {
        return Numbers.plusMinus(number(row, column), reach(row, column));
    }

    /** Returns a bar for each of the rows with most in a column, leaving out those with nothing. */
    List<Bars.Bar> leaders(List<Row> rows, String column, Function<Row, String> name) {
        return rows.stream()
                .filter(row -> Math.abs(number(row, column)) > 0)
                .sorted(Comparator.comparingDouble(row -> -row.number(column)))
                .limit(LEADERS)
                .map(row -> new Bars.Bar(name.apply(row), row.number(column), reach(row, column)))
                .toList();
    }
}
