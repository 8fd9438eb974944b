package sapwalk.gui.internal.display;

import java.util.List;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.layout.Positions;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.text.Words;

/**
 * The nodes and links that a picture shows, and their positions.
 *
 * @param weights in a neighbourhood, the text beside each slot's name
 * @param description says in the caption what is drawn and what is left out
 */
record PlacedGraph(
        DrawnGraph graph, Positions positions, boolean isNeighbourhood, List<String> weights, String description) {
    static PlacedGraph ofNetwork(SapModel model, DrawnGraph graph, Positions positions) {
        SignedNetwork network = model.network();
        String nodes = Words.count(network.nodes(), Phrases.noun(model));
        String description = graph.isWhole()
                ? nodes + ", " + Words.number(network.positive().links()) + " positive and "
                        + Words.count(network.negative().links(), "negative link")
                : "only a part is drawn: the " + Words.number(graph.size()) + " best-connected of " + nodes;
        return new PlacedGraph(graph, positions, false, List.of(), description);
    }

    /** Returns -1 for a slot in a neighbourhood's left column, 1 for one in the right, and 0 for any other. */
    int side(int slot) {
        return isNeighbourhood ? (int) Math.signum(positions.x(slot) - 0.5) : 0;
    }
}
