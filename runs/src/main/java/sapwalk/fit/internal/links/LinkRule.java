package sapwalk.fit.internal.links;

import java.util.List;
import sapwalk.fit.internal.shop.LinkWeights;
import sapwalk.network.NetworkBuilder;
import sapwalk.network.SignedNetwork;

/**
 * Which pairs become links, and how far their weights are shrunk. Sure pairs always do.
 *
 * @param level the largest p of a positive link that is not sure
 * @param damping is added to a pair's expected count, so that pairs which are seldom expected get lighter links
 */
public record LinkRule(double level, double damping) {
    /** From the strictest on. */
    public static final List<Double> LEVELS = List.of(0.0, 1e-4, 1e-3, 0.01, 0.03, 0.1, Evidence.LOOSEST);

    /** From the strongest on. */
    public static final List<Double> DAMPINGS = List.of(3.0, 1.0, 0.3, 0.1, 0.03, 0.01);

    public static final LinkRule STRICT = new LinkRule(0, 0.1);

    /** Returns the pair's signed weight, or 0 for no link. */
    public double weight(TestedPair pair, Evidence evidence) {
        return pair.p() <= largestP(pair, evidence) ? weightIfLinked(pair) : 0;
    }

    /** Returns the largest p at which the pair becomes a link. */
    public double largestP(TestedPair pair, Evidence evidence) {
        return Math.max(evidence.sureLevel(pair), pair.isTooRare() ? 0 : level);
    }

    public double weightIfLinked(TestedPair pair) {
        return pair.isTooRare()
                ? (pair.observed() + 1) / (pair.perWeight() + 1) - 1
                : (pair.observed() - 1 - pair.expected()) / (pair.perWeight() + damping);
    }

    /** Returns the standard error of that weight, for a count that is Poisson's. */
    public double weightError(TestedPair pair) {
        return Math.sqrt(pair.observed() + 1.0) / (pair.perWeight() + (pair.isTooRare() ? 1 : damping));
    }

    /**
     * Returns the links. Shared baskets do not say which of several links brought a pair together, and each would claim
     * it all. So a weight that rests on them moves only half way from its earlier value.
     */
    public LinkWeights links(Evidence evidence, LinkWeights earlier) {
        NetworkBuilder network = SignedNetwork.builder(evidence.products());
        for (TestedPair pair : evidence.pairs()) {
            double weight = weight(pair, evidence);
            if (weight > 0 && !pair.adjacent()) {
                weight = (weight + earlier.preference(pair.source(), pair.target())) / 2;
            }
            if (weight != 0) {
                network.link(pair.source(), pair.target(), weight);
            }
        }
        return new LinkWeights(network.build());
    }
}
