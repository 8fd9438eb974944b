package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.Splitter;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** The Matrix Market exchange format, sparse or dense. Its size line declares the nodes, numbered from 1. */
final class MatrixMarket {
    private final NetworkImport file;
    private final Lines lines;
    private int[] nodes = new int[0];

    MatrixMarket(NetworkImport file) {
        this.file = file;
        lines = new Lines(file.text());
    }

    void read() throws IOException {
        String first = lines.peek(100).stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .orElse("");
        List<String> banner = Splitter.SPACES.cells(
                first.toLowerCase(Locale.ROOT).contains("matrixmarket") ? first.toLowerCase(Locale.ROOT) : "");
        if (!Collections.disjoint(banner, List.of("complex", "hermitian", "skew-symmetric"))) {
            throw new BadInputException("a complex or skew-symmetric matrix gives its pairs no sign. Use a real or"
                    + " integer one that is general or symmetric.");
        }
        boolean dense = banner.contains("array");
        List<String> size = next();
        if (size.size() != (dense ? 2 : 3)) {
            throw new BadInputException("the size line is missing: rows, columns" + (dense ? "" : " and entries")
                    + ". Add it above the entries.");
        }
        long count = NumberText.natural(size.get(0), "the number of rows");
        if (count != NumberText.natural(size.get(1), "the number of columns")) {
            throw new BadInputException(
                    "the size line gives " + size.get(0) + " rows and " + size.get(1)
                            + " columns, but a network's matrix is square. Check that line, or give the links as an edge list.");
        }
        nodes = Vertices.numbered(Limits.declaredNodes(count)).stream()
                .mapToInt(file::node)
                .toArray();
        file.note("Format: Matrix Market.");
        if (dense) {
            readDense(banner.contains("symmetric"));
        } else {
            readSparse(NumberText.natural(size.get(2), "the number of entries"), banner.contains("pattern"));
        }
        if (!next().isEmpty()) {
            throw new BadInputException("there are more entries than the size line declares. Correct that line.");
        }
    }

    private void readSparse(long entries, boolean pattern) throws IOException {
        for (long entry = 0; entry < entries; entry++) {
            List<String> cells = nextEntry(entry);
            if (cells.size() != 3 && !(pattern && cells.size() == 2)) {
                throw new BadInputException("an entry is a row, a column and a value, but this line has "
                        + Words.count(cells.size(), "cell") + ". Correct it.");
            }
            file.link(
                    node(cells.get(0)),
                    node(cells.get(1)),
                    cells.size() == 2 ? 1 : file.signs().read(cells.get(2)));
        }
    }

    /** Entries run down each column; in a symmetric matrix, from the diagonal on. */
    private void readDense(boolean symmetric) throws IOException {
        long entry = 0;
        for (int column = 0; column < nodes.length; column++) {
            for (int row = symmetric ? column : 0; row < nodes.length; row++) {
                double value = file.signs().read(String.join(" ", nextEntry(entry++)));
                if (value != 0) {
                    file.link(nodes[row], nodes[column], value);
                }
            }
        }
    }

    private int node(String number) {
        return nodes[Vertices.place(number, nodes.length)];
    }

    private List<String> nextEntry(long read) throws IOException {
        List<String> cells = next();
        if (cells.isEmpty()) {
            throw new BadInputException("it ends after " + Words.number(read)
                    + " of the entries that its size line declares. Check that the file is whole.");
        }
        return cells;
    }

    /** Returns the cells of the next line that is no comment, or none at the end. */
    private List<String> next() throws IOException {
        for (String line = lines.next(); line != null; line = lines.next()) {
            List<String> cells = Splitter.SPACES.cells(line);
            if (!cells.isEmpty() && !cells.get(0).startsWith("%")) {
                return cells;
            }
        }
        return List.of();
    }
}
