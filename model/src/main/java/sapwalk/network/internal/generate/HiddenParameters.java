package sapwalk.network.internal.generate;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/**
 * Draws nodes in proportion to the hidden parameters 1 / i^α, with α = 1 / (exponent - 1). Links between such draws
 * give degrees with a power law of that exponent. Set-up is linear in the nodes, and a draw takes constant time.
 */
final class HiddenParameters {
    private HiddenParameters() {}

    static DiscreteSampler sampler(int nodes, double exponent, UniformRandomProvider random) {
        double alpha = 1 / (exponent - 1);
        double[] hidden = new double[nodes];
        // StrictMath gives the same bits, and so the same network, on every machine.
        Arrays.setAll(hidden, i -> StrictMath.pow(i + 1, -alpha));
        // Each layer deals the parameters anew. Otherwise two scale-free layers would share their hubs.
        ArraySampler.shuffle(random, hidden);
        return AliasMethodDiscreteSampler.of(random, hidden);
    }
}
