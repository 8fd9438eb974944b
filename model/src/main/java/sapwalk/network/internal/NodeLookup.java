package sapwalk.network.internal;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return network.find(id).orElseThrow(() -> unknown(network, id, namedBy, network::id));
    }

    /** As {@link #require}, but takes a label too, if only one node has it. */
    public static int requireByIdOrName(SignedNetwork network, String name, String namedBy) {
        int[] named = named(network, name);
        if (named.length > 1) {
            throw new BadInputException(namedBy + " names '" + name + "', which is the name of " + named.length
                    + " products. Use an id, such as '" + network.id(named[0]) + "' or '" + network.id(named[1])
                    + "'.");
        }
        return Arrays.stream(named).findFirst().orElseThrow(() -> unknown(network, name, namedBy, network::label));
    }

    /** Returns the node with this id or, if there is none, all with this label. */
    public static int[] named(SignedNetwork network, String name) {
        OptionalInt byId = network.find(name);
        return byId.isPresent()
                ? byId.stream().toArray()
                : IntStream.range(0, network.nodes())
                        .filter(node -> network.label(node).equals(name))
                        .toArray();
    }

    private static BadInputException unknown(
            SignedNetwork network, String given, String namedBy, IntFunction<String> otherName) {
        List<String> known = IntStream.range(0, network.nodes())
                .boxed()
                .flatMap(node ->
                        Stream.of(network.id(node), otherName.apply(node)).distinct())
                .toList();
        String remedy = Spelling.suggestProducts(given, known).orElse("Use its ids, such as '" + network.id(0) + "'.");
        return new BadInputException(namedBy + " names '" + given + "', which is not in the network. " + remedy);
    }
}
