package sapwalk.network.internal;

import java.util.List;
import java.util.stream.IntStream;
import sapwalk.BadInputException;
import sapwalk.internal.Spelling;
import sapwalk.network.SignedNetwork;

/** Finds the nodes that a user names. */
public final class NodeLookup {
    private NodeLookup() {}

    /**
     * Returns the node with this id.
     *
     * @param namedBy the key or file that names it, for the message
     * @throws BadInputException if there is none
     */
    public static int require(SignedNetwork network, String id, String namedBy) {
        return network.find(id).orElseThrow(() -> {
            List<String> ids =
                    IntStream.range(0, network.nodes()).mapToObj(network::id).toList();
            String remedy = Spelling.nearest(id, id.length() > 3 ? ids : List.of())
                    .map(meant -> "Did you mean '" + meant + "'?")
                    .orElse("Use its ids, such as '" + ids.get(0) + "'.");
            return new BadInputException(namedBy + " names '" + id + "', which is not in the network. " + remedy);
        });
    }
}
