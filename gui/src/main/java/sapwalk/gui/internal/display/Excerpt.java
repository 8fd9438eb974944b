package sapwalk.gui.internal.display;

import java.util.List;
import sapwalk.gui.internal.layout.Part;
import sapwalk.gui.internal.layout.Places;
import sapwalk.gui.internal.story.Words;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/**
 * What of a network a picture shows, and where.
 *
 * @param weights in a neighbourhood, the text beside each slot's name
 * @param description says in the caption what is drawn and what is left out
 */
record Excerpt(Part part, Places places, boolean isNeighbourhood, List<String> weights, String description) {
    static Excerpt ofNetwork(SapModel model, Part part, Places places) {
        SignedNetwork network = model.network();
        String nodes = Words.count(network.nodes(), Words.noun(model));
        String description = part.isWhole()
                ? nodes + ", " + Words.number(network.positive().links()) + " positive and "
                        + Words.count(network.negative().links(), "negative link")
                : "only a part is drawn: the " + Words.number(part.size()) + " best-connected of " + nodes;
        return new Excerpt(part, places, false, List.of(), description);
    }

    /** Returns -1 for a slot in a neighbourhood's left column, 1 for one in the right, and 0 for any other. */
    int side(int slot) {
        return isNeighbourhood ? (int) Math.signum(places.x(slot) - 0.5) : 0;
    }
}
