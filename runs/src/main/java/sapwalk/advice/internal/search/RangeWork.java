package sapwalk.advice.internal.search;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import sapwalk.advice.internal.problem.Problem;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.network.SignedNetwork;
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.work.Instruments;
import sapwalk.runs.internal.work.Work;

/** A range of runs on one network or, for a subclass, on several. */
class RangeWork implements Work {
    private static final int UNITS_PER_WORKER = 2;

    final Problem problem;
    final SignedNetwork network;
    final Runs runs;
    private final Function<Books, Observer> recorder;

    RangeWork(Problem problem, SignedNetwork network, Runs runs, Function<Books, Observer> recorder) {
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
    public final long runs(int point) {
        return runs.count();
    }

    @Override
    public final Instruments instruments(int point, int networkIndex) {
        Books books = new Books(problem.parameters());
        return new Instruments(problem.model(network(point)), books, List.of(recorder.apply(books)));
    }

    @Override
    public long simulate(SapModel model, int point, long first, long count) {
        model.simulate(runs.first() + first, count);
        return count;
    }

    /** Whole points if there are enough of them, since each thread that takes part in one makes its own model. */
    @Override
    public final OptionalLong unitRuns(int workers) {
        long parts = Math.max(1, (long) UNITS_PER_WORKER * workers / size());
        return OptionalLong.of((runs.count() + parts - 1) / parts);
    }
}
