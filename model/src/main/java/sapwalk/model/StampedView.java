package sapwalk.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The fastest view, with a mark for every node: for one user at a time, or shared by all. A node is struck when its
 * mark equals the current stamp, so a new stamp restores the whole network.
 */
final class StampedView implements View {
    private final Layer negative;
    private final char[] marks;
    private char stamp = 1;

    StampedView(SignedNetwork network) {
        negative = network.negative();
        marks = new char[network.nodes()];
    }

    void restore() {
        if (++stamp == 0) {
            Arrays.fill(marks, stamp++);
        }
    }

    @Override
    public boolean contains(int node) {
        return marks[node] != stamp;
    }

    @Override
    public void strike(int node) {
        marks[node] = stamp;
    }

    @Override
    public void strikeSubstitutesOf(int node) {
        int degree = negative.degree(node);
        for (int i = 0; i < degree; i++) {
            marks[negative.neighbour(node, i)] = stamp;
        }
    }

    @Override
    public int[] struckSingly() {
        return IntStream.range(0, marks.length).filter(node -> !contains(node)).toArray();
    }

    @Override
    public int[] prunedAround() {
        return new int[0];
    }
}
