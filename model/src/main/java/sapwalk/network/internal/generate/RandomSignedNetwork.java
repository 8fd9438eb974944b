package sapwalk.network.internal.generate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;
import sapwalk.BadInputException;
import sapwalk.internal.Cancellation;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Key;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;

/**
 * Generates the positive layer, then the negative layer among the pairs still free. On a sparse network the time is
 * linear in the links.
 */
public final class RandomSignedNetwork {
    private static final int BATCH = 128;

    private final Parameters parameters;
    private final UniformRandomProvider random;
    private final int nodes;
    private final NetworkBuilder builder;
    private final LinkSet taken;

    private RandomSignedNetwork(Parameters parameters, UniformRandomProvider random) {
        this.parameters = parameters;
        this.random = random;
        nodes = parameters.get(NetworkKeys.NODES);
        builder = SignedNetwork.builder(nodes);
        taken = new LinkSet(nodes, links(NetworkKeys.POSITIVE_MEAN_DEGREE) + links(NetworkKeys.NEGATIVE_MEAN_DEGREE));
    }

    /** Returns a network drawn by valid parameters. */
    public static SignedNetwork generate(Parameters parameters, UniformRandomProvider random) {
        // The set of taken pairs is garbage by the time the builder needs its memory.
        return new RandomSignedNetwork(parameters, random).drawLayers().build();
    }

    private NetworkBuilder drawLayers() {
        Optional<Double> correlation = parameters.get(NetworkKeys.DEGREE_CORRELATION);
        int[] positiveDegrees = new int[correlation.isPresent() ? nodes : 0];
        drawLayer(
                1,
                links(NetworkKeys.POSITIVE_MEAN_DEGREE),
                linkEnds(NetworkKeys.POSITIVE_MODEL, NetworkKeys.POSITIVE_EXPONENT),
                positiveDegrees);
        if (correlation.isPresent()) {
            drawCorrelatedLayer(positiveDegrees, correlation.get());
        } else {
            drawLayer(
                    -1,
                    links(NetworkKeys.NEGATIVE_MEAN_DEGREE),
                    linkEnds(NetworkKeys.NEGATIVE_MODEL, NetworkKeys.NEGATIVE_EXPONENT),
                    new int[0]);
        }
        return builder;
    }

    private int links(Key<Double> meanDegree) {
        return (int) Math.round(nodes * parameters.get(meanDegree) / 2);
    }

    private DiscreteSampler linkEnds(Key<NetworkKeys.Model> model, Key<Double> exponent) {
        return switch (parameters.get(model)) {
            case ER -> () -> random.nextInt(nodes);
            case SF -> HiddenParameters.sampler(nodes, parameters.get(exponent), random);
        };
    }

    /** Links drawn pairs until there are exactly so many links. Fills in {@code degrees}, unless it is empty. */
    private void drawLayer(int sign, int links, DiscreteSampler linkEnds, int[] degrees) {
        int[] ends = new int[2 * BATCH];
        int missing = links;
        while (missing > 0) {
            Cancellation.check();
            // No more than are missing, so that the draws are those of taking one pair at a time.
            int count = 2 * Math.min(missing, BATCH);
            for (int end = 0; end < count; end++) {
                ends[end] = linkEnds.sample();
            }
            missing -= linkFreePairs(sign, ends, count, degrees);
        }
    }

    private int linkFreePairs(int sign, int[] ends, int count, int[] degrees) {
        taken.fetch(ends, count);
        int linked = 0;
        for (int end = 0; end < count; end += 2) {
            if (taken.take(ends[end], ends[end + 1])) {
                builder.link(ends[end], ends[end + 1], sign);
                linked++;
                if (degrees.length > 0) {
                    degrees[ends[end]]++;
                    degrees[ends[end + 1]]++;
                }
            }
        }
        return linked;
    }

    /** The paper's recipe: copy the positive degrees, and shuffle them among a share 1 - ρ of the nodes. */
    private void drawCorrelatedLayer(int[] positiveDegrees, double correlation) {
        int[] order = ArraySampler.shuffle(random, PermutationSampler.natural(nodes));
        int[] shuffled = Arrays.copyOf(order, (int) Math.round((1 - correlation) * nodes));
        int[] donors = ArraySampler.shuffle(random, shuffled.clone());
        int[] degrees = positiveDegrees.clone();
        for (int i = 0; i < shuffled.length; i++) {
            degrees[shuffled[i]] = positiveDegrees[donors[i]];
        }
        if (IntStream.range(0, nodes).anyMatch(node -> positiveDegrees[node] + degrees[node] >= nodes)) {
            throw cannotPlace("a node would need more neighbours than there are nodes");
        }
        int[] ends = ConfigurationModel.place(degrees, taken, random)
                .orElseThrow(() -> cannotPlace("too few pairs are free of positive links"));
        for (int end = 0; end < ends.length; end += 2) {
            builder.link(ends[end], ends[end + 1], -1);
        }
    }

    private static BadInputException cannotPlace(String reason) {
        return new BadInputException("network.degreeCorrelation asks for negative degrees that cannot be placed: "
                + reason + ". Lower network.positive.meanDegree, or raise network.nodes or the exponent.");
    }
}
