package sapwalk.network.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Remarks;
import sapwalk.network.io.internal.table.Column;
import sapwalk.network.io.internal.table.LinkColumns;
import sapwalk.network.io.internal.table.Row;
import sapwalk.network.io.internal.table.Table;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;

/** Takes the ids of a link's ends from its row. */
final class EndCells {
    private static final Pattern KONECT_BIPARTITE = Pattern.compile("%\\s*bip\\s.*");
    private static final Pattern FLOATING = Pattern.compile("-?\\d+([.,](0|0{4,})|([.,]\\d+)?[eE][+-]\\d+)");
    private static final Pattern ROUNDED = Pattern.compile("\\d[.,]\\d{1,5}E\\+[1-9]\\d");

    private final LinkColumns columns;

    /** KONECT numbers each side of a bipartite network from 1. */
    private final boolean bipartite;

    /** NumPy and pandas write the id 7 as 7.0 or 7.000e+00, sometimes in one column only. */
    private final boolean floating;

    EndCells(Table table, LinkColumns columns, Remarks remarks) {
        this.columns = columns;
        List<Row> sample = table.sample();
        bipartite =
                table.commentsAbove().stream().limit(1).map(Row::text).anyMatch(KONECT_BIPARTITE.asMatchPredicate());
        floating = Stream.of(columns.source(), columns.target())
                .anyMatch(column -> sample.stream().allMatch(row -> isFloating(row, column)));
        if (bipartite) {
            remarks.note("The network is bipartite, so the left ids were marked L and the right ones R.");
        }
        cells(sample).stream()
                .filter(ROUNDED.asMatchPredicate())
                .findFirst()
                .ifPresent(id -> remarks.warn("A spreadsheet seems to have rounded ids such as " + Words.quote(id)
                        + ", and different nodes may have become one. Export the ids as text."));
    }

    String source(Row row) {
        return id(row, columns.source(), "L");
    }

    String target(Row row) {
        return id(row, columns.target(), "R");
    }

    /** Returns both ends of each row, as they are written. */
    List<String> cells(List<Row> rows) {
        List<String> cells = new ArrayList<>(2 * rows.size());
        for (Row row : rows) {
            cells.add(row.cell(columns.source().index()));
            cells.add(row.cell(columns.target().index()));
        }
        return cells;
    }

    private String id(Row row, Column column, String side) {
        String id = row.cell(column.index());
        if (id.isEmpty()) {
            throw new BadInputException(Words.quote(row.text()) + " has no id in " + column
                    + ". Fill it in or remove the row, and use the same separator in every row.");
        }
        if (floating && isWhole(id)) {
            id = Long.toString((long) Numbers.parse(id));
        }
        return bipartite ? side + id : id;
    }

    /** An id in quotes is as it is meant. */
    private static boolean isFloating(Row row, Column column) {
        String id = row.cell(column.index());
        return FLOATING.matcher(id).matches() && isWhole(id) && !row.text().contains('"' + id + '"');
    }

    private static boolean isWhole(String id) {
        double value = Numbers.parse(id);
        return value == Math.rint(value) && Math.abs(value) < 0x1p53;
    }
}
