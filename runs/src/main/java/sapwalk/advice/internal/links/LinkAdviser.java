package sapwalk.advice.internal.links;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.CandidateLinks;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Strategy;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;

/**
 * Chooses edits greedily: screen all candidates, simulate the most promising, apply the best, and start again.
 * The gains are then measured on runs that had no part in the choice. The result does not depend on the threads.
 */
public final class LinkAdviser {
    /** The final measurement stops at this standard error, as a share of the first edit's gain... */
    private static final double PRECISION = 0.005;

    /** ...or at the work of choosing so many edits. */
    private static final double MEASURING_ALLOWANCES = 3;

    /** A first edit with a sure gain says nothing of the noise in later ones. */
    private static final double FEWEST_USERS = 200_000;

    private static final int MEASURING_PARTS = 4;

    /** Plain strategies are followed this far within the budget, even if the advice ends sooner. */
    private static final int FEWEST_PLAIN_EDITS = 5;

    private record StrategyPlan(Strategy strategy, List<NodePair> edits) {}

    private final Problem problem;
    private final CandidateLinks candidates;
    private final int budget;

    private final FreshRuns freshRuns;
    private final List<SuccessiveElimination.Contender> chosen = new ArrayList<>();

    private LinkAdviser(Problem problem, CandidateLinks candidates, FreshRuns freshRuns) {
        this.problem = problem;
        this.candidates = candidates;
        this.freshRuns = freshRuns;
        budget = problem.question().budget();
    }

    public static Advice advise(Problem problem, CandidateLinks candidates, FreshRuns freshRuns) {
        return new LinkAdviser(problem, candidates, freshRuns).advise();
    }

    private Advice advise() {
        EditSimulator original = new EditSimulator(problem, problem.network(), freshRuns);
        Advice.Ending ending = choose(original);
        return measure(original, plans(original), ending);
    }

    private Advice.Ending choose(EditSimulator original) {
        EditSimulator simulator = original;
        while (true) {
            SuccessiveElimination elimination =
                    new SuccessiveElimination(simulator, share -> show(chosen.size() + share));
            List<NodePair> shortList =
                    candidates.best(simulator.network(), simulator.statistics().ranking(), elimination.places());
            if (shortList.isEmpty()) {
                return Advice.Ending.NO_CANDIDATES_LEFT;
            }
            Optional<SuccessiveElimination.Contender> winner = elimination.winner(shortList);
            if (winner.isEmpty()) {
                return Advice.Ending.NOTHING_HELPS;
            }
            chosen.add(winner.get());
            if (chosen.size() == budget) {
                return Advice.Ending.BUDGET_SPENT;
            }
            simulator = new EditSimulator(
                    problem, problem.apply(List.of(winner.get().edit()), simulator.network()), freshRuns);
        }
    }

    /** Returns every strategy at every budget. */
    private List<StrategyPlan> plans(EditSimulator original) {
        int length = Math.max(chosen.size(), Math.min(budget, FEWEST_PLAIN_EDITS));
        Function<PairRanking, List<NodePair>> follow = ranking -> candidates.best(problem.network(), ranking, length);
        List<StrategyPlan> plans = new ArrayList<>();
        addPlans(
                plans,
                Strategy.ADVICE,
                chosen.stream().map(SuccessiveElimination.Contender::edit).toList());
        addPlans(plans, Strategy.MOST_VISITED, follow.apply(PlainRanking.mostVisited(problem, original.statistics())));
        addPlans(plans, Strategy.HIGHEST_DEGREE, follow.apply(PlainRanking.highestDegree(problem)));
        addPlans(plans, Strategy.RANDOM, follow.apply(PlainRanking.random(problem)));
        return plans;
    }

    private static void addPlans(List<StrategyPlan> plans, Strategy strategy, List<NodePair> edits) {
        IntStream.rangeClosed(1, edits.size())
                .forEach(size -> plans.add(new StrategyPlan(strategy, edits.subList(0, size))));
    }

    private Advice measure(EditSimulator original, List<StrategyPlan> plans, Advice.Ending ending) {
        List<List<NodePair>> edits = plans.stream().map(StrategyPlan::edits).toList();
        long runs = runsToMeasure(original, edits);
        EditSimulator.Measurement result = original.compare(edits, runs);
        for (int done = 1; done < MEASURING_PARTS; done++) {
            show(budget + MEASURING_ALLOWANCES * done / MEASURING_PARTS);
            result = result.plus(original.compare(edits, runs));
        }
        List<Advice.Gain> gains = freshRuns.withFitErrors(
                problem,
                gains(edits, result),
                original.runsFor(edits, MEASURING_ALLOWANCES * original.allowance()),
                (drawn, count) -> gains(edits, original.compare(drawn, drawn.network(), edits, count)));
        List<Advice.Step> steps = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            int rank = edits.get(i).size();
            steps.add(new Advice.Step(
                    plans.get(i).strategy(), rank, edits.get(i).get(rank - 1).nodes(), gains.get(i)));
        }
        return new Advice(result.level().toBaseline(), steps, ending, List.of(), Map.of());
    }

    private List<Advice.Gain> gains(List<List<NodePair>> plans, EditSimulator.Measurement measured) {
        List<Advice.Gain> gains = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            List<Integer> linked =
                    plans.get(i).stream().flatMap(edit -> edit.nodes().stream()).toList();
            gains.add(measured.gains().get(i).toGain(problem.largestValue(linked)));
        }
        return gains;
    }

    /** Returns the runs of each part. They are fixed beforehand: stopping by the result would spoil the intervals. */
    private long runsToMeasure(EditSimulator original, List<List<NodePair>> plans) {
        double allowances = chosen.isEmpty() ? 1 : Math.max(MEASURING_ALLOWANCES, chosen.size() / 2.0);
        long affordable = original.runsFor(plans, allowances * original.allowance() / MEASURING_PARTS);
        if (chosen.isEmpty()) {
            return affordable;
        }
        MeanPerUser first = chosen.get(0).gain();
        double excess = first.standardError() / first.mean() / PRECISION;
        double precise = Math.max((double) first.runs() * excess * excess, FEWEST_USERS / problem.usersPerRun());
        double enough = precise * problem.question().effort() / MEASURING_PARTS;
        return Math.max(original.runsFor(plans, 0), Math.min(affordable, (long) enough));
    }

    private void show(double allowancesDone) {
        freshRuns.show(problem, allowancesDone / (budget + MEASURING_ALLOWANCES));
    }
}
