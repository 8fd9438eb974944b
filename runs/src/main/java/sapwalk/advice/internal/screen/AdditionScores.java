package sapwalk.advice.internal.screen;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.model.internal.choice.SegmentRules;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Segment;
import sapwalk.params.WalkKeys;

/**
 * Estimates the gain per run of each new link. For a link to a single target under the paper's rules the estimate is
 * unbiased, but for the sampling of hubs. Otherwise it takes a destination's worth to be the same from every origin.
 */
final class AdditionScores implements PairRanking {
    private final WalkStatistics statistics;

    /** The value of arriving at a node by a new link, with all that follows. */
    private final double[] worth;

    /** How often a node is open, times its appeal, relative to the products that stood for it in the recorded walks. */
    private final double[] openness;

    private final double bestWorth;

    AdditionScores(Problem problem, SignedNetwork network, WalkStatistics statistics) {
        this.statistics = statistics;
        int[] counted = IntStream.range(0, network.nodes())
                .filter(node -> problem.value(node) > 0)
                .toArray();
        IntToDoubleFunction offer = node -> statistics.openShare(node) * meanAppeal(problem, node);
        double usual = Arrays.stream(counted).mapToDouble(offer).average().orElseThrow();
        double usualAppeal = Arrays.stream(counted)
                .mapToDouble(node -> meanAppeal(problem, node))
                .average()
                .orElseThrow();
        double most = Arrays.stream(counted).mapToDouble(problem::value).sum();
        boolean browses = SegmentRules.of(problem.parameters()).anyMatch(rules -> rules.get(WalkKeys.BROWSING) > 0);
        worth = new double[network.nodes()];
        openness = new double[network.nodes()];
        for (int node = 0; node < worth.length; node++) {
            double onward =
                    (double) problem.value(node) + statistics.shareGoingOn() * valueBeyond(node, network.positive());
            // Where users browse no walk ends at a leaf, so a node's own record is the better guide.
            worth[node] = Math.min(most, browses && statistics.visits(node) > 0 ? statistics.meanOnward(node) : onward);
            openness[node] =
                    usual == 0 ? 0 : offer.applyAsDouble(node) / (problem.value(node) > 0 ? usual : usualAppeal);
        }
        bestWorth = Arrays.stream(worth).max().orElseThrow();
    }

    private static double meanAppeal(Problem problem, int node) {
        List<Segment> segments = problem.parameters().segments();
        double appeal = 0;
        double shares = 0;
        for (int segment = 0; segment < segments.size(); segment++) {
            appeal += segments.get(segment).share() * problem.products().appeal(segment, node);
            shares += segments.get(segment).share();
        }
        return appeal / shares;
    }

    /** A node's own record would mislead: walks end at a leaf, but one that comes by a new link has a way on. */
    private double valueBeyond(int node, Layer positive) {
        double open = 0;
        double value = 0;
        for (int i = 0; i < positive.degree(node); i++) {
            int next = positive.neighbour(node, i);
            open += statistics.openShare(next);
            value += statistics.openShare(next) * statistics.meanOnward(next);
        }
        return value / Math.max(1, open);
    }

    @Override
    public double ofPair(int node, int other) {
        return openness[other] * statistics.gain(node, worth[other])
                + openness[node] * statistics.gain(other, worth[node]);
    }

    @Override
    public double asOrigin(int node) {
        return statistics.gain(node, bestWorth);
    }

    @Override
    public double asDestination(int node) {
        return openness[node] * worth[node];
    }
}
