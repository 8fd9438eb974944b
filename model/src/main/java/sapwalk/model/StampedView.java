package sapwalk.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The fastest view, with a mark for every node: for one user at a time, or shared by all. A node is struck when its
 * mark equals the current stamp, so a new stamp restores the whole network.
 *
 * <p>Marking a purchase's substitutes is put off until it can matter, which is not before the move after next. The
 * processor then does it while it waits for that move's row to come from memory, and the last two purchases of a walk
 * often need none.
 */
final class StampedView implements View {
    private static final int CHUNK = 8;

    private final Layer negative;
    private final char[] marks;
    private char stamp = 1;

    // The last two nodes to be pruned around, while their substitutes are not yet marked.
    private int earlier = User.NONE;
    private int latest = User.NONE;

    StampedView(SignedNetwork network) {
        negative = network.negative();
        marks = new char[network.nodes()];
    }

    void restore() {
        earlier = User.NONE;
        latest = User.NONE;
        if (++stamp == 0) {
            Arrays.fill(marks, stamp++);
        }
    }

    @Override
    public boolean contains(int node) {
        catchUp();
        return marks[node] != stamp;
    }

    @Override
    public void readyComplementsOf(int node) {
        if (latest != node) {
            catchUp();
        } else if (earlier != User.NONE) {
            markSubstitutesOf(earlier);
            earlier = User.NONE;
        }
    }

    @Override
    public boolean containsReadied(int complement) {
        return marks[complement] != stamp;
    }

    @Override
    public void strike(int node) {
        marks[node] = stamp;
    }

    @Override
    public void strikeSubstitutesOf(int node) {
        if (earlier != User.NONE) {
            markSubstitutesOf(earlier);
        }
        earlier = latest;
        latest = node;
    }

    private void catchUp() {
        while (earlier != User.NONE || latest != User.NONE) {
            strikeSubstitutesOf(User.NONE);
        }
    }

    /**
     * Marks eight at a time. The last chunk repeats the last substitute to fill up, which costs less than mispredicting
     * where the row ends. The JIT does not unroll these by itself.
     */
    private void markSubstitutesOf(int node) {
        int last = negative.degree(node) - 1;
        int i = 0;
        for (; i + CHUNK <= last; i += CHUNK) {
            markFour(node, i, i + 1, i + 2, i + 3);
            markFour(node, i + 4, i + 5, i + 6, i + 7);
        }
        if (i <= last) {
            markFour(node, i, Math.min(i + 1, last), Math.min(i + 2, last), Math.min(i + 3, last));
            markFour(node, Math.min(i + 4, last), Math.min(i + 5, last), Math.min(i + 6, last), last);
        }
    }

    private void markFour(int node, int a, int b, int c, int d) {
        marks[negative.neighbour(node, a)] = stamp;
        marks[negative.neighbour(node, b)] = stamp;
        marks[negative.neighbour(node, c)] = stamp;
        marks[negative.neighbour(node, d)] = stamp;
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
