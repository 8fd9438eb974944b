package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import sapwalk.report.internal.chart.Bars;
import sapwalk.report.internal.number.Interval;
import sapwalk.report.internal.walks.Setting;
import sapwalk.results.Row;

/** Keeps, of the rows that it is fed, the few with most in a column. Rows with nothing there are left out. */
final class TopRows implements Consumer<Row> {
    private static final int MOST = 15;

    private final String column;
    private final List<Row> rows = new ArrayList<>();
    private double toLead = Double.NEGATIVE_INFINITY;

    TopRows(String column) {
        this.column = column;
    }

    /** Returns a bar for each of the leaders among some rows of a setting. */
    static List<Bars.Bar> bars(Setting setting, List<Row> rows, String column, Function<Row, String> name) {
        TopRows leaders = new TopRows(column);
        rows.forEach(leaders);
        return leaders.rows.stream()
                .map(row -> new Bars.Bar(name.apply(row), setting.interval(row, column)))
                .toList();
    }

    @Override
    public void accept(Row row) {
        double value = Interval.number(row, column);
        if (value != 0 && value > toLead) {
            rows.add(row);
            rows.sort(Comparator.comparingDouble(leader -> -leader.number(column)));
            if (rows.size() > MOST) {
                toLead = rows.remove(MOST).number(column);
            }
        }
    }

    List<Row> rows() {
        return rows;
    }
}
