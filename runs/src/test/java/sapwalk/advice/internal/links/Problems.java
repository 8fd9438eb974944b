package sapwalk.advice.internal.links;

import java.util.List;
import java.util.Optional;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.CandidateLinks;
import sapwalk.advice.internal.problem.NodePair;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.PairRanking;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.advice.internal.sample.MeanPerUser;
import sapwalk.advice.internal.screen.WalkStatistics;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.work.ThreadRunner;

/** Questions on generated networks of a dozen nodes. */
final class Problems {
    static final List<Action> ACTIONS = List.of(Action.ADD_POSITIVE, Action.REMOVE_NEGATIVE);

    private Problems() {}

    /** Takes assignments and targets with spaces between them. */
    static Problem of(String assignments, Action action, String targets, int budget, double effort) {
        List<String> ids = targets.isEmpty() ? List.of() : List.of(targets.split(" "));
        return new Problem(
                Scenario.of(dozen(assignments)),
                new Question(action, Objective.PURCHASES, budget, ids, List.of(), Optional.empty(), 1, effort));
    }

    static Parameters dozen(String assignments) {
        Parameters parameters =
                Parameters.parse("network: {nodes: 12, positive: {meanDegree: 3}, negative: {meanDegree: 2}}");
        for (String assignment : assignments.split(" ", -1)) {
            parameters = parameters.withAssignment(assignment);
        }
        return parameters;
    }

    static Advice advise(Problem problem) {
        return advise(problem, 1);
    }

    static Advice advise(Problem problem, int threads) {
        return LinkAdviser.advise(problem, new CandidateLinks(problem), freshRuns(threads));
    }

    static FreshRuns freshRuns(int threads) {
        return new FreshRuns(Context.of(new ThreadRunner(threads)), new ReplayLog());
    }

    /** Simulates the first runs, whatever was simulated before. */
    static List<MeanPerUser> compare(Problem problem, SignedNetwork network, List<List<NodePair>> plans, int runs) {
        return ControlRuns.compare(freshRuns(1), problem, network, plans, runs);
    }

    static PairRanking screen(Problem problem, int runs) {
        return new WalkStatistics(
                        problem,
                        problem.network(),
                        EditSimulator.recordWalks(freshRuns(1), problem, problem.network(), runs))
                .ranking();
    }

    static List<NodePair> edits(List<Advice.Step> steps) {
        return steps.stream().map(Problems::edit).toList();
    }

    static NodePair edit(Advice.Step step) {
        return NodePair.of(step.products().get(0), step.products().get(1));
    }
}
