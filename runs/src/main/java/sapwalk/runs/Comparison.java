package sapwalk.runs;

import java.nio.file.Path;
import java.util.Optional;
import sapwalk.compare.internal.CompareAnalysis;
import sapwalk.compare.internal.ScenarioPair;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.job.Precision;
import sapwalk.runs.internal.work.ThreadRunner;

/**
 * Two scenarios on the same random numbers, with paired errors: what {@code sapwalk compare} does. The tables do not
 * depend on the number of threads. Immutable.
 *
 * <pre>{@code
 * Parameters shop = Parameters.read(Path.of("params/stock-out.yaml"));
 * Results results = Comparison.of(shop, shop.withEdit(Map.of("product", "Speaker", "stock", 0))).run();
 * List<Row> byProduct = results.rows("changes");
 * }</pre>
 */
public final class Comparison {
    private final ScenarioPair pair;
    private final int threads;
    private final Optional<Precision> precision;

    private Comparison(ScenarioPair pair, int threads, Optional<Precision> precision) {
        this.pair = pair;
        this.threads = threads;
        this.precision = precision;
    }

    /** The second scenario is run with the seed, networks and runs of the first. */
    public static Comparison of(Parameters before, Parameters after) {
        return new Comparison(
                ScenarioPair.of(before, after), Runtime.getRuntime().availableProcessors(), Optional.empty());
    }

    public Comparison withThreads(int count) {
        return new Comparison(pair, ThreadRunner.requireValid(count), precision);
    }

    /** Takes more runs or networks, until the 95% interval of the main change reaches this share of it, such as 0.01. */
    public Comparison withPrecision(double share) {
        return new Comparison(pair, threads, Optional.of(Precision.beyond(pair.before(), share)));
    }

    /** Runs the comparison and keeps its tables in memory. */
    public Results run() {
        return job().runInMemory();
    }

    /** Runs it into a result folder, resuming it if it was interrupted there. */
    public Results runInto(Path folder) {
        return job().runInto(folder, Rework.NONE);
    }

    private Job job() {
        return Job.onThreads(new CompareAnalysis(pair, Scenario.of(pair.before()), precision), threads);
    }
}
