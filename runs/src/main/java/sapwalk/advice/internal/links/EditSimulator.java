package sapwalk.advice.internal.links;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.advice.internal.screen.WalkRecorder;
import sapwalk.advice.internal.screen.WalkStatistics;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.sums.PartialSums;

/**
 * Paired simulation of plans, which are lists of edits, against one network. Every comparison is on fresh runs.
 *
 * <p>Work is counted in steps of a walk, never in seconds, so that the advice is the same on every machine.
 */
final class EditSimulator {
    /** The work allowed for choosing one edit, at an effort of 1; more on networks so large that copies take it up. */
    private static final double ALLOWANCE = 1e8;

    private static final double ALLOWANCE_IN_COPIES = 200;

    private static final double WORK_OF_ARRIVAL = 3;
    private static final double SLOWDOWN_OF_MARKETS = 3;

    private static final double SCREENING_SHARE = 0.1;
    private static final double SCREENING_WORK_PER_NODE = 3000;

    /** The control's results are kept for each run, so long comparisons go in blocks. */
    private static final long BLOCK = 1 << 21;

    /** The objective without any edit, and the gain of each plan. */
    record Measurement(MeanPerUser level, List<MeanPerUser> gains) {
        Measurement plus(Measurement more) {
            return new Measurement(
                    level.plus(more.level),
                    IntStream.range(0, gains.size())
                            .mapToObj(i -> gains.get(i).plus(more.gains.get(i)))
                            .toList());
        }
    }

    private final Problem problem;
    private final SignedNetwork network;
    private final FreshRuns freshRuns;
    private final WalkStatistics statistics;
    private final double workOfRun;

    /** Simulates the walks by which the edits of this network are screened. */
    EditSimulator(Problem problem, SignedNetwork network, FreshRuns freshRuns) {
        this.problem = problem;
        this.network = network;
        this.freshRuns = freshRuns;
        PartialSums pilot = recordWalks(freshRuns, problem, network, problem.fewestRuns());
        double work = Math.min(
                SCREENING_SHARE * allowance(),
                SCREENING_WORK_PER_NODE * network.nodes() * problem.question().effort());
        PartialSums more = recordWalks(
                freshRuns,
                problem,
                network,
                1 + (long) (work / workOfRun(new WalkStatistics(problem, network, pilot))));
        statistics = new WalkStatistics(
                problem, network, new PartialSums().add(pilot).add(more));
        workOfRun = workOfRun(statistics);
    }

    static PartialSums recordWalks(FreshRuns freshRuns, Problem problem, SignedNetwork network, long runs) {
        return freshRuns.observe(
                "survey", problem, network, runs, (model, registry) -> new WalkRecorder(problem, network, registry));
    }

    WalkStatistics statistics() {
        return statistics;
    }

    private double workOfRun(WalkStatistics walks) {
        double steps = walks.purchasesPerRun() + WORK_OF_ARRIVAL * problem.usersPerRun();
        return problem.usersPerRun() > 1 ? SLOWDOWN_OF_MARKETS * steps : steps;
    }

    SignedNetwork network() {
        return network;
    }

    /** Returns the work allowed for choosing one edit. */
    double allowance() {
        return problem.question().effort() * Math.max(ALLOWANCE, ALLOWANCE_IN_COPIES * workOfCopy());
    }

    /** Returns the work of making one edited network. */
    double workOfCopy() {
        return (double) network.nodes()
                + network.positive().links()
                + network.negative().links();
    }

    /** Returns the most work that the smallest comparison takes for each plan. */
    double workOfFirstLook() {
        return workOfCopy() + (double) problem.fewestRuns() * workOfRun;
    }

    /** Returns the expected work of a comparison. */
    double work(List<List<NodePair>> plans, long runs) {
        return plans.size() * workOfCopy() + (double) runs * workPerRun(plans);
    }

    /** Returns how many runs of a comparison take about so much work, but no fewer than give a standard error. */
    long runsFor(List<List<NodePair>> plans, double work) {
        return Math.max(problem.fewestRuns(), (long) (work / workPerRun(plans)));
    }

    private double workPerRun(List<List<NodePair>> plans) {
        return workOfRun * (1 + plans.stream().mapToDouble(this::shareAffected).sum());
    }

    private double shareAffected(List<NodePair> plan) {
        double visits = plan.stream()
                .flatMapToInt(edit -> IntStream.of(edit.lower(), edit.higher()))
                .distinct()
                .mapToDouble(statistics::visitsPerRun)
                .sum();
        return problem.editsAreLocal() ? Math.min(1, visits) : 1;
    }

    Measurement compare(List<List<NodePair>> plans, long runs) {
        return compare(problem, network, plans, runs);
    }

    /** Compares the plans in another version of the shop. */
    Measurement compare(Problem version, SignedNetwork unedited, List<List<NodePair>> plans, long runs) {
        return LongStream.iterate(runs, left -> left > 0, left -> left - BLOCK)
                .mapToObj(left -> ControlRuns.compare(freshRuns, version, unedited, plans, Math.min(BLOCK, left)))
                .map(means -> new Measurement(means.get(0), means.subList(1, means.size())))
                .reduce(Measurement::plus)
                .orElseThrow();
    }
}
