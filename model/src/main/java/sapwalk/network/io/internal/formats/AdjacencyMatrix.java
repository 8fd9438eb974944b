package sapwalk.network.io.internal.formats;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.Import;
import sapwalk.network.io.internal.table.ColumnNames;
import sapwalk.network.io.internal.table.Row;
import sapwalk.network.io.internal.table.Table;
import sapwalk.network.io.internal.text.Numbers;
import sapwalk.network.io.internal.text.Words;
import sapwalk.params.FileKeys;

/** A square table with a row and a column for each node. Without labels, the nodes are numbered from 1. */
final class AdjacencyMatrix {
    private static final Set<String> ABSENT = Set.of("", "NA", "NaN", "nan", "N/A", "#N/A", ".");
    private static final String IF_EDGES = " If it is an edge list, set network.format=edges.";

    private final Import file;
    private final Table table;
    private final MatrixShape shape;
    private final List<String> ids = new ArrayList<>();
    private final Map<String, Integer> columnByLabel = new HashMap<>();

    // Rows may bring the labels of the columns, so the entries wait until all rows are read.
    private final IntArrayList places = new IntArrayList();
    private final DoubleArrayList entries = new DoubleArrayList();
    private long unknown;
    private boolean hasDashes;
    private boolean hasPluses;

    private AdjacencyMatrix(Import file, Table table, MatrixShape shape) {
        this.file = file;
        this.table = table;
        this.shape = shape;
    }

    static void read(Import file, Table table, MatrixShape shape) throws IOException {
        new AdjacencyMatrix(file, table, shape).read();
    }

    static boolean isAbsent(String cell) {
        return ABSENT.contains(cell);
    }

    /** Tells whether the column's label is the row's as R rewrites it: V1 or X1 for 1, and New.York for New York. */
    static boolean isRenamed(String row, String column) {
        return column.equals("V" + row) || column.equals("X" + row) || ColumnNames.same(row, column);
    }

    private void read() throws IOException {
        table.sample().stream()
                .limit(shape.titles())
                .forEach(row -> file.remarks().note("Took " + row.describe() + " as a title."));
        table.skip(shape.titles());
        boolean labelled = shape.hasHeader() || shape.hasRowLabels();
        file.remarks().note("Format: adjacency matrix, " + (labelled ? "labelled." : "with nodes numbered from 1."));
        Row header = shape.hasHeader() ? table.next() : null;
        ids.addAll(header != null ? shape.labels(header) : Vertices.numbered(shape.size()));
        IntStream.range(0, ids.size()).forEach(column -> columnByLabel.put(ids.get(column), column));
        BitSet seen = new BitSet();
        int rows = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            if (rows == shape.size()) {
                throw notSquare("more rows");
            }
            int node = nodeOf(row, rows++);
            if (seen.get(node)) {
                throw new BadInputException(
                        "a second row has the label " + Words.quote(row.cell(0)) + ". Give each node its own label.");
            }
            seen.set(node);
            readEntries(row, node);
        }
        if (rows < shape.size()) {
            throw notSquare(Words.count(rows, "row"));
        }
        finish();
    }

    private int nodeOf(Row row, int place) {
        if (!shape.hasRowLabels()) {
            return place;
        }
        Integer column = shape.hasHeader() ? columnByLabel.get(row.cell(0)) : null;
        if (column == null && shape.hasHeader() && !isRenamed(row.cell(0), ids.get(place))) {
            throw new BadInputException("no column of the matrix has this row's label, " + Words.quote(row.cell(0))
                    + ". Give rows and columns the same labels." + IF_EDGES);
        }
        int node = column == null ? place : column;
        ids.set(node, row.cell(0));
        return node;
    }

    private void readEntries(Row row, int node) {
        int from = shape.hasRowLabels() ? 1 : 0;
        int count = row.cells().size() - from;
        boolean lowerTriangle = shape.hasHeader() && (count == node || count == node + 1);
        if (row.width() - from > shape.size() || (count < shape.size() && !lowerTriangle)) {
            throw new BadInputException("this row of the matrix has " + Words.count(count, "value") + ", not "
                    + shape.size() + ". Give it one for each node." + IF_EDGES);
        }
        for (int column = 0; column < shape.size(); column++) {
            String cell = row.cell(from + column);
            if (column == node && !Numbers.isNumber(cell)) {
                continue;
            }
            if (isAbsent(cell) && !file.signs().isSign(cell)) {
                unknown += cell.isEmpty() ? 0 : 1;
                continue;
            }
            hasDashes |= cell.equals("-");
            hasPluses |= cell.equals("+");
            double entry = file.signs().read(cell);
            if (entry != 0) {
                places.add(node);
                places.add(column);
                entries.add(entry);
            }
        }
    }

    private void finish() {
        if (ids.contains("") || new HashSet<>(ids).size() < ids.size()) {
            throw new BadInputException("a label of the matrix is empty or repeated. Give each node its own label.");
        }
        if (hasDashes && !hasPluses && !file.get(FileKeys.SIGNS).containsKey("-")) {
            throw new BadInputException(
                    "a dash in the matrix could be a negative link or none. Say which, as in network.signs={\"-\": none}.");
        }
        int[] nodes = ids.stream().mapToInt(file.rows().ids()::node).toArray();
        for (int i = 0; i < entries.size(); i++) {
            file.rows().add(nodes[places.getInt(2 * i)], nodes[places.getInt(2 * i + 1)], entries.getDouble(i));
        }
        file.remarks().count(unknown, "missing value", "Made no link of %s.");
    }

    private BadInputException notSquare(String rows) {
        return new BadInputException("it looks like an adjacency matrix of " + Words.count(shape.size(), "column")
                + ", but it has " + rows + ". Give it a row and a column for each node." + IF_EDGES);
    }
}
