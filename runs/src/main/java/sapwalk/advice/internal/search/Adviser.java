package sapwalk.advice.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Ranking;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;

/**
 * Chooses edits greedily: survey the network, race the most promising candidates, apply the winner, and start again.
 * The gains are then measured on runs that had no part in the choice. The result does not depend on the threads.
 */
public final class Adviser {
    /** The final measurement stops at this standard error, as a share of the first edit's gain... */
    private static final double PRECISION = 0.005;

    /** ...or at the work of choosing so many edits. */
    private static final double MEASURING_ALLOWANCES = 3;

    /** A first edit with a sure gain says nothing of the noise in later ones. */
    private static final double FEWEST_USERS = 200_000;

    private static final int MEASURING_PARTS = 4;

    /** Plain strategies are followed this far within the budget, even if the advice ends sooner. */
    private static final int FEWEST_PLAIN_EDITS = 5;

    private record Plan(Strategy strategy, List<Edit> edits) {}

    private final Problem problem;
    private final int budget;
    private final Context context;
    private final Laboratory laboratory;
    private final List<Race.Contender> chosen = new ArrayList<>();

    private Adviser(Problem problem, Context context, ReplayLog replayLog) {
        this.problem = problem;
        this.context = context;
        laboratory = new Laboratory(problem, context, replayLog);
        budget = problem.question().budget();
    }

    /** Simulates only what the answers lack. */
    public static Advice advise(Problem problem, Context context, ReplayLog replayLog) {
        return new Adviser(problem, context, replayLog).advise();
    }

    private Advice advise() {
        Trials original = new Trials(problem, problem.network(), laboratory);
        Advice.Ending ending = choose(original);
        return measure(original, plans(original), ending);
    }

    private Advice.Ending choose(Trials original) {
        Trials trials = original;
        while (true) {
            Race race = new Race(trials, share -> show(chosen.size() + share));
            List<Edit> shortList =
                    problem.candidates().best(trials.network(), trials.survey().ranking(), race.places());
            if (shortList.isEmpty()) {
                return Advice.Ending.NO_CANDIDATES_LEFT;
            }
            Optional<Race.Contender> winner = race.winner(shortList);
            if (winner.isEmpty()) {
                return Advice.Ending.NOTHING_HELPS;
            }
            chosen.add(winner.get());
            if (chosen.size() == budget) {
                return Advice.Ending.BUDGET_SPENT;
            }
            trials = new Trials(problem, problem.apply(List.of(winner.get().edit()), trials.network()), laboratory);
        }
    }

    /** Returns every strategy at every budget. */
    private List<Plan> plans(Trials original) {
        int length = Math.max(chosen.size(), Math.min(budget, FEWEST_PLAIN_EDITS));
        Function<Ranking, List<Edit>> follow = ranking -> problem.candidates().best(problem.network(), ranking, length);
        List<Plan> plans = new ArrayList<>();
        for (Strategy strategy : Strategy.values()) {
            List<Edit> edits = switch (strategy) {
                case ADVICE -> chosen.stream().map(Race.Contender::edit).toList();
                case MOST_VISITED -> follow.apply(PlainRanking.mostVisited(problem, original.survey()));
                case HIGHEST_DEGREE -> follow.apply(PlainRanking.highestDegree(problem));
                case RANDOM -> follow.apply(PlainRanking.random(problem));
            };
            IntStream.rangeClosed(1, edits.size())
                    .forEach(size -> plans.add(new Plan(strategy, edits.subList(0, size))));
        }
        return plans;
    }

    private Advice measure(Trials original, List<Plan> plans, Advice.Ending ending) {
        List<List<Edit>> edits = plans.stream().map(Plan::edits).toList();
        long runs = runsToMeasure(original, edits);
        Trials.Comparison result = original.compare(edits, runs);
        for (int done = 1; done < MEASURING_PARTS; done++) {
            show(budget + MEASURING_ALLOWANCES * done / MEASURING_PARTS);
            result = result.plus(original.compare(edits, runs));
        }
        List<Advice.Step> steps = new ArrayList<>();
        for (int i = 0; i < plans.size(); i++) {
            int rank = edits.get(i).size();
            steps.add(new Advice.Step(
                    plans.get(i).strategy(),
                    rank,
                    edits.get(i).get(rank - 1),
                    result.gains().get(i)));
        }
        return new Advice(result.level(), steps, ending);
    }

    /** Returns the runs of each part. They are fixed beforehand: stopping by the result would spoil the intervals. */
    private long runsToMeasure(Trials original, List<List<Edit>> plans) {
        double allowances = chosen.isEmpty() ? 1 : Math.max(MEASURING_ALLOWANCES, chosen.size() / 2.0);
        long affordable = original.runsFor(plans, allowances * original.allowance() / MEASURING_PARTS);
        if (chosen.isEmpty()) {
            return affordable;
        }
        Estimate first = chosen.get(0).gain();
        double excess = first.standardError() / first.mean() / PRECISION;
        double precise = Math.max((double) first.runs() * excess * excess, FEWEST_USERS / problem.usersPerRun());
        double enough = precise * problem.question().effort() / MEASURING_PARTS;
        return Math.max(original.runsFor(plans, 0), Math.min(affordable, (long) enough));
    }

    private void show(double allowancesDone) {
        context.show(allowancesDone / (budget + MEASURING_ALLOWANCES));
    }
}
