package sapwalk.network.internal;

import java.util.BitSet;
import sapwalk.network.Layer;

/**
 * The connected components that some layers make together.
 *
 * @param largest the nodes in the largest one
 * @param isolated the components of one node
 */
public record Components(int count, int largest, int isolated) {
    public static Components of(int nodes, Layer... layers) {
        BitSet seen = new BitSet(nodes);
        int[] queue = new int[nodes];
        int count = 0;
        int largest = 0;
        int isolated = 0;
        for (int root = 0; root < nodes; root = seen.nextClearBit(root)) {
            int size = explore(root, layers, seen, queue);
            count++;
            largest = Math.max(largest, size);
            isolated += size == 1 ? 1 : 0;
        }
        return new Components(count, largest, isolated);
    }

    private static int explore(int root, Layer[] layers, BitSet seen, int[] queue) {
        seen.set(root);
        queue[0] = root;
        int size = 1;
        for (int head = 0; head < size; head++) {
            for (Layer layer : layers) {
                for (int i = 0; i < layer.degree(queue[head]); i++) {
                    int next = layer.neighbour(queue[head], i);
                    if (!seen.get(next)) {
                        seen.set(next);
                        queue[size++] = next;
                    }
                }
            }
        }
        return size;
    }
}
