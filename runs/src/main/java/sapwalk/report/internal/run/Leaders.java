package sapwalk.report.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import sapwalk.results.Row;

/** Keeps, of the rows that it is fed, the few with most in a column. */
final class Leaders implements Consumer<Row> {
    private static final int MOST = 15;

    private final String column;
    private final List<Row> rows = new ArrayList<>();
    private double toLead;

    Leaders(String column) {
        this.column = column;
    }

    @Override
    public void accept(Row row) {
        if (row.number(column) > toLead) {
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
