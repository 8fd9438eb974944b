package sapwalk.network.io.internal.formats;

import java.util.List;
import sapwalk.table.internal.TableRow;

/**
 * How a table is laid out as an adjacency matrix.
 *
 * @param titles the rows above it
 * @param indent the empty columns to its left
 * @param hasHeader whether its first row has the labels of the columns
 * @param rowLabels what leads each row
 * @param size its number of columns, without that of the labels
 */
record MatrixShape(int titles, int indent, boolean hasHeader, RowLabels rowLabels, int size) {
    enum RowLabels {
        NONE,
        /** The rows are counted, and the header has their ids. */
        NUMBERS,
        IDS
    }

    /** Returns the labels in the header, without the corner. */
    List<String> labels(TableRow header) {
        return header.filled().subList(header.width() - size, header.width());
    }
}
