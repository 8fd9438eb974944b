package sapwalk.advice.internal.search;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.measures.Measure;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.MeasuredModel;

/** A range of runs on one network or, for a subclass, on several. */
class RangeExperiment implements Experiment {
    private static final int RANGES_PER_WORKER = 2;

    final Problem problem;
    final SignedNetwork network;
    final Runs runs;
    private final Function<SumRegistry, Observer> recorder;

    RangeExperiment(Problem problem, SignedNetwork network, Runs runs, Function<SumRegistry, Observer> recorder) {
        this.problem = problem;
        this.network = network;
        this.runs = runs;
        this.recorder = recorder;
    }

    SignedNetwork network(int point) {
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
        return runs.count();
    }

    @Override
    public final long runsPerNetwork(int point) {
        return runs.count();
    }

    /** Advice reads the sums themselves, and writes no table for a point. */
    @Override
    public final List<Measure> measures(int point, SumRegistry registry) {
        return List.of();
    }

    @Override
    public final MeasuredModel measuredModel(int point, int networkIndex) {
        SumRegistry registry = new SumRegistry(problem.parameters());
        return new MeasuredModel(problem.model(network(point)), registry, List.of(recorder.apply(registry)));
    }

    @Override
    public long simulate(SapModel model, int point, long first, long count) {
        model.simulate(runs.first() + first, count);
        return count;
    }

    /** Whole points if there are enough of them, since each thread that takes part in one makes its own model. */
    @Override
    public final OptionalLong runsPerRange(int workers) {
        long parts = Math.max(1, (long) RANGES_PER_WORKER * workers / size());
        return OptionalLong.of((runs.count() + parts - 1) / parts);
    }
}
