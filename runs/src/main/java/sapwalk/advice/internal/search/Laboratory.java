package sapwalk.advice.internal.search;

import java.util.List;
import sapwalk.advice.internal.problem.Edit;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.screen.Surveyor;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.job.Answers;
import sapwalk.runs.internal.job.Desk;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Work;

/** Has an adviser's runs done, each time on fresh ones, and keeps the answers for resuming. */
final class Laboratory {
    private final Problem problem;
    private final Desk desk;
    private final Answers answers;
    private final Runs.Supply supply = new Runs.Supply();

    Laboratory(Problem problem, Desk desk, Answers answers) {
        this.problem = problem;
        this.desk = desk;
        this.answers = answers;
    }

    /** Returns what a {@link Surveyor} notes of so many runs. */
    Tally survey(SignedNetwork network, long count) {
        Runs runs = supply.take(count);
        Work work = new RangeWork(problem, network, runs, books -> new Surveyor(problem, network, books));
        return answers.to("survey " + runs, desk, () -> desk.tally(work)).get(0);
    }

    /** Returns the objective without any edit, and then the gain of each plan. */
    List<Estimate> compare(SignedNetwork network, List<List<Edit>> plans, long count) {
        Runs runs = supply.take(count);
        return answers
                .to("compare " + runs + plans, desk, () -> ControlRuns.compare(desk, problem, network, runs, plans))
                .stream()
                .map(tally -> ControlRuns.estimate(problem, runs, tally))
                .toList();
    }
}
