package sapwalk.advice.internal.output;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import sapwalk.advice.internal.delist.DelistAdviser;
import sapwalk.advice.internal.links.LinkAdviser;
import sapwalk.advice.internal.problem.Action;
import sapwalk.advice.internal.problem.Advice;
import sapwalk.advice.internal.problem.CandidateLinks;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.problem.Question;
import sapwalk.advice.internal.sample.FreshRuns;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.report.internal.page.Document;
import sapwalk.report.internal.page.Inputs;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFile;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Computation;
import sapwalk.runs.internal.job.Context;
import sapwalk.runs.internal.job.ReplayLog;

/** Answers a question: it has the adviser choose the edits, and writes their tables. */
public final class AdviceAnalysis implements Analysis, Computation {
    private final Parameters parameters;
    private final Identity identity;
    private final Problem problem;
    private final Function<FreshRuns, Advice> adviser;
    private ReplayLog replayLog = new ReplayLog();
    private boolean finished;

    /** Takes the scenario as the user gave it. */
    public AdviceAnalysis(Scenario scenario, Question question) {
        parameters = scenario.parameters();
        identity = question.identity(parameters);
        problem = new Problem(scenario, question);
        if (question.action() == Action.DELIST) {
            adviser = freshRuns -> DelistAdviser.advise(problem, freshRuns);
        } else {
            CandidateLinks candidates = new CandidateLinks(problem);
            adviser = freshRuns -> LinkAdviser.advise(problem, candidates, freshRuns);
        }
    }

    @Override
    public Identity identity() {
        return identity;
    }

    @Override
    public List<ResultFile> files() {
        return AdviceTables.ALL;
    }

    @Override
    public Computation computation() {
        return this;
    }

    @Override
    public Inputs inputs(Path folder) {
        return Inputs.of(List.of(problem.scenario()));
    }

    @Override
    public void describe(Path folder, Document document) {
        new AdviceReport(problem, Results.read(folder)).addTo(document);
        if (parameters.networks() > 1) {
            document.paragraph(
                    "The advice is for the first of the scenario's networks, which 'sapwalk generate' writes.");
        }
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public void run(Context context) {
        if (!finished) {
            Advice advice = adviser.apply(new FreshRuns(context, replayLog));
            AdviceTables.write(problem, advice, context.store());
            finished = true;
            replayLog = new ReplayLog();
        }
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeBoolean(finished);
        replayLog.write(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        finished = in.readBoolean();
        replayLog.read(in);
        LogManager.getLogger(AdviceAnalysis.class).info("Resuming with the comparisons that were saved.");
    }
}
