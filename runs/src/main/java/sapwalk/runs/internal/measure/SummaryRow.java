package sapwalk.runs.internal.measure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import sapwalk.measures.Measure;
import sapwalk.measures.Tables;
import sapwalk.table.internal.Table;

/** The columns that some measures give the summary, for a study that has no use for their other tables. */
public final class SummaryRow implements Tables {
    private final Map<String, Double> cells = new LinkedHashMap<>();

    public SummaryRow(List<Measure> measures) {
        measures.forEach(measure -> measure.write(this));
    }

    public List<String> columns() {
        return List.copyOf(cells.keySet());
    }

    /** Returns NaN for a column that is empty or missing. */
    public double get(String column) {
        return cells.getOrDefault(column, Double.NaN);
    }

    @Override
    public Table open(String name, String columns) {
        return row -> {};
    }

    @Override
    public void summarise(String column, double value) {
        cells.put(column, value);
    }
}
