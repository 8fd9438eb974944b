package sapwalk.network.io.internal.formats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.text.Remarks;
import sapwalk.table.internal.text.Words;

/** The entries of a matrix that are not 0, by the nodes of their row and column. A missing one is NaN. */
final class MatrixEntries {
    /** Totals are often rounded. */
    private static final double CLOSE = 0.01;

    private final IntArrayList rows = new IntArrayList();
    private final IntArrayList columns = new IntArrayList();
    private final DoubleArrayList values = new DoubleArrayList();

    void add(int row, int column, double value) {
        if (value != 0) {
            rows.add(row);
            columns.add(column);
            values.add(value);
        }
    }

    /**
     * Finds the rows and columns that are totals: by their label, unless they look like a node; or the last, in any
     * language, by its sums.
     *
     * @param width the nodes below this one have a column
     */
    BitSet margins(List<String> ids, int width, Set<Integer> withRow, Remarks remarks) {
        BitSet margins = new BitSet();
        for (int node = 0; node < ids.size(); node++) {
            boolean labelled = Cells.isTotal(ids.get(node));
            boolean both = node < width && withRow.contains(node);
            if (!labelled
                    && !(both
                            && node == width - 1
                            && width > 3
                            && Cells.plain(ids.get(node)).matches("\\D+"))) {
                continue;
            }
            boolean sums = (node >= width || sumsUp(node, columns, rows, ids.size()))
                    && (!withRow.contains(node) || sumsUp(node, rows, columns, ids.size()));
            boolean nodeLike = both && (diagonal(node) == 0 || diagonal(node) == 1);
            if (labelled ? sums || !nodeLike : sums && !nodeLike) {
                margins.set(node);
                String skipped = "Skipped " + Words.quote(ids.get(node)) + " as the matrix's totals.";
                if (sums) {
                    remarks.note(skipped);
                } else {
                    remarks.warn(skipped + " If it is a node, rename it.");
                }
            }
        }
        return margins;
    }

    /** Tells whether each entry in the node's row, or in its column, is the sum of the other nodes' entries. */
    private boolean sumsUp(int node, IntArrayList side, IntArrayList across, int nodes) {
        double[] rest = new double[nodes];
        double[] size = new double[nodes];
        for (int i = 0; i < values.size(); i++) {
            double value = Double.isNaN(values.getDouble(i)) ? 0 : values.getDouble(i);
            rest[across.getInt(i)] += side.getInt(i) == node ? -value : value;
            size[across.getInt(i)] += Math.abs(value);
        }
        return IntStream.range(0, nodes).allMatch(other -> Math.abs(rest[other]) <= CLOSE * size[other]);
    }

    private double diagonal(int node) {
        return IntStream.range(0, values.size())
                .filter(i -> rows.getInt(i) == node && columns.getInt(i) == node)
                .mapToDouble(values::getDouble)
                .sum();
    }

    void handOn(List<String> ids, BitSet margins, NetworkImport file) {
        int[] nodes = IntStream.range(0, ids.size())
                .map(node -> margins.get(node) ? -1 : file.node(ids.get(node)))
                .toArray();
        int negativeDiagonal = 0;
        for (int i = 0; i < values.size(); i++) {
            int source = nodes[rows.getInt(i)];
            int target = nodes[columns.getInt(i)];
            if (source >= 0 && target >= 0) {
                file.link(source, target, values.getDouble(i));
                negativeDiagonal += source == target && values.getDouble(i) < 0 ? 1 : 0;
            }
        }
        // A product's own price lowers its sales.
        if (negativeDiagonal > 1 && negativeDiagonal == ids.size() - margins.cardinality()) {
            file.signs().suspectElasticities();
        }
    }
}
