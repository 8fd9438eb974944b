package sapwalk.advice.internal.screen;

import java.util.function.Function;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.Sums;

/**
 * What one batch of walks shows of a network.
 *
 * <p>An edit matters when it offers a user a detour: a product that was not among the choices. Its gain is the chance
 * that the detour is taken, times the value that follows the detour less the value that would have followed anyway.
 * Those chances are summed here, so every step informs on every edit that could have changed it.
 */
public final class WalkStatistics {
    /** The whole number that stands for a chance of 1. */
    private static final double CERTAIN = 1 << 20;

    // By node: its purchases, and the value of each with all that followed it.
    final Sums visits;
    final Sums valueOnward;

    // By node: how often it was looked at from a random step, and how often it was then open.
    final Sums probes;
    final Sums foundOpen;

    // The chances of a detour, and each times the value it would forgo. By origin for new links, and by link end
    // for removed ones.
    private final Sums detours;
    private final Sums forgone;

    /** How often a user looked for a next product. */
    final Sums choices;

    /** Where each node's negative links begin, in the numbering of link ends. */
    final int[] firstEnd;

    private final Problem problem;
    private final SignedNetwork network;
    private final double runs;
    private final double purchases;

    /** Reads what a {@link WalkRecorder} has noted. */
    public WalkStatistics(Problem problem, SignedNetwork network, PartialSums partial) {
        this(problem, network, partial::sums, partial.runs(), partial.purchases());
    }

    WalkStatistics(Problem problem, SignedNetwork network, Function<String, Sums> sums, long runs, long purchases) {
        this.problem = problem;
        this.network = network;
        this.runs = (double) runs;
        this.purchases = (double) purchases;
        visits = sums.apply("visits");
        valueOnward = sums.apply("valueOnward");
        probes = sums.apply("probes");
        foundOpen = sums.apply("foundOpen");
        detours = sums.apply("detours");
        forgone = sums.apply("forgone");
        choices = sums.apply("choices");
        firstEnd = new int[network.nodes() + 1];
        for (int node = 0; node < network.nodes(); node++) {
            firstEnd[node + 1] = firstEnd[node] + network.negative().degree(node);
        }
    }

    public double purchasesPerRun() {
        return purchases / runs;
    }

    /** Returns the share of purchases after which the user looked for another. */
    double shareGoingOn() {
        return choices.get(0) / Math.max(1, purchases);
    }

    public double visits(int node) {
        return visits.get(node);
    }

    public double visitsPerRun(int node) {
        return visits(node) / runs;
    }

    /** Returns the edits in order of their estimated gains. */
    public PairRanking ranking() {
        return adds() ? new AdditionScores(problem, network, this) : new RemovalScores(network, this);
    }

    boolean adds() {
        return problem.question().action() == Action.ADD_POSITIVE;
    }

    void noteDetour(int index, double chance, long valueForgone) {
        long scaled = (long) (chance * CERTAIN + 0.5);
        detours.add(index, scaled);
        forgone.addProduct(index, scaled, valueForgone);
    }

    /** Returns the gain per run of a detour to a product that is worth so much. */
    double gain(int index, double worth) {
        return (detours.get(index) * worth - forgone.get(index)) / CERTAIN / runs;
    }

    /** Returns the mean value of buying a product and all that follows; its own value if nobody bought it. */
    double meanOnward(int node) {
        return visits(node) == 0 ? (double) problem.value(node) : valueOnward.get(node) / visits(node);
    }

    double openShare(int node) {
        return (foundOpen.get(node) + 1) / (probes.get(node) + 1);
    }
}
