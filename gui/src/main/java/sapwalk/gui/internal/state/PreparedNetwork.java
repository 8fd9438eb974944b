package sapwalk.gui.internal.state;

import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.layout.ShopRanking;
import sapwalk.model.SapModel;
import sapwalk.network.internal.pruned.PrunedNetwork;

/**
 * The parts of a network's picture and charts that would take too long to work out on Swing's thread.
 *
 * @param drawn what the picture of the whole network shows, unless its links are ranked
 * @param left measures what a walk leaves of the network
 */
public record PreparedNetwork(DrawnGraph drawn, PrunedNetwork left, ShopRanking ranking) {
    static PreparedNetwork of(SapModel model) {
        return new PreparedNetwork(new DrawnGraph(model.network()), new PrunedNetwork(model.network()), rank(model));
    }

    /** Reuses the work for another model on the same network, whose products may differ in appeal. */
    PreparedNetwork reusedFor(SapModel model) {
        ShopRanking ranked = rank(model);
        return ranked.equals(ranking) ? this : new PreparedNetwork(drawn, left, ranked);
    }

    /** Returns the graph to draw, with only so many links if they are ranked. */
    public DrawnGraph drawn(int links) {
        return ranking.links() == 0 ? drawn : ranking.strongest(drawn.network(), links);
    }

    /** A lone walker on a bare network follows weak links too, so there none are left out. */
    private static ShopRanking rank(SapModel model) {
        return Phrases.isShop(model) ? ShopRanking.of(model) : ShopRanking.NONE;
    }
}
