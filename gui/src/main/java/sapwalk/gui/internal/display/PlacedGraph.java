package sapwalk.gui.internal.display;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import sapwalk.gui.internal.layout.DrawnGraph;
import sapwalk.gui.internal.layout.Positions;
import sapwalk.gui.internal.state.Phrases;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.network.SignedNetwork;
import sapwalk.table.internal.text.Words;

/**
 * The nodes and links that a picture shows, and their positions.
 *
 * @param weights in a neighbourhood, the text beside each slot's name
 * @param replacements in a product's neighbourhood, the slots of what users take instead of it
 * @param description says in the caption what is drawn and what is left out
 */
record PlacedGraph(
        DrawnGraph graph,
        Positions positions,
        boolean isNeighbourhood,
        List<String> weights,
        IntList replacements,
        String description) {
    static PlacedGraph ofNetwork(RunHistory history, DrawnGraph graph, Positions positions) {
        return new PlacedGraph(graph, positions, false, List.of(), IntList.of(), describe(history, graph));
    }

    private static String describe(RunHistory history, DrawnGraph graph) {
        SignedNetwork network = graph.network();
        String nodes = Words.count(network.nodes(), Phrases.noun(history.model()));
        long links = (long) network.positive().links() + network.negative().links();
        if (graph.isWhole() && graph.links() == links) {
            return nodes + ", " + Words.number(network.positive().links()) + " positive and "
                    + Words.count(network.negative().links(), "negative link");
        }
        if (history.prepared().ranking().links() == 0) {
            return "only a part is drawn: the " + Words.number(graph.size()) + " best-connected of " + nodes;
        }
        return (graph.isWhole() ? "" : Words.number(graph.size()) + " of ") + nodes + ", and "
                + Phrases.some("strongest", graph.links(), links, "link");
    }

    /** Returns -1 for a slot in a neighbourhood's left column, 1 for one in the right, and 0 for any other. */
    int side(int slot) {
        return isNeighbourhood ? (int) Math.signum(positions.x(slot) - 0.5) : 0;
    }
}
