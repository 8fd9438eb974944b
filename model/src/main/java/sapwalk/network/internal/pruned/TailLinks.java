package sapwalk.network.internal.pruned;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * The links that are not between two hubs. Nodes go by their ranks. Each link is kept once, at the end that is further
 * down the ranking and so seldom struck.
 *
 * <p>Every struck node is first charged for all such links that it has. A link with both ends struck is then charged
 * twice, and this class refunds it at the later end.
 */
final class TailLinks {
    private static final int WIDTH = 4;

    /** A group of far ends is followed by 1 if the row goes on, and otherwise 0. */
    private static final int STRIDE = WIDTH + 1;

    /** Refunds that are not due go to spare places: several, so that each need not wait for the one before. */
    private static final int SPARES = 64;

    private final int nodes;
    private final int[] groups;

    /** Where a node's first group is; 0 if it has none. */
    private final int[] firstGroup;

    /** The place of each struck node in the walk's order, from 1. All others have a spare place, after those. */
    private final int[] placeOf;

    /** The groups to go through, each with the place of its node in the high half. */
    private final long[] queue;

    private int queued;

    /** Takes the far ends of the links kept at each node. */
    TailLinks(int nodes, IntFunction<IntArrayList> farEnds) {
        this.nodes = nodes;
        firstGroup = new int[nodes];
        IntArrayList all = IntArrayList.of(0);
        for (int rank = 0; rank < nodes; rank++) {
            IntArrayList row = farEnds.apply(rank);
            firstGroup[rank] = row.isEmpty() ? 0 : all.size();
            for (int from = 0; from < row.size(); from += WIDTH) {
                for (int i = from; i < from + WIDTH; i++) {
                    all.add(i < row.size() ? row.getInt(i) : nodes + all.size() % SPARES);
                }
                all.add(from + WIDTH < row.size() ? 1 : 0);
            }
        }
        groups = all.toIntArray();
        queue = new long[groups.length / STRIDE + 1];
        placeOf = new int[places()];
        Arrays.setAll(placeOf, this::sparePlace);
    }

    /** Returns the length for an array by place: a power of two, so that a mask can stand in for the bounds check. */
    int places() {
        return 2 * Integer.highestOneBit(nodes + SPARES);
    }

    void strike(int rank, int place) {
        placeOf[rank] = place;
        queue[queued] = (long) place << 32 | firstGroup[rank];
        queued += -firstGroup[rank] >>> 31;
    }

    /** The rest of a long row joins the queue, so the loop has no branch that depends on a row's length. */
    void refund(int[] chargeAtPlace) {
        int end = queued;
        for (int next = 0; next < end; next++) {
            long entry = queue[next];
            int group = (int) entry;
            int place = (int) (entry >>> 32);
            queue[end] = entry + STRIDE;
            end += groups[group + WIDTH];
            refund(place, groups[group], chargeAtPlace);
            refund(place, groups[group + 1], chargeAtPlace);
            refund(place, groups[group + 2], chargeAtPlace);
            refund(place, groups[group + 3], chargeAtPlace);
        }
        queued = 0;
    }

    private void refund(int place, int farEnd, int[] chargeAtPlace) {
        chargeAtPlace[Math.max(place, placeOf[farEnd & (placeOf.length - 1)]) & (chargeAtPlace.length - 1)]--;
    }

    void restore(int rank) {
        placeOf[rank] = sparePlace(rank);
    }

    private int sparePlace(int rank) {
        return nodes + 1 + (rank & (SPARES - 1));
    }
}
