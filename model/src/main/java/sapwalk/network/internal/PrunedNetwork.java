package sapwalk.network.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The size of the paper's G(t): counts the nodes and positive links that are left as nodes are removed. Not
 * thread-safe.
 *
 * <p>Removing a node costs its degree, and walks remove mostly hubs. So a hub's links to other hubs are a row of
 * bits, counted 64 at a time, and its links to the other nodes, the tail, are counted off as those are removed.
 */
public final class PrunedNetwork {
    /** Bounds the bit rows to 8 MB, and a reset to constant time. */
    private static final int MAX_HUBS = 8192;

    private static final int LEAST_HUB_DEGREE = 16;
    private static final int REMOVED = 1;
    private static final int TAIL_NEIGHBOUR_REMOVED = 2;

    private final Layer positive;
    private final int leastHubDegree;
    private final int[] hubs;
    private final int[] hubIndex;
    private final int[] tailDegree;
    private final long[][] hubRows;
    private final long[] hubsLeft;

    /** For each node, the flag REMOVED plus, on a hub, a count of its removed tail neighbours. */
    private final int[] state;

    private final int[] removed;
    private int removedCount;
    private int links;

    public PrunedNetwork(SignedNetwork network) {
        positive = network.positive();
        state = new int[network.nodes()];
        removed = new int[network.nodes()];
        leastHubDegree = leastHubDegree(network);
        hubs = IntStream.range(0, network.nodes()).filter(this::isHub).toArray();
        hubIndex = new int[hubs.length == 0 ? 0 : network.nodes()];
        for (int hub = 0; hub < hubs.length; hub++) {
            hubIndex[hubs[hub]] = hub;
        }
        tailDegree = new int[hubs.length];
        hubsLeft = new long[(hubs.length + Long.SIZE - 1) / Long.SIZE];
        hubRows = new long[hubs.length][hubsLeft.length];
        for (int hub = 0; hub < hubs.length; hub++) {
            fillRow(hub);
        }
        reset();
    }

    /** Puts every node back, in time proportional to those removed. */
    public void reset() {
        for (int i = 0; i < removedCount; i++) {
            state[removed[i]] = 0;
        }
        for (int hub : hubs) {
            state[hub] = 0;
        }
        Arrays.fill(hubsLeft, -1L);
        removedCount = 0;
        links = positive.links();
    }

    /** Removes a node that is still there. */
    public void remove(int node) {
        links -= isHub(node) ? removeHub(node) : removeTail(node);
        state[node] = REMOVED;
        removed[removedCount++] = node;
    }

    public int nodes() {
        return state.length - removedCount;
    }

    public double meanPositiveDegree() {
        return nodes() == 0 ? 0 : 2.0 * links / nodes();
    }

    private int removeHub(int node) {
        int hub = hubIndex[node];
        long[] row = hubRows[hub];
        int lost = tailDegree[hub] - state[node] / TAIL_NEIGHBOUR_REMOVED;
        for (int word = 0; word < row.length; word++) {
            lost += Long.bitCount(row[word] & hubsLeft[word]);
        }
        hubsLeft[hub / Long.SIZE] &= ~(1L << hub);
        return lost;
    }

    private int removeTail(int node) {
        int degree = positive.degree(node);
        int lost = degree;
        for (int i = 0; i < degree; i++) {
            int neighbour = positive.neighbour(node, i);
            lost -= state[neighbour] & REMOVED;
            // Only a hub's count is ever read, but counting for all is cheaper than asking which this is.
            state[neighbour] += TAIL_NEIGHBOUR_REMOVED;
        }
        return lost;
    }

    private boolean isHub(int node) {
        return positive.degree(node) >= leastHubDegree;
    }

    private void fillRow(int hub) {
        for (int i = 0; i < positive.degree(hubs[hub]); i++) {
            int neighbour = positive.neighbour(hubs[hub], i);
            if (isHub(neighbour)) {
                hubRows[hub][hubIndex[neighbour] / Long.SIZE] |= 1L << hubIndex[neighbour];
            } else {
                tailDegree[hub]++;
            }
        }
    }

    /** Admits hubs from the top degree down, while a bit row has fewer words than the node has neighbours. */
    private static int leastHubDegree(SignedNetwork network) {
        int[] nodesByDegree = new int[network.positive().maxDegree() + 1];
        for (int node = 0; node < network.nodes(); node++) {
            nodesByDegree[network.positive().degree(node)]++;
        }
        int least = nodesByDegree.length;
        int admitted = 0;
        while (least > LEAST_HUB_DEGREE) {
            admitted += nodesByDegree[least - 1];
            if (admitted > MAX_HUBS || admitted / Long.SIZE >= least) {
                break;
            }
            least--;
        }
        return least;
    }
}
