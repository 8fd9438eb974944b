package sapwalk.advice.internal.search;

import java.util.List;
import java.util.Optional;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Objective;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.advice.internal.problem.Ranking;
import sapwalk.advice.internal.screen.Survey;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.work.ThreadRunner;

/** Questions on generated networks of a dozen nodes. */
final class Problems {
    private Problems() {}

    /** Takes assignments and targets with spaces between them. */
    static Problem of(String assignments, Action action, String targets, int budget, double effort) {
        List<String> ids = targets.isEmpty() ? List.of() : List.of(targets.split(" "));
        return new Problem(
                dozen(assignments),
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
        return advise(problem, 2);
    }

    static Advice advise(Problem problem, int threads) {
        return Adviser.advise(problem, Context.of(new ThreadRunner(threads)), new ReplayLog());
    }

    static Laboratory laboratory(Problem problem) {
        return new Laboratory(problem, Context.of(new ThreadRunner(2)), new ReplayLog());
    }

    static Ranking screen(Problem problem, int runs) {
        return new Survey(problem, problem.network(), laboratory(problem).survey(problem.network(), runs)).ranking();
    }

    static List<Edit> edits(List<Advice.Step> steps) {
        return steps.stream().map(Advice.Step::edit).toList();
    }
}
