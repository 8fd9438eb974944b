package sapwalk.report.internal.draw;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import sapwalk.network.SignedNetwork;

/** Puts a small network's nodes in a line so that its links are short, by moving one node at a time while that helps. */
final class NodeOrder {
    private final IntArrayList order = new IntArrayList();
    private final IntArrayList ends = new IntArrayList();
    private final int[] places;

    private NodeOrder(SignedNetwork network) {
        places = new int[network.nodes()];
        network.forEachLink((source, target, weight) -> {
            ends.add(source);
            ends.add(target);
        });
        for (int node = 0; node < places.length; node++) {
            follow(network, node);
        }
    }

    /** Returns each node's place, counting from 0. */
    static int[] places(SignedNetwork network) {
        NodeOrder lineup = new NodeOrder(network);
        int before;
        do {
            before = lineup.length();
            for (int node = 0; node < network.nodes(); node++) {
                lineup.moveToBest(node);
            }
        } while (lineup.length() < before);
        return lineup.places;
    }

    /** Single moves cannot gather what starts far apart, so the first order follows the complements. */
    private void follow(SignedNetwork network, int node) {
        if (!order.contains(node)) {
            order.add(node);
            for (int i = 0; i < network.positive().degree(node); i++) {
                follow(network, network.positive().neighbour(node, i));
            }
        }
    }

    private void moveToBest(int node) {
        int least = length();
        int best = places[node];
        order.removeInt(best);
        for (int place = 0; place < places.length; place++) {
            order.add(place, node);
            int length = length();
            if (length < least) {
                least = length;
                best = place;
            }
            order.removeInt(place);
        }
        order.add(best, node);
    }

    /** Brings the places up to date with the order, and returns the summed length of the links. */
    private int length() {
        for (int place = 0; place < places.length; place++) {
            places[order.getInt(place)] = place;
        }
        int length = 0;
        for (int end = 0; end < ends.size(); end += 2) {
            length += Math.abs(places[ends.getInt(end)] - places[ends.getInt(end + 1)]);
        }
        return length;
    }
}
