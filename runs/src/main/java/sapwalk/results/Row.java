package sapwalk.results;

import java.util.List;
import java.util.stream.Collectors;
import sapwalk.internal.SpreadsheetText;
import sapwalk.results.internal.UnreadableTable;

/** One row of a result table. */
public final class Row {
    private final String table;
    private final List<String> columns;
    private final String[] cells;

    Row(String table, List<String> columns, String[] cells) {
        this.table = table;
        this.columns = columns;
        this.cells = cells;
    }

    public List<String> columns() {
        return columns;
    }

    /** Returns a cell as text, without the mark that keeps a spreadsheet from taking it for a formula. */
    public String text(String column) {
        int index = columns.indexOf(column);
        if (index < 0 || index >= cells.length) {
            throw new UnreadableTable(table + ".csv has no column '" + column + "' among " + columns);
        }
        return SpreadsheetText.restore(cells[index]);
    }

    /** Returns a cell as a number; NaN if it is empty, as is the standard error of a single run. */
    public double number(String column) {
        String cell = text(column);
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
    }

    @Override
    public String toString() {
        return columns.stream().map(column -> column + "=" + text(column)).collect(Collectors.joining(", "));
    }
}
