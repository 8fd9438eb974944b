package sapwalk.advice.internal.sample;

import java.util.List;
import java.util.OptionalLong;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.measures.Measure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.MeasuredModel;
import sapwalk.runs.internal.work.RunRange;

/** A range of runs on one network or, for a subclass, on several. */
public class RangeExperiment implements Experiment {
    private static final int RANGES_PER_WORKER = 2;

    /** Makes the observer that sums up a model's runs. */
    public interface Recorder {
        Observer of(SapModel model, SumRegistry registry);
    }

    private final Problem problem;
    private final SignedNetwork network;
    private final RunRange runs;
    private final Recorder recorder;

    public RangeExperiment(Problem problem, SignedNetwork network, RunRange runs, Recorder recorder) {
        this.problem = problem;
        this.network = network;
        this.runs = runs;
        this.recorder = recorder;
    }

    protected SignedNetwork network(int point) {
        return network;
    }

    @Override
    public int size() {
        return 1;
    }

    @Override
    public final Parameters parameters() {
        return problem.parameters();
    }

    @Override
    public final Parameters point(int point) {
        return parameters();
    }

    @Override
    public final long runs(int point) {
        return runs.to() - runs.from();
    }

    @Override
    public final long runsPerNetwork(int point) {
        return runs(point);
    }

    /** Advice reads the sums themselves, and writes no table for a point. */
    @Override
    public final List<Measure> measures(int point, SumRegistry registry) {
        return List.of();
    }

    @Override
    public final MeasuredModel measuredModel(int point, int networkIndex) {
        SumRegistry registry = new SumRegistry(problem.parameters());
        SapModel model = problem.model(network(point));
        return new MeasuredModel(model, registry, List.of(recorder.of(model, registry)));
    }

    @Override
    public long simulate(SapModel model, int point, long first, long count) {
        model.simulate(runs.from() + first, count);
        return count;
    }

    /** Whole points if there are enough of them, since each thread that takes part in one makes its own model. */
    @Override
    public final OptionalLong runsPerRange(int workers) {
        long parts = Math.max(1, (long) RANGES_PER_WORKER * workers / size());
        return OptionalLong.of((runs(0) + parts - 1) / parts);
    }
}
