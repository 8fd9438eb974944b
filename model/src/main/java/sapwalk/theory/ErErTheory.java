package sapwalk.theory;

import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import sapwalk.BadInputException;
import sapwalk.params.Key;
import sapwalk.params.MarketKeys;
import sapwalk.params.NetworkKeys;
import sapwalk.params.Parameters;
import sapwalk.params.RunKeys;
import sapwalk.params.WalkKeys;

/**
 * The SAP walk on two independent Erdős–Rényi layers: the formulas of Wang, Qu, Jiao and Ruszel (New J. Phys. 21,
 * 035001, 2019), and two improvements on them. Immutable, and the same to the last bit on every machine.
 *
 * <pre>{@code
 * ErErTheory theory = ErErTheory.of(1000, 4, 4, 1);
 * double length = theory.lengths().mean();
 * }</pre>
 */
public final class ErErTheory {
    private static final double ROUNDING = 1e-12;

    /** The keys that the theory covers. Any other must be at its default. */
    private static final Set<Key<?>> FREE_KEYS = Set.of(
            RunKeys.SEED,
            RunKeys.NETWORKS,
            RunKeys.RUNS,
            RunKeys.EVOLUTION,
            RunKeys.PURCHASES,
            NetworkKeys.NODES,
            NetworkKeys.POSITIVE_MEAN_DEGREE,
            NetworkKeys.NEGATIVE_MEAN_DEGREE,
            NetworkKeys.POSITIVE_EXPONENT,
            NetworkKeys.NEGATIVE_EXPONENT,
            NetworkKeys.DROP_NEGATIVE,
            WalkKeys.PRUNING_PROBABILITY,
            MarketKeys.USERS,
            MarketKeys.USERS_PER_DAY,
            MarketKeys.ARRIVAL_RATE);

    private final int nodes;

    /** The link density p+. */
    private final double positive;

    /** The link density p-, times the pruning probability r. */
    private final double negative;

    private final LengthDistribution lengths;

    private ErErTheory(int nodes, double positive, double negative) {
        this.nodes = nodes;
        this.positive = positive;
        this.negative = negative;
        DoubleStream.Builder probabilities = DoubleStream.builder();
        double alive = 1;
        for (int step = 0; alive > LengthDistribution.TAIL; step++) {
            double stops = alive * Powers.ofNone(positive, nodesLeft(step) - 1);
            probabilities.add(stops);
            alive -= stops;
        }
        lengths = new LengthDistribution(probabilities.build().toArray());
    }

    /** Takes N, the layers' mean degrees, and the pruning probability r. */
    public static ErErTheory of(int nodes, double positiveDegree, double negativeDegree, double pruningProbability) {
        if (!(nodes >= 1
                && positiveDegree >= 0
                && negativeDegree >= 0
                && positiveDegree + negativeDegree <= (nodes - 1) * (1 + ROUNDING))) {
            throw new BadInputException("mean degrees of " + positiveDegree + " and " + negativeDegree + " do not fit "
                    + nodes + " nodes. Give two that are not negative and sum to at most N - 1.");
        }
        if (!(pruningProbability >= 0 && pruningProbability <= 1)) {
            throw new BadInputException("the pruning probability must be from 0 to 1, not " + pruningProbability + ".");
        }
        double others = Math.max(1, nodes - 1);
        return new ErErTheory(
                nodes, Math.min(1, positiveDegree / others), Math.min(1, pruningProbability * negativeDegree / others));
    }

    /** Returns the theory of these parameters, if they describe the plain SAP walk on ER-ER and have no sweep. */
    public static Optional<ErErTheory> of(Parameters point) {
        point.validate();
        if (!covers(point)) {
            return Optional.empty();
        }
        int nodes = point.get(NetworkKeys.NODES);
        double negative = point.get(NetworkKeys.DROP_NEGATIVE) ? 0 : point.get(NetworkKeys.NEGATIVE_MEAN_DEGREE);
        return Optional.of(of(
                nodes,
                withWholeLinks(nodes, point.get(NetworkKeys.POSITIVE_MEAN_DEGREE)),
                withWholeLinks(nodes, negative),
                point.get(WalkKeys.PRUNING_PROBABILITY)));
    }

    private static boolean covers(Parameters point) {
        return point.sweptKeys().isEmpty()
                && Parameters.keys().stream()
                        .allMatch(key -> FREE_KEYS.contains(key)
                                || point.text(key).equals(Parameters.defaults().text(key)));
    }

    private static double withWholeLinks(int nodes, double meanDegree) {
        return 2.0 * Math.round(nodes * meanDegree / 2) / nodes;
    }

    /** Returns N(t) as published, but never less than 1. */
    public double nodesLeft(int step) {
        requireNotNegative("step", step);
        // The published form divides by p-, and loses its digits as p- nears 0.
        double bought = negative == 0 ? step : Powers.ofSome(negative, step) / negative;
        return 1 + Math.max(0, (nodes - 1) * Powers.ofNone(negative, step) - bought);
    }

    /** Returns E[D+(t)] as published. */
    public double meanPositiveDegree(int step) {
        return positive * (nodesLeft(step) - 1);
    }

    /** Returns Pr[H = h] as published, which puts the mean size N(t) in place of the pruned network's random size. */
    public LengthDistribution lengths() {
        return lengths;
    }

    /**
     * Returns Pr[H = h] exactly, for layers whose links are drawn independently. For walks of up to T steps the time
     * grows as T^1.5, so use {@link #exactLengthsWithin} where T may be in the millions.
     */
    public LengthDistribution exactLengths() {
        return new ExactChain(nodes, positive, negative).lengths();
    }

    /** Returns {@link #exactLengths()}, unless it is estimated to take more than so many multiplications. */
    public Optional<LengthDistribution> exactLengthsWithin(long multiplications) {
        ExactChain chain = new ExactChain(nodes, positive, negative);
        return chain.cost(lengths.longest()) <= multiplications ? Optional.of(chain.lengths()) : Optional.empty();
    }

    /** Returns v(k) as published, which overlooks that a node may be pruned before it is reached. */
    public double visitingProbability(int degree) {
        return visits(degree, false);
    }

    /** Returns v(k) for a node that must be neither visited nor pruned before it is reached. */
    public double correctedVisitingProbability(int degree) {
        return visits(degree, true);
    }

    private double visits(int degree, boolean corrected) {
        requireNotNegative("degree", degree);
        double sum = 1.0 / nodes;
        double available = 1 - sum;
        double links = degree;
        double others = nodes - 1;
        for (int step = 1; step <= lengths.longest() && others > 0; step++) {
            // The approximation can pass 1 when only a few nodes are left.
            double reached = available * Math.min(1, links / (positive * others * others));
            double visited = reached * lengths.atLeast(step);
            sum += visited;
            available *= corrected ? (1 - reached) * (1 - negative) : 1 - visited;
            links *= (1 - negative) * Math.max(0, others - 1) / others;
            others = others * (1 - negative) - 1;
        }
        return Math.min(1, sum);
    }

    private static void requireNotNegative(String name, int value) {
        if (value < 0) {
            throw new BadInputException("the " + name + " must be 0 or more, not " + value + ".");
        }
    }
}
