package sapwalk.runs;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.logging.log4j.LogManager;
import sapwalk.BadInputException;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.measures.Ledger;
import sapwalk.measures.Measure;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.ThreadRunner;
import sapwalk.runs.internal.work.UserCode;

/**
 * Every run of every network at every point of a sweep, on all cores: what {@code sapwalk run} does. The tables do not
 * depend on the number of threads. Immutable.
 *
 * <pre>{@code
 * Results results = Batch.of(Parameters.defaults().with("runs", 1000)).run();
 * double length = results.summary().number("mean_length");
 * }</pre>
 */
public final class Batch {
    private final Parameters parameters;
    private final int threads;
    private final UserCode userCode;
    private final Optional<Precision> precision;

    private Batch(Parameters parameters, int threads, UserCode userCode, Optional<Precision> precision) {
        this.parameters = parameters;
        this.threads = threads;
        this.userCode = userCode;
        this.precision = precision;
    }

    public static Batch of(Parameters parameters) {
        return new Batch(parameters, Runtime.getRuntime().availableProcessors(), UserCode.NONE, Optional.empty());
    }

    public Batch withThreads(int count) {
        return new Batch(parameters, ThreadRunner.requireValid(count), userCode, precision);
    }

    /**
     * Has {@code setUp} add rules, agents and observers to each model before its first run. Every thread has its own
     * models, and each model serves many runs, so create agents inside {@code setUp} and reset them in {@link
     * sapwalk.model.Observer#runStarted}. An {@link sapwalk.extension.Extension} does the same, and its batch can resume.
     */
    public Batch withSetUp(Consumer<SapModel> setUp) {
        return new Batch(parameters, threads, userCode.withSetUp(setUp), precision);
    }

    /** Adds a measure, by what makes one from its ledger, such as a constructor. */
    public Batch withMeasure(Function<Ledger, Measure> measure) {
        return new Batch(parameters, threads, userCode.withMeasure(measure), precision);
    }

    /**
     * Chooses the number of networks or, on a single one, of runs, so that the 95% intervals of the length and the
     * revenue reach this share of them to each side, such as 0.01. Set-ups then see each run twice.
     */
    public Batch withPrecision(double share) {
        return new Batch(parameters, threads, userCode, Optional.of(new Precision(share, 0)));
    }

    /** Runs the batch and keeps its tables in memory. */
    public Results run() {
        return job().runInMemory();
    }

    /**
     * Runs the batch into a result folder, resuming it if it was interrupted there. A batch with outside code needs a new
     * folder, since there is no telling whether an earlier result came from the same code. If points of a sweep fail, the others
     * are written to the folder first, and then a {@link BadInputException} names them.
     */
    public Results runInto(Path folder) {
        return job().runInto(folder, Rework.NONE);
    }

    /**
     * The same, for a folder that may hold a finished batch with fewer runs, networks or points. Its work is reused, and it
     * stays whole until this one is.
     */
    public Results extendInto(Path folder) {
        if (precision.isPresent()) {
            throw new BadInputException("a batch with a precision chooses its own size, and cannot extend another.");
        }
        return job().runInto(folder, new Rework(Rework.Extending.ASKED, false));
    }

    private Job job() {
        if (parameters.hadOutsideCode() && userCode.equals(UserCode.NONE)) {
            LogManager.getLogger(Batch.class)
                    .warn("These parameters are of a batch with set-ups or measures, and this one has none.");
        }
        Parameters marked = parameters.with("outsideCode", !userCode.equals(UserCode.NONE));
        return Job.onThreads(new BatchAnalysis(BatchExperiment.checked(marked, userCode), precision), threads);
    }
}
