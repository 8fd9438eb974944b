package sapwalk.gui.internal.state;

import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PrunedNetwork;

/**
 * The parts of a network's picture and charts that would take too long to work out on Swing's thread.
 *
 * @param drawn what the picture of the whole network shows
 * @param left measures what a walk leaves of the network
 */
public record PreparedNetwork(DrawnGraph drawn, PrunedNetwork left) {
    static PreparedNetwork of(SignedNetwork network) {
        return new PreparedNetwork(new DrawnGraph(network), new PrunedNetwork(network));
    }
}
