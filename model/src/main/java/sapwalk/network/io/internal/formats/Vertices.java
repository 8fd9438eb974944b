package sapwalk.network.io.internal.formats;

import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.network.io.internal.links.NetworkImport;
import sapwalk.network.io.internal.links.NodeIds;
import sapwalk.table.internal.text.NumberText;
import sapwalk.table.internal.text.Words;

/** The nodes of a file that lists them before its links. */
final class Vertices {
    private Vertices() {}

    /** Adds the nodes and returns their numbers. Labels become the ids if that is wanted and each node has its own. */
    static int[] add(NetworkImport file, List<String> keys, List<String> labels, boolean byLabel) {
        boolean labelsAreIds = byLabel && !labels.contains("") && new HashSet<>(labels).size() == labels.size();
        if (byLabel && !labelsAreIds && labels.stream().anyMatch(label -> !label.isEmpty())) {
            file.note("Some labels are missing or repeated, so the nodes go by the file's own ids.");
        }
        NodeIds ids = file.rows().ids();
        int[] nodes = new int[keys.size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = ids.node(labelsAreIds ? labels.get(i) : keys.get(i));
            ids.label(nodes[i], labels.get(i));
        }
        return nodes;
    }

    /** Returns the ids from 1 to {@code count}. */
    static List<String> numbered(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(Integer::toString).toList();
    }

    /** Returns the place, from 0, of a node that a file refers to by its number from 1. */
    static int place(String number, int count) {
        long value = NumberText.whole(number);
        if (value < 1 || value > count) {
            throw new BadInputException(Words.quote(number) + " is not a node: the file declares those from 1 to "
                    + count + ". Correct this line or that count.");
        }
        return (int) value - 1;
    }
}
