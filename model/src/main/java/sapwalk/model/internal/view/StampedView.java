package sapwalk.model.internal.view;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PaddedRows;

/** The fastest view. A node is struck when its mark equals the current stamp, so a new stamp restores them all. */
final class StampedView extends ReusableView {
    private final Layer negative;
    private final @Nullable PaddedRows padded;
    private final char[] marks;
    private char stamp = 1;

    StampedView(SignedNetwork network) {
        super(network);
        negative = network.negative();
        padded = PaddedRows.fit(negative, network.nodes()) ? new PaddedRows(negative, network.nodes()) : null;
        marks = new char[padded == null ? network.nodes() + 1 : padded.arrayLength()];
    }

    @Override
    public boolean containsReadied(int node) {
        return marks[node] != stamp;
    }

    @Override
    public int countReadied(int node) {
        return -(marks[node] ^ stamp) >>> 31;
    }

    @Override
    public void strike(int node) {
        marks[node] = stamp;
    }

    @Override
    public void strikeIf(int node, int yes) {
        // A miss goes to the spare mark at the end.
        int spare = marks.length - 1;
        marks[spare + ((node - spare) & -yes)] = stamp;
    }

    @Override
    void markSubstitutesOf(int node) {
        if (padded != null) {
            padded.stamp(node, marks, stamp);
            return;
        }
        int degree = negative.degree(node);
        for (int i = 0; i < degree; i++) {
            marks[negative.neighbour(node, i)] = stamp;
        }
    }

    @Override
    void clearMarks() {
        if (++stamp == 0) {
            Arrays.fill(marks, stamp++);
        }
    }
}
