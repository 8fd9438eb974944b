package sapwalk.network.io.internal.formats;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.columns.Column;
import sapwalk.network.io.internal.columns.ColumnNames;
import sapwalk.network.io.internal.columns.ValueColumns;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.NodeIds;
import sapwalk.table.internal.text.Limits;
import sapwalk.table.internal.text.Words;

/** A graph whose links have named attributes. Which of them is the sign is decided once all have been seen. */
final class AttributedGraph {
    /** Where the ids of the nodes come from. */
    enum Ids {
        /** The links name them, and no node is declared. */
        IMPLIED,
        DECLARED,
        /** The file numbers its nodes only to refer to them, so their labels are the ids if all differ. */
        LABELS
    }

    private static final int SHARED_VALUES = 1000;

    private final NetworkImport file;
    private final NodeIds keys = new NodeIds();
    private final Map<Integer, String> declared = new HashMap<>();
    private final IntArrayList ends = new IntArrayList();
    private final LongArrayList lines = new LongArrayList();
    private final Map<String, List<String>> attributes = new LinkedHashMap<>();
    private final Map<String, String> defaults = new HashMap<>();
    private final Map<String, String> sharedValues = new HashMap<>();

    AttributedGraph(NetworkImport file) {
        this.file = file;
    }

    /** Gives an attribute the value that it has on the links that do not set it. The first default counts. */
    void setDefault(String attribute, String value) {
        column(attribute);
        defaults.putIfAbsent(attribute, value.strip());
    }

    void node(String key, String label) {
        if (declared.put(keys.node(key), label.strip()) != null) {
            throw new BadInputException("the node " + Words.quote(key) + " is declared twice. Give each its own id.");
        }
    }

    void link(String source, String target, Map<String, String> values, long line) {
        values.forEach((attribute, value) -> {
            List<String> column = column(attribute);
            column.addAll(Collections.nCopies(lines.size() - column.size(), ""));
            column.add(shared(value.strip()));
        });
        ends.add(keys.node(source));
        ends.add(keys.node(target));
        lines.add(line);
    }

    /** Hands the nodes and links on. The note on the format starts with {@code form}. */
    void finish(String form, Ids ids) {
        file.text().blameFile();
        List<Column> columns = new ArrayList<>();
        List<List<String>> values = new ArrayList<>();
        attributes.forEach((name, column) -> {
            column.addAll(Collections.nCopies(lines.size() - column.size(), ""));
            column.replaceAll(value -> value.isEmpty() ? defaults.getOrDefault(name, "") : value);
            columns.add(new Column(columns.size(), name, column));
            values.add(column);
        });
        ValueColumns chosen = ValueColumns.byName(columns, file);
        chosen.announce(form, columns, file);
        Column sign = chosen.sign();
        if (sign != null && ColumnNames.isValue(sign.name()) && !file.signs().isSign("")) {
            fillWeights(sign.name(), values.get(sign.index()));
        }
        int[] nodes = addNodes(ids);
        for (int i = 0; i < lines.size(); i++) {
            int link = i;
            file.blame(lines.getLong(link));
            double weight = chosen.read(column -> values.get(column).get(link), file.signs());
            file.link(nodes[ends.getInt(2 * link)], nodes[ends.getInt(2 * link + 1)], weight);
        }
        file.text().blameFile();
    }

    /** Gephi and others leave out a weight of 1. */
    private void fillWeights(String name, List<String> weights) {
        int missing = Collections.frequency(weights, "");
        if (missing > 0) {
            Collections.replaceAll(weights, "", "1");
            file.warn("Took " + Words.count(missing, "link") + " without " + Words.quote(name)
                    + " as positive. To skip such links, set network.signs={\"\": none}.");
        }
    }

    private int[] addNodes(Ids ids) {
        if (ids != Ids.IMPLIED && declared.size() < keys.size()) {
            int stray = IntStream.range(0, keys.size())
                    .filter(key -> !declared.containsKey(key))
                    .findFirst()
                    .orElseThrow();
            file.warn("Links name " + Words.count(keys.size() - declared.size(), "node") + " that the file"
                    + " does not declare, such as " + Words.quote(keys.id(stray))
                    + ". Check that it is whole.");
        }
        List<String> ownIds = IntStream.range(0, keys.size()).mapToObj(keys::id).toList();
        List<String> labels = IntStream.range(0, keys.size())
                .mapToObj(key -> declared.getOrDefault(key, ""))
                .toList();
        return Vertices.add(file, ownIds, labels, ids == Ids.LABELS);
    }

    private List<String> column(String attribute) {
        if (attributes.size() == Limits.ATTRIBUTES && !attributes.containsKey(attribute)) {
            throw Limits.exceeded("its links have too many attributes", Limits.ATTRIBUTES);
        }
        return attributes.computeIfAbsent(attribute, name -> new ArrayList<>());
    }

    /** Millions of links have the same few signs. */
    private String shared(String value) {
        return sharedValues.size() < SHARED_VALUES
                ? sharedValues.computeIfAbsent(value, same -> same)
                : sharedValues.getOrDefault(value, value);
    }
}
