package sapwalk.network.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/** A network's links by number, with signs that can be exchanged. A link's weight travels with its sign. */
final class SignedLinks {
    static final int NONE = -1;

    interface TriangleConsumer {
        void accept(int secondLink, int thirdLink);
    }

    private final SignedNetwork network;
    private final int[] sources;
    private final int[] targets;
    private final double[] signedWeights;
    private int count;

    // Each node's neighbours of both signs in ascending order, and the link that leads to each.
    private final int[] bounds;
    private final int[] neighbours;
    private final int[] links;

    SignedLinks(SignedNetwork network) {
        this.network = network;
        int size = network.positive().links() + network.negative().links();
        sources = new int[size];
        targets = new int[size];
        signedWeights = new double[size];
        bounds = new int[network.nodes() + 1];
        neighbours = new int[2 * size];
        links = new int[2 * size];
        network.forEachLink((source, target, weight) -> {
            sources[count] = source;
            targets[count] = target;
            signedWeights[count++] = weight;
        });
        fillRows();
    }

    private void fillRows() {
        for (int node = 0; node < network.nodes(); node++) {
            bounds[node + 1] = bounds[node]
                    + network.positive().degree(node)
                    + network.negative().degree(node);
        }
        int[] next = bounds.clone();
        int[] unsorted = new int[links.length];
        for (int link = 0; link < count; link++) {
            unsorted[next[sources[link]]++] = link;
            unsorted[next[targets[link]]++] = link;
        }
        // Handing each link to the row at its far end fills that row in ascending order.
        next = bounds.clone();
        for (int node = 0; node < network.nodes(); node++) {
            for (int slot = bounds[node]; slot < bounds[node + 1]; slot++) {
                int far = next[otherEnd(unsorted[slot], node)]++;
                neighbours[far] = node;
                links[far] = unsorted[slot];
            }
        }
    }

    int count() {
        return count;
    }

    int sign(int link) {
        return signedWeights[link] > 0 ? 1 : -1;
    }

    int[] withSign(int sign) {
        return IntStream.range(0, count).filter(link -> sign(link) == sign).toArray();
    }

    void exchange(int link, int other) {
        double held = signedWeights[link];
        signedWeights[link] = signedWeights[other];
        signedWeights[other] = held;
    }

    /** Passes on the other two links of each triangle through this one. */
    void forEachTriangle(int link, TriangleConsumer consumer) {
        int small = degree(sources[link]) <= degree(targets[link]) ? sources[link] : targets[link];
        int large = otherEnd(link, small);
        int from = bounds[large];
        for (int slot = bounds[small]; slot < bounds[small + 1]; slot++) {
            int found = Arrays.binarySearch(neighbours, from, bounds[large + 1], neighbours[slot]);
            if (found >= 0) {
                consumer.accept(links[slot], links[found]);
            }
            from = found >= 0 ? found + 1 : -found - 1;
        }
    }

    /** Returns the link that makes a triangle of two different links, or {@link #NONE}. */
    int closing(int link, int other) {
        int corner = touches(other, sources[link]) ? sources[link] : targets[link];
        if (!touches(other, corner)) {
            return NONE;
        }
        int node = otherEnd(link, corner);
        int found = Arrays.binarySearch(neighbours, bounds[node], bounds[node + 1], otherEnd(other, corner));
        return found >= 0 ? links[found] : NONE;
    }

    SignedNetwork toNetwork() {
        NetworkBuilder builder = network.withSameNodes();
        for (int link = 0; link < count; link++) {
            builder.link(sources[link], targets[link], signedWeights[link]);
        }
        return builder.build();
    }

    private boolean touches(int link, int node) {
        return sources[link] == node || targets[link] == node;
    }

    private int otherEnd(int link, int node) {
        return sources[link] == node ? targets[link] : sources[link];
    }

    private int degree(int node) {
        return bounds[node + 1] - bounds[node];
    }
}
