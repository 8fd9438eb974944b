package sapwalk.network.internal;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/** Starts a network that has the nodes of another, in their places, and then some new ones. */
public final class MoreNodes {
    private MoreNodes() {}

    /** Returns a builder without links. A new node's label is its id. */
    public static NetworkBuilder builder(SignedNetwork network, List<String> newIds) {
        if (newIds.isEmpty()) {
            return network.withSameNodes();
        }
        List<String> ids = extended(network, network::id, newIds);
        return network.hasLabels()
                ? SignedNetwork.builder(ids, extended(network, network::label, newIds))
                : SignedNetwork.builder(ids);
    }

    public static List<String> extended(SignedNetwork network, IntFunction<String> name, List<String> more) {
        return Stream.concat(IntStream.range(0, network.nodes()).mapToObj(name), more.stream())
                .toList();
    }
}
