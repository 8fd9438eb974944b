package sapwalk.network.io.internal.formats;

import java.util.List;
import sapwalk.network.io.internal.table.Row;

/**
 * How a table is laid out as an adjacency matrix.
 *
 * @param titles the rows above it
 * @param hasHeader whether its first row has the labels of the columns
 * @param hasRowLabels whether each row starts with its label
 * @param size its number of columns, without that of the labels
 */
record MatrixShape(int titles, boolean hasHeader, boolean hasRowLabels, int size) {
    /** Returns the labels in the header, without the corner. */
    List<String> labels(Row header) {
        return header.filled().subList(header.width() - size, header.width());
    }
}
