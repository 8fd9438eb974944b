package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.params.FileKeys;
import sapwalk.params.FileKeys.Format;
import sapwalk.table.internal.Cells;
import sapwalk.table.internal.Table;
import sapwalk.table.internal.TableRow;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/**
 * A table with a row and a column for each node. Without labels, the nodes are numbered from 1. A pivot table may
 * lack the rows and columns that would be empty, and may have totals in its margins.
 */
final class AdjacencyMatrix {
    private static final String IF_EDGES = " If it is an edge list, set network.format=edges.";

    private final NetworkImport file;
    private final Table table;
    private final MatrixShape shape;

    /** The columns' labels, and then those of the rows that have no column. */
    private final List<String> ids = new ArrayList<>();

    private final Map<String, Integer> nodeByLabel = new HashMap<>();
    private final Map<Integer, Long> lineByNode = new HashMap<>();

    // Rows may bring the labels of the columns, so the entries wait until all rows are read.
    private final MatrixEntries entries = new MatrixEntries();
    private final Set<String> bareSigns = new HashSet<>();
    private @Nullable Fault fault;
    private boolean hasBlanks;
    private long diagonalMarks;

    /** The first cell that is no entry. Whether its column is a node at all is known at the end. */
    private record Fault(long line, int column, String cell) {}

    AdjacencyMatrix(NetworkImport file, Table table, MatrixShape shape) {
        this.file = file;
        this.table = table;
        this.shape = shape;
    }

    /** Tells whether the column's label is the row's as R rewrites it: V1 or X1 for 1, and New.York for New York. */
    static boolean isRenamed(String row, String column) {
        return column.equals("V" + row) || column.equals("X" + row) || Cells.same(row, column);
    }

    void read() throws IOException {
        table.sample().stream().limit(shape.titles()).forEach(this::skip);
        table.skip(shape.titles());
        boolean labelled = shape.hasHeader() || shape.rowLabels() != MatrixShape.RowLabels.NONE;
        file.note("Format: adjacency matrix, " + (labelled ? "labelled." : "with nodes numbered from 1."));
        TableRow header = shape.hasHeader() ? next() : null;
        ids.addAll(header != null ? shape.labels(header) : Vertices.numbered(shape.size()));
        String corner = header != null && header.width() > shape.size() ? header.cell(0) : "";
        file.signs().watchName(corner);
        IntStream.range(0, ids.size()).forEach(column -> nodeByLabel.put(ids.get(column), column));
        for (TableRow row = next(); row != null; row = next()) {
            int node = nodeOf(row, lineByNode.size());
            if (node == ids.size() && row.width() <= 1) {
                skip(row);
                continue;
            }
            if (node == ids.size()) {
                ids.add(row.cell(0));
                nodeByLabel.put(row.cell(0), node);
            }
            if (lineByNode.put(node, row.line()) != null) {
                throw new BadInputException(
                        "a second row has the label " + Words.quote(row.cell(0)) + ". Give each node its own label.");
            }
            readEntries(row, node);
        }
        finish(!corner.isEmpty());
    }

    private @Nullable TableRow next() throws IOException {
        TableRow row = table.next();
        return row == null ? null : row.from(shape.indent());
    }

    private void skip(TableRow row) {
        file.note("Took " + row.describe() + " as a title or a remark.");
        file.signs().watchName(row.text());
    }

    /** Returns the node of a row. A label that is new gets the number after the last node's. */
    private int nodeOf(TableRow row, int place) {
        if (shape.hasHeader() && shape.rowLabels() == MatrixShape.RowLabels.IDS) {
            Integer known = nodeByLabel.get(row.cell(0));
            if (known != null || place >= shape.size() || !isRenamed(row.cell(0), ids.get(place))) {
                return known == null ? ids.size() : known;
            }
        } else if (place == shape.size()) {
            throw notSquare("more rows.");
        }
        if (shape.rowLabels() == MatrixShape.RowLabels.IDS) {
            ids.set(place, row.cell(0));
        }
        return place;
    }

