package sapwalk.gui.internal.story;

import sapwalk.gui.internal.layout.Part;
import sapwalk.network.SignedNetwork;
import sapwalk.network.internal.pruned.PrunedNetwork;

/**
 * What the windows need of a network and would take too long to work out on Swing's thread.
 *
 * @param drawn what the picture of the whole network shows
 * @param left measures what a walk leaves of it
 */
public record Survey(Part drawn, PrunedNetwork left) {
    static Survey of(SignedNetwork network) {
        return new Survey(new Part(network), new PrunedNetwork(network));
    }
}
