package sapwalk.network.io.internal.formats;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.table.internal.text.Lines;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** UCINET's DL: one or more relations, as full or half matrices, edge lists or node lists. */
final class Dl {
    /** UCINET writes a missing value as 1E+38. */
    private static final double MISSING = 1e37;

    private final NetworkImport file;
    private final Lines lines;
    private final DlHeader header;
    private final Relations relations;
    private final List<String> rowIds;
    private final List<String> columnIds;
    private final Deque<String> pending = new ArrayDeque<>();

    Dl(NetworkImport file) throws IOException {
        this.file = file;
        lines = new Lines(file.text());
        header = new DlHeader(lines);
        relations = new Relations(file);
        pending.addAll(header.firstData());
        rowIds = header.ids(true);
        columnIds = header.ids(false);
    }

    void read() throws IOException {
        file.note("Format: UCINET DL.");
        int before = file.rows().ids().size();
        Stream.concat(rowIds.stream(), columnIds.stream()).forEach(file::node);
        if (header.isMatrix()) {
            for (int level = 0; level < header.levels(); level++) {
                relations.start(Integer.toString(level + 1), header.levelName(level));
                readMatrix();
            }
            if (hasMore()) {
                throw wrongSize("more");
            }
        } else {
            readLists();
        }
        relations.finish();
        int named = file.rows().ids().size() - before;
        if (named != header.nodes() && before == 0) {
            file.warn("It declares " + Words.count(header.nodes(), "node") + " and names " + Words.number(named)
                    + ". List every node under 'labels:'.");
        }
    }

    private void readMatrix() throws IOException {
        List<String> columns = new ArrayList<>();
        while (columns.size() < header.size(false)) {
            columns.add(header.embeds(false) ? next() : columnIds.get(columns.size()));
        }
        for (int row = 0; row < header.size(true); row++) {
            int source = file.node(header.embeds(true) ? next() : rowIds.get(row));
            for (int column = 0; column < columns.size(); column++) {
                int target = file.node(columns.get(column));
                double value = header.hasEntry(row, column) ? value(next()) : 0;
                if (value != 0) {
                    relations.add(source, target, value);
                }
            }
        }
    }

    private void readLists() throws IOException {
        int level = 0;
        relations.start("1", header.levelName(0));
        while (hasMore()) {
            List<String> cells = List.copyOf(pending);
            pending.clear();
            if (cells.equals(List.of("!")) || cells.equals(List.of("|"))) {
                level++;
                relations.start(Integer.toString(level + 1), header.levelName(level));
                continue;
            }
            int source = node(cells.get(0), true);
            if (header.isNodeList()) {
                cells.stream().skip(1).forEach(target -> relations.add(source, node(target, false), 1));
            } else if (cells.size() > 3) {
                throw new BadInputException("a row of this edge list has two nodes and at most one value. Correct it,"
                        + " with quotes around a label that has spaces.");
            } else if (cells.size() > 1) {
                relations.add(source, node(cells.get(1), false), cells.size() > 2 ? value(cells.get(2)) : 1);
            }
        }
    }

    private int node(String cell, boolean ofRow) {
        List<String> ids = ofRow ? rowIds : columnIds;
        return file.node(header.embeds(ofRow) ? cell : ids.get(Vertices.place(cell, ids.size())));
    }

    private double value(String cell) {
        return file.signs().read(NumberText.parse(cell) >= MISSING ? "" : cell);
    }

    private boolean hasMore() throws IOException {
        String line;
        while (pending.isEmpty() && (line = lines.next()) != null) {
            pending.addAll(DlHeader.words(line));
        }
        return !pending.isEmpty();
    }

    private String next() throws IOException {
        if (!hasMore()) {
            throw wrongSize("fewer");
        }
        return pending.removeFirst();
    }

    private static BadInputException wrongSize(String found) {
        return new BadInputException("it has " + found + " values than its first lines declare. Check N, NM and"
                + " FORMAT, and that the file is whole.");
    }
}
