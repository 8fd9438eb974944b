package sapwalk.advice.internal.search;

import java.util.List;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.screen.Surveyor;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.Experiment;

/** Has an adviser's runs done, each time on fresh ones, and keeps the answers for resuming. */
final class Laboratory {
    private final Problem problem;
    private final Context context;
    private final ReplayLog replayLog;
    private final Runs.Supply supply = new Runs.Supply();

    Laboratory(Problem problem, Context context, ReplayLog replayLog) {
        this.problem = problem;
        this.context = context;
        this.replayLog = replayLog;
    }

    /** Returns what a {@link Surveyor} notes of so many runs. */
    PartialSums survey(SignedNetwork network, long count) {
        Runs runs = supply.take(count);
        Experiment experiment =
                new RangeExperiment(problem, network, runs, books -> new Surveyor(problem, network, books));
        return replayLog
                .to("survey " + runs, context, () -> context.sumByPoint(experiment))
                .get(0);
    }

    /** Returns the objective without any edit, and then the gain of each plan. */
    List<Estimate> compare(SignedNetwork network, List<List<Edit>> plans, long count) {
        Runs runs = supply.take(count);
        return replayLog
                .to(
                        "compare " + runs + plans,
                        context,
                        () -> ControlRuns.compare(context, problem, network, runs, plans))
                .stream()
                .map(partial -> ControlRuns.estimate(problem, runs, partial))
                .toList();
    }
}