    private void readEntries(TableRow row, int node) {
        int from = shape.rowLabels() == MatrixShape.RowLabels.NONE ? 0 : 1;
        int count = row.cells().size() - from;
        boolean lowerTriangle = shape.hasHeader() && (count == node || count == node + 1);
        if (row.width() - from > shape.size() || (count < shape.size() && !lowerTriangle)) {
            throw new BadInputException("this row of the matrix has " + Words.count(count, "value") + ", not "
                    + shape.size() + ". Give it one for each node." + IF_EDGES);
        }
        for (int column = 0; column < shape.size(); column++) {
            String cell = row.cell(from + column);
            if (column == node && !NumberText.isNumber(cell)) {
                diagonalMarks += cell.isEmpty() ? 0 : 1;
            } else if (cell.isEmpty() && !file.signs().isSign(cell)) {
                hasBlanks = true;
            } else if (Cells.isMissing(cell) || file.signs().isSign(cell)) {
                hasBlanks |= Cells.isMissing(cell);
                entries.add(node, column, file.signs().read(cell));
                if (cell.length() == 1 && !Character.isDigit(cell.charAt(0))) {
                    bareSigns.add(NumberText.withPlainSigns(cell));
                }
            } else if (fault == null) {
                fault = new Fault(row.line(), column, cell);
            }
        }
    }

    private void finish(boolean hasCorner) {
        if (fault != null) {
            throw explain(fault);
        }
        if (ids.contains("") || new HashSet<>(ids).size() < ids.size()) {
            throw new BadInputException("a label of the matrix is empty or repeated. Give each node its own label.");
        }
        BitSet margins = entries.margins(ids, shape.size(), lineByNode.keySet(), file.remarks());
        checkLabels(margins, hasCorner);
        if (bareSigns.contains("-")
                && !bareSigns.contains("+")
                && !file.get(FileKeys.SIGNS).containsKey("-")) {
            throw new BadInputException(
                    "a dash in the matrix could be a negative link or none. Say which, as in network.signs={\"-\": none}.");
        }
        file.remarks().count(diagonalMarks, "mark", "Did not use %s on the diagonal.");
        entries.handOn(ids, margins, file);
    }

    private BadInputException explain(Fault fault) {
        boolean nearlyNumber = MatrixHead.isNearlyNumber(fault.cell);
        String label = Words.quote(ids.get(fault.column));
        if (shape.hasHeader() && !lineByNode.containsKey(fault.column) && !nearlyNumber) {
            return new BadInputException("the matrix has a column " + label + " with no row, and "
                    + Words.quote(fault.cell) + " in it. If it is no node, remove the column.");
        }
        file.blame(fault.line);
        return new BadInputException(Words.quote(fault.cell)
                + (nearlyNumber
                        ? " is not a number, in the matrix's column " + label + ". Leave just the number in each cell."
                        : " is not a sign, in the matrix's column " + label + ". "
                                + file.signs().howToMap(fault.cell)));
    }

    /** A pivot table shows itself by its blanks, or by its corner and labels that lack on both sides. */
    private void checkLabels(BitSet margins, boolean hasCorner) {
        List<Integer> odd = IntStream.range(0, ids.size())
                .filter(node -> !margins.get(node) && (node >= shape.size() || !lineByNode.containsKey(node)))
                .boxed()
                .toList();
        if (odd.isEmpty()) {
            return;
        }
        int first = odd.get(0);
        int last = odd.get(odd.size() - 1);
        boolean pivot = file.get(FileKeys.FORMAT) == Format.MATRIX
                || hasBlanks
                || (hasCorner && first < shape.size() && last >= shape.size());
        String ifPivot = " If each label is a node, set network.format=matrix.";
        if (!shape.hasHeader() || shape.rowLabels() != MatrixShape.RowLabels.IDS) {
            throw notSquare(Words.count(lineByNode.size(), "row") + ".");
        } else if (pivot) {
            file.warn("The matrix has only a row or only a column for "
                    + Words.list(odd.stream().map(ids::get).toList())
                    + ", and each was taken as a node. If one is misspelt or is no node, correct or remove it.");
        } else if (last < shape.size()) {
            throw notSquare(Words.count(lineByNode.size(), "row") + ": the matrix has a column "
                    + Words.quote(ids.get(first)) + " with no row." + ifPivot);
        } else {
            file.blame(lineByNode.getOrDefault(last, 0L));
            throw new BadInputException("no column of the matrix has this row's label, " + Words.quote(ids.get(last))
                    + ". Give rows and columns the same labels." + ifPivot + IF_EDGES);
        }
    }

    private BadInputException notSquare(String rows) {
        return new BadInputException("it looks like an adjacency matrix of " + Words.count(shape.size(), "column")
                + ", but it has " + rows + " Give it a row and a column for each node." + IF_EDGES);
    }
}
