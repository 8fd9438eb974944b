package sapwalk.network.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * Counts without visiting a hub's neighbours, since walks on real networks remove mostly hubs. A hub's links to other
 * hubs are a row of bits, counted 64 at a time. Its links to the other nodes, the tail, are counted off as those go.
 */
final class HubCounter implements LinkCounter {
    /** Bounds the bit rows to 8 MB. */
    private static final int MAX_HUBS = 8192;

    private static final int LEAST_HUB_DEGREE = 16;
    private static final int TAIL = -1;
    private static final int REMOVED = 1;
    private static final int TAIL_NEIGHBOUR_REMOVED = 2;

    private final Layer positive;
    private final int[] hubOf;
    private final int[] tailDegree;
    private final long[][] hubRows;
    private final long[] hubsLeft;

    /** For each node: {@code base}, plus the flag REMOVED, plus its removed tail neighbours. Less means untouched. */
    private final int[] state;

    private int base;

    private HubCounter(SignedNetwork network, int[] hubs) {
        positive = network.positive();
        state = new int[network.nodes()];
        hubOf = new int[network.nodes()];
        Arrays.fill(hubOf, TAIL);
        for (int hub = 0; hub < hubs.length; hub++) {
            hubOf[hubs[hub]] = hub;
        }
        tailDegree = new int[hubs.length];
        hubsLeft = new long[(hubs.length + Long.SIZE - 1) / Long.SIZE];
        hubRows = new long[hubs.length][hubsLeft.length];
        for (int node : hubs) {
            fillRow(node);
        }
    }

    /** Returns a counter if hubs hold at least a quarter of the link ends. */
    static Optional<LinkCounter> ifWorthwhile(SignedNetwork network) {
        Layer positive = network.positive();
        int least = leastHubDegree(network);
        int[] hubs = IntStream.range(0, least > positive.maxDegree() ? 0 : network.nodes())
                .filter(node -> positive.degree(node) >= least)
                .toArray();
        return Arrays.stream(hubs).map(positive::degree).sum() > positive.links() / 2
                ? Optional.of(new HubCounter(network, hubs))
                : Optional.empty();
    }

    @Override
    public void count(int[] order, int from, int to, int[] linksAfter) {
        int links = linksAfter[from];
        for (int i = from; i < to; i++) {
            links -= remove(order[i]);
            linksAfter[i + 1] = links;
        }
    }

    private int remove(int node) {
        int before = Math.max(state[node], base);
        state[node] = before | REMOVED;
        int hub = hubOf[node];
        return hub == TAIL
                ? removeTail(node)
                : removeHub(hub) + tailDegree[hub] - (before - base) / TAIL_NEIGHBOUR_REMOVED;
    }

    private int removeHub(int hub) {
        long[] row = hubRows[hub];
        int hubNeighbours = 0;
        for (int word = 0; word < row.length; word++) {
            hubNeighbours += Long.bitCount(row[word] & hubsLeft[word]);
        }
        hubsLeft[hub >>> 6] &= ~(1L << hub);
        return hubNeighbours;
    }

    private int removeTail(int node) {
        int degree = positive.degree(node);
        int left = degree;
        for (int i = 0; i < degree; i++) {
            int neighbour = positive.neighbour(node, i);
            int before = Math.max(state[neighbour], base);
            left -= before & REMOVED;
            // Only a hub's count is ever read, but counting for all is cheaper than asking which this is.
            state[neighbour] = before + TAIL_NEIGHBOUR_REMOVED;
        }
        return left;
    }

    @Override
    public void restore(int[] order, int removed) {
        Arrays.fill(hubsLeft, -1L);
        int span = TAIL_NEIGHBOUR_REMOVED * (positive.maxDegree() + 1);
        base += span;
        if (base > Integer.MAX_VALUE - span) {
            Arrays.fill(state, 0);
            base = 0;
        }
    }

    private void fillRow(int node) {
        for (int i = 0; i < positive.degree(node); i++) {
            int other = hubOf[positive.neighbour(node, i)];
            if (other == TAIL) {
                tailDegree[hubOf[node]]++;
            } else {
                hubRows[hubOf[node]][other >>> 6] |= 1L << other;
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
