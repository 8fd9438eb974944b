package sapwalk.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import sapwalk.BadInputException;

/** Parts of a network. Nodes keep their ids, labels and order. */
public final class Subnetworks {
    private Subnetworks() {}

    /** Returns the same nodes with the positive links alone. */
    public static SignedNetwork withoutNegativeLinks(SignedNetwork network) {
        NetworkBuilder part = network.withSameNodes();
        network.forEachLink((source, target, weight) -> {
            if (weight > 0) {
                part.link(source, target, weight);
            }
        });
        return part.build();
    }

    /** Returns the chosen nodes, at least one, with all links among them. */
    public static SignedNetwork induced(SignedNetwork network, IntPredicate chosen) {
        int[] kept = IntStream.range(0, network.nodes()).filter(chosen).toArray();
        int[] renumbered = new int[network.nodes()];
        Arrays.fill(renumbered, -1);
        for (int i = 0; i < kept.length; i++) {
            renumbered[kept[i]] = i;
        }
        List<String> ids = Arrays.stream(kept).mapToObj(network::id).toList();
        NetworkBuilder part = network.hasLabels()
                ? SignedNetwork.builder(
                        ids, Arrays.stream(kept).mapToObj(network::label).toList())
                : SignedNetwork.builder(ids);
        network.forEachLink((source, target, weight) -> {
            if (renumbered[source] >= 0 && renumbered[target] >= 0) {
                part.link(renumbered[source], renumbered[target], weight);
            }
        });
        return part.build();
    }

    /** Returns the largest component of the positive layer (the first, of equals) with its links of both signs. */
    public static SignedNetwork largestPositiveComponent(SignedNetwork network) {
        Layer positive = network.positive();
        int[] component = new int[network.nodes()];
        Arrays.fill(component, -1);
        int[] queue = new int[network.nodes()];
        int largest = 0;
        int largestSize = 0;
        for (int root = 0; root < component.length; root++) {
            if (component[root] >= 0) {
                continue;
            }
            component[root] = root;
            queue[0] = root;
            int size = 1;
            for (int head = 0; head < size; head++) {
                for (int i = 0; i < positive.degree(queue[head]); i++) {
                    int next = positive.neighbour(queue[head], i);
                    if (component[next] < 0) {
                        component[next] = root;
                        queue[size++] = next;
                    }
                }
            }
            if (size > largestSize) {
                largest = root;
                largestSize = size;
            }
        }
        int winner = largest;
        return induced(network, node -> component[node] == winner);
    }

    /**
     * Samples as the paper does Epinions: drops the nodes that lack a link of either sign, keeps the largest positive
     * component of the rest, and draws {@code size} of its nodes uniformly.
     *
     * @throws BadInputException if fewer than {@code size} nodes are left to draw from
     */
    public static SignedNetwork sample(SignedNetwork network, int size, UniformRandomProvider random) {
        IntPredicate hasBothSigns = node ->
                network.positive().degree(node) > 0 && network.negative().degree(node) > 0;
        if (IntStream.range(0, network.nodes()).noneMatch(hasBothSigns)) {
            throw new BadInputException(
                    "network.sample draws from nodes with links of both signs, and there are none. Leave it out.");
        }
        SignedNetwork pool = largestPositiveComponent(induced(network, hasBothSigns));
        if (pool.nodes() < size) {
            throw new BadInputException("network.sample is " + size + ", but only " + pool.nodes()
                    + " connected nodes have links of both signs. Lower it to that or less.");
        }
        BitSet drawn = new BitSet();
        Arrays.stream(new PermutationSampler(random, pool.nodes(), size).sample())
                .forEach(drawn::set);
        return induced(pool, drawn::get);
    }
}
