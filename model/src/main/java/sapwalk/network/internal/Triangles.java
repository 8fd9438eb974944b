package sapwalk.network.internal;

import java.util.Arrays;
import java.util.List;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;

/**
 * The triangles of a network.
 *
 * @param byNegativeLinks four counts: those with 0, 1, 2 and 3 negative links
 */
public record Triangles(List<Long> byNegativeLinks) {
    /**
     * Counts them in time O(L^1.5) for L links. Each link points to its end of higher degree, so a hub has few links
     * out and each triangle is met once.
     */
    public static Triangles of(SignedNetwork network) {
        int[] bounds = new int[network.nodes() + 1];
        // An entry is twice the far end, plus 1 if the link is negative.
        int[] out = new int[network.positive().links() + network.negative().links()];
        for (int node = 0; node < network.nodes(); node++) {
            int end = pointOut(network, network.positive(), 0, node, out, bounds[node]);
            bounds[node + 1] = pointOut(network, network.negative(), 1, node, out, end);
        }
        long[] counts = new long[4];
        byte[] marks = new byte[network.nodes()];
        for (int node = 0; node < network.nodes(); node++) {
            for (int link = bounds[node]; link < bounds[node + 1]; link++) {
                marks[out[link] / 2] = (byte) (1 + out[link] % 2);
            }
            for (int link = bounds[node]; link < bounds[node + 1]; link++) {
                int second = out[link] / 2;
                for (int onward = bounds[second]; onward < bounds[second + 1]; onward++) {
                    int mark = marks[out[onward] / 2];
                    if (mark > 0) {
                        counts[out[link] % 2 + out[onward] % 2 + mark - 1]++;
                    }
                }
            }
            for (int link = bounds[node]; link < bounds[node + 1]; link++) {
                marks[out[link] / 2] = 0;
            }
        }
        return new Triangles(Arrays.stream(counts).boxed().toList());
    }

    public long total() {
        return byNegativeLinks.stream().mapToLong(count -> count).sum();
    }

    /** Returns the number that have an even number of negative links. */
    public long balanced() {
        return byNegativeLinks.get(0) + byNegativeLinks.get(2);
    }

    private static int pointOut(SignedNetwork network, Layer layer, int negative, int node, int[] out, int from) {
        int end = from;
        for (int i = 0; i < layer.degree(node); i++) {
            int other = layer.neighbour(node, i);
            int difference = degree(network, other) - degree(network, node);
            if (difference > 0 || (difference == 0 && other > node)) {
                out[end++] = 2 * other + negative;
            }
        }
        return end;
    }

    private static int degree(SignedNetwork network, int node) {
        return network.positive().degree(node) + network.negative().degree(node);
    }
}
