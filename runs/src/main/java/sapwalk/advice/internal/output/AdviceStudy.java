package sapwalk.advice.internal.output;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.advice.internal.search.Advice;
import sapwalk.advice.internal.search.Adviser;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.job.Desk;
import sapwalk.runs.internal.job.PointTables;
import sapwalk.runs.internal.job.ReplayLog;
import sapwalk.runs.internal.job.Study;

/** The study that answers a question: it has the adviser choose the edits, and writes their tables. */
public final class AdviceStudy implements Study {
    private final Parameters parameters;
    private final Problem problem;
    private final Path folder;
    private ReplayLog replayLog = new ReplayLog();
    private boolean finished;

    /** Takes the parameters as the user gave them. */
    public AdviceStudy(Parameters parameters, Problem problem, Path folder) {
        this.parameters = parameters;
        this.problem = problem;
        this.folder = folder;
    }

    @Override
    public Parameters parameters() {
        return parameters;
    }

    @Override
    public void carryOut(Desk desk) {
        if (!finished) {
            Advice advice = Adviser.advise(problem, desk, replayLog);
            try (PointTables tables = desk.tables(List.of(), List.of())) {
                AdviceTables.write(problem, advice, tables, folder);
            }
            finished = true;
            replayLog = new ReplayLog();
        }
        desk.show(1);
    }

    @Override
    public List<String> otherFiles() {
        return List.of(AdviceTables.NETWORK_FILE);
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
        LogManager.getLogger(AdviceStudy.class).info("Resuming with the comparisons that were saved.");
    }
}
