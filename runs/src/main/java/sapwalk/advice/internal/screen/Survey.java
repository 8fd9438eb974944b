package sapwalk.advice.internal.screen;

import java.util.Arrays;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Ranking;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;

/**
 * What one batch of walks shows of a network. Surveys of different runs add up, and since all sums are whole numbers
 * the order does not matter.
 *
 * <p>An edit matters when it offers a user a detour: a product that was not among the choices. Its gain is the chance
 * that the detour is taken, times the value that follows the detour less the value that would have followed anyway.
 * The survey sums those chances, so every step informs on every edit that could have changed it.
 */
public final class Survey {
    /** The whole number that stands for a chance of 1. */
    static final double CERTAIN = 1 << 20;

    // By node: its purchases, and the value of each with all that followed it.
    final long[] visits;
    final long[] valueOnward;

    // By node: how often it was looked at from a random step, and how often it was then open.
    final long[] probes;
    final long[] foundOpen;

    // The chances of a detour, and each times the value it would forgo. By origin for new links, and by link end
    // for removed ones.
    final long[] detours;
    final long[] forgone;

    long runs;
    long choices;

    private final Problem problem;
    private final SignedNetwork network;

    /** Where each node's negative links begin, in the numbering of link ends. */
    final int[] firstEnd;

    public Survey(Problem problem, SignedNetwork network) {
        this.problem = problem;
        this.network = network;
        int nodes = network.nodes();
        visits = new long[nodes];
        valueOnward = new long[nodes];
        probes = new long[nodes];
        foundOpen = new long[nodes];
        firstEnd = new int[nodes + 1];
        for (int node = 0; node < nodes; node++) {
            firstEnd[node + 1] = firstEnd[node] + network.negative().degree(node);
        }
        detours = new long[adds() ? nodes : firstEnd[nodes]];
        forgone = new long[detours.length];
    }

    /** Simulates some runs, notes them, and returns this survey. */
    public Survey walk(long firstRun, long count) {
        SapModel model = problem.model(network);
        model.addObserver(new Surveyor(problem, network, this));
        model.simulate(firstRun, count);
        runs += count;
        return this;
    }

    /** Adds a survey of other runs, and returns this one. */
    public Survey add(Survey other) {
        addEach(visits, other.visits);
        addEach(valueOnward, other.valueOnward);
        addEach(probes, other.probes);
        addEach(foundOpen, other.foundOpen);
        addEach(detours, other.detours);
        addEach(forgone, other.forgone);
        runs += other.runs;
        choices += other.choices;
        return this;
    }

    private static void addEach(long[] sums, long[] more) {
        Arrays.setAll(sums, i -> sums[i] + more[i]);
    }

    public double purchasesPerRun() {
        return (double) Arrays.stream(visits).sum() / (double) runs;
    }

    public long visits(int node) {
        return visits[node];
    }

    public double visitsPerRun(int node) {
        return (double) visits[node] / (double) runs;
    }

    /** Returns the edits in order of their estimated gains. */
    public Ranking ranking() {
        return adds() ? new AdditionScores(problem, network, this) : new RemovalScores(network, this);
    }

    boolean adds() {
        return problem.question().action() == Action.ADD_POSITIVE;
    }

    void noteDetour(int index, double chance, int valueForgone) {
        long scaled = (long) (chance * CERTAIN + 0.5);
        detours[index] += scaled;
        forgone[index] += scaled * valueForgone;
    }

    /** Returns the gain per run of a detour to a product that is worth so much. */
    double gain(int index, double worth) {
        return ((double) detours[index] * worth - (double) forgone[index]) / CERTAIN / (double) runs;
    }

    /** Returns the mean value of buying a product and all that follows; its own value if nobody bought it. */
    double meanOnward(int node) {
        return visits[node] == 0 ? problem.value(node) : (double) valueOnward[node] / (double) visits[node];
    }

    double openShare(int node) {
        return ((double) foundOpen[node] + 1) / ((double) probes[node] + 1);
    }
}
