package sapwalk.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.work.ThreadRunner;
import sapwalk.sensitivity.internal.Range;
import sapwalk.sensitivity.internal.SensitivityAnalysis;
import sapwalk.sensitivity.internal.Variation;

/**
 * Which keys matter over given ranges, by Sobol's indices: what {@code sapwalk sensitivity} does. The tables do not
 * depend on the number of threads. Immutable.
 *
 * <pre>{@code
 * Results results = Sensitivity.of(Parameters.defaults())
 *         .varying("walk.pruningProbability", 0, 1)
 *         .varying("walk.stopProbability", 0, 0.1)
 *         .run();
 * List<Row> indices = results.rows("sensitivity");
 * }</pre>
 */
public final class Sensitivity {
    private final Parameters parameters;
    private final List<Range> ranges;
    private final int samples;
    private final int threads;

    private Sensitivity(Parameters parameters, List<Range> ranges, int samples, int threads) {
        this.parameters = parameters;
        this.ranges = ranges;
        this.samples = samples;
        this.threads = threads;
    }

    public static Sensitivity of(Parameters parameters) {
        return new Sensitivity(
                parameters,
                List.of(),
                Variation.USUAL_SAMPLES,
                Runtime.getRuntime().availableProcessors());
    }

    /** Adds a numeric key, to be varied evenly from low to high. */
    public Sensitivity varying(String key, double low, double high) {
        List<Range> more = Stream.concat(ranges.stream(), Stream.of(new Range(key, low, high)))
                .toList();
        return new Sensitivity(parameters, more, samples, threads);
    }

    /** Each sample takes two points more than there are keys. A power of two is best. */
    public Sensitivity withSamples(int count) {
        return new Sensitivity(parameters, ranges, count, threads);
    }

    public Sensitivity withThreads(int count) {
        return new Sensitivity(parameters, ranges, samples, ThreadRunner.requireValid(count));
    }

    /** Runs the analysis and keeps its tables in memory. */
    public Results run() {
        return job().runInMemory();
    }

    /** Runs it into a result folder, resuming it if it was interrupted there. */
    public Results runInto(Path folder) {
        return job().runInto(folder, Rework.NONE);
    }

    private Job job() {
        return Job.onThreads(new SensitivityAnalysis(new Variation(parameters, ranges, samples)), threads);
    }
}
