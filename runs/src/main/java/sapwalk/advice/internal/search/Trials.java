package sapwalk.advice.internal.search;

import java.util.List;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.screen.Survey;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.sums.PartialSums;

/**
 * Paired simulation of plans, which are lists of edits, against one network. Every comparison is on fresh runs.
 *
 * <p>Work is reckoned in steps of a walk, never in seconds, so that the advice is the same on every machine.
 */
final class Trials {
    /** The work allowed for choosing one edit, at an effort of 1; more on networks so large that copies take it up. */
    private static final double ALLOWANCE = 1e8;

    private static final double ALLOWANCE_IN_COPIES = 200;

    private static final double WORK_OF_ARRIVAL = 3;
    private static final double SLOWDOWN_OF_MARKETS = 3;

    private static final double SURVEY_SHARE = 0.1;
    private static final double SURVEY_WORK_PER_NODE = 3000;

    private static final int FEWEST_RUNS = 8;
    private static final int FEWEST_USERS = 1000;

    /** The control's results are kept for each run, so long comparisons go in blocks. */
    private static final long BLOCK = 1 << 21;

    /** The objective without any edit, and the gain of each plan. */
    record Comparison(Estimate level, List<Estimate> gains) {
        Comparison plus(Comparison more) {
            return new Comparison(
                    level.plus(more.level),
                    IntStream.range(0, gains.size())
                            .mapToObj(i -> gains.get(i).plus(more.gains.get(i)))
                            .toList());
        }
    }

    private final Problem problem;
    private final SignedNetwork network;
    private final Laboratory laboratory;
    private final Survey survey;
    private final double workOfRun;

    /** Surveys the network. */
    Trials(Problem problem, SignedNetwork network, Laboratory laboratory) {
        this.problem = problem;
        this.network = network;
        this.laboratory = laboratory;
        PartialSums pilot = laboratory.survey(network, fewestRuns());
        double work = Math.min(
                SURVEY_SHARE * allowance(),
                SURVEY_WORK_PER_NODE * network.nodes() * problem.question().effort());
        PartialSums more =
                laboratory.survey(network, 1 + (long) (work / workOfRun(new Survey(problem, network, pilot))));
        survey = new Survey(problem, network, new PartialSums().add(pilot).add(more));
        workOfRun = workOfRun(survey);
    }

    Survey survey() {
        return survey;
    }

    private double workOfRun(Survey walks) {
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
        return workOfCopy() + (double) fewestRuns() * workOfRun;
    }

    /** Returns the expected work of a comparison. */
    double work(List<List<Edit>> plans, long runs) {
        return plans.size() * workOfCopy() + (double) runs * workPerRun(plans);
    }

    /** Returns how many runs of a comparison take about so much work, but no fewer than give a standard error. */
    long runsFor(List<List<Edit>> plans, double work) {
        return Math.max(fewestRuns(), (long) (work / workPerRun(plans)));
    }

    private long fewestRuns() {
        return Math.max(FEWEST_RUNS, FEWEST_USERS / problem.usersPerRun());
    }

    private double workPerRun(List<List<Edit>> plans) {
        return workOfRun * (1 + plans.stream().mapToDouble(this::shareAffected).sum());
    }

    private double shareAffected(List<Edit> plan) {
        double visits = plan.stream()
                .flatMapToInt(edit -> IntStream.of(edit.lower(), edit.higher()))
                .distinct()
                .mapToDouble(survey::visitsPerRun)
                .sum();
        return problem.editsAreLocal() ? Math.min(1, visits) : 1;
    }

    Comparison compare(List<List<Edit>> plans, long runs) {
        Comparison result = compareBlock(plans, Math.min(BLOCK, runs));
        for (long left = runs - BLOCK; left > 0; left -= BLOCK) {
            result = result.plus(compareBlock(plans, Math.min(BLOCK, left)));
        }
        return result;
    }

    private Comparison compareBlock(List<List<Edit>> plans, long runs) {
        List<Estimate> estimates = laboratory.compare(network, plans, runs);
        return new Comparison(estimates.get(0), estimates.subList(1, estimates.size()));
    }
}
