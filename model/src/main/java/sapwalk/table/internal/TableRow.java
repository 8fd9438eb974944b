package sapwalk.table.internal;

import java.util.List;
import sapwalk.table.internal.text.Words;

/** One row of a table, with the line that it starts on and its text. */
public record TableRow(long line, String text, List<String> cells) {
    /** Returns the cells of some rows in one column, with "" for each that is missing. */
    public static List<String> column(List<TableRow> rows, int column) {
        return rows.stream()
                .map(row -> row.isMissing(column) ? "" : row.cell(column))
                .toList();
    }

    /** Returns a cell, counting from 0. Past the end of the row, cells are empty. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Tells whether a cell is empty or a mark such as NA. In quotes, such a mark is text like any other. */
    public boolean isMissing(int column) {
        return Cells.isMissing(cell(column)) && (cell(column).isEmpty() || !isQuoted(column));
    }

    boolean isQuoted(int column) {
        return text.contains('"' + cell(column) + '"');
    }

    /** Returns the number of cells, without the empty ones that spreadsheets add at the end. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filled() {
        return cells.subList(0, width());
    }

    /** Returns the row without its first cells. */
    public TableRow from(int column) {
        return new TableRow(line, text, cells.subList(Math.min(column, cells.size()), cells.size()));
    }

    /** Returns "line 3 ('a,b,1')". */
    public String describe() {
        return "line " + line + " (" + Words.quote(text.strip()) + ")";
    }
}
