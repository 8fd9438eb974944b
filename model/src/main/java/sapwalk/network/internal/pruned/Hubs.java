package sapwalk.network.internal.pruned;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * Ranks the nodes by the work that looking at their neighbours would take, and makes the first so many the hubs. The
 * estimates here affect speed only.
 */
final class Hubs {
    /** Hubs come in whole cache lines of bits. */
    static final int BLOCK = 512;

    /** Bounds the bit rows to 8 MB. */
    private static final int MOST = 8192;

    private static final int LEAST_TYPICAL_DEGREE = 24;

    /** A tail node's link takes about as long as this many bits of a hub's row. */
    private static final int BITS_PER_LINK = 100;

    private final int[] nodeAt;
    private final int[] rankOf;
    private final int count;

    Hubs(SignedNetwork network) {
        double[] exposure = new double[network.nodes()];
        double[] work = new double[network.nodes()];
        Arrays.setAll(exposure, node -> exposure(network, node));
        Arrays.setAll(work, node -> exposure[node] * network.positive().degree(node));
        nodeAt = IntStream.range(0, network.nodes()).toArray();
        IntArrays.unstableSort(nodeAt, (a, b) -> Double.compare(work[b], work[a]));
        rankOf = new int[network.nodes()];
        for (int rank = 0; rank < nodeAt.length; rank++) {
            rankOf[nodeAt[rank]] = rank;
        }
        count = cheapestCount(exposure, work);
    }

    /** Tells whether a link typically leads to a node of high degree, as on real networks. */
    static boolean matterIn(SignedNetwork network) {
        Layer positive = network.positive();
        long squares = 0;
        for (int node = 0; node < network.nodes(); node++) {
            squares += (long) positive.degree(node) * positive.degree(node);
        }
        return squares > 2L * positive.links() * LEAST_TYPICAL_DEGREE;
    }

    /** Returns a multiple of {@link #BLOCK}, which may be more than there are nodes. */
    int count() {
        return count;
    }

    int nodeAt(int rank) {
        return nodeAt[rank];
    }

    int rankOf(int node) {
        return rankOf[node];
    }

    /** A node is struck when it or a substitute is bought, and walks buy about in proportion to positive degree. */
    private static double exposure(SignedNetwork network, int node) {
        double exposure = network.positive().degree(node);
        for (int i = 0; i < network.negative().degree(node); i++) {
            exposure += network.positive().degree(network.negative().neighbour(node, i));
        }
        return exposure;
    }

    /** More hubs leave fewer links to the tail, but make every hub's row longer. */
    private int cheapestCount(double[] exposure, double[] work) {
        double hubExposure = 0;
        double tailWork = Arrays.stream(work).sum();
        double leastCost = Double.POSITIVE_INFINITY;
        int best = BLOCK;
        for (int hubs = BLOCK; hubs <= MOST; hubs += BLOCK) {
            for (int rank = hubs - BLOCK; rank < Math.min(hubs, nodeAt.length); rank++) {
                hubExposure += exposure[nodeAt[rank]];
                tailWork -= work[nodeAt[rank]];
            }
            double cost = hubExposure * hubs + tailWork * BITS_PER_LINK;
            if (cost < leastCost) {
                leastCost = cost;
                best = hubs;
            }
        }
        return best;
    }
}
