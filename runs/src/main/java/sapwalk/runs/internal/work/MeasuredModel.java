package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.measure.BuiltIn;
import sapwalk.runs.internal.sums.SumRegistry;
import sapwalk.runs.internal.sums.WorkerSums;

/** A model with the measures that watch it, and their sums. */
public final class MeasuredModel {
    private final SumRegistry registry;
    private final List<? extends Observer> measures;
    private final WorkerSums sums;
    private final List<BuiltIn> builtIn = new ArrayList<>();
    private final List<SapModel> models = new ArrayList<>();
    private boolean holdsAllState;

    /** Takes measures that have declared their sums in this registry. */
    public MeasuredModel(SapModel model, SumRegistry registry, List<? extends Observer> measures) {
        this.registry = registry;
        this.measures = measures;
        sums = new WorkerSums(registry);
        models.add(model);
        // Users' measures come first. They may keep the model from taking whole walks, which built-in ones ask about.
        for (Observer measure : measures) {
            if (!(measure instanceof BuiltIn)) {
                model.addObserver(measure);
            }
        }
        for (Observer measure : measures) {
            if (measure instanceof BuiltIn own && own.watch(model)) {
                builtIn.add(own);
                model.addObserver(own);
            }
        }
        model.addObserver(sums);
    }

    public SapModel model() {
        return models.get(0);
    }

    /** Notes a model that one of the measures takes through each run after the first model has, and returns this. */
    public MeasuredModel followedBy(SapModel second) {
        models.add(second);
        return this;
    }

    /** Notes that the model and the sums hold the whole state of a run, as they may not with users' code. */
    MeasuredModel holdingAllState() {
        holdsAllState = true;
        return this;
    }

    /** Has the same measures watch another model. They must be built-in ones, whose sums have been taken. */
    MeasuredModel movedTo(SapModel next) {
        return new MeasuredModel(next, registry, measures).holdingAllState();
    }

    List<SapModel> models() {
        return models;
    }

    /** The run of a single user is too short to be worth it. */
    boolean canBeSavedMidRun() {
        return holdsAllState && model().parameters().get(MarketKeys.USERS) > 1;
    }

    /** Returns a number that differs where a run that was saved in its middle would not fit. */
    long layout() {
        return model().takesWholeWalks() ? sums.layout() : ~sums.layout();
    }

    /** Has the measures note the facts of the network itself. Call it once for each network, after its last run. */
    void describeNetwork() {
        builtIn.forEach(measure -> measure.describe(model().network()));
    }

    /** Returns the sums, with all that the measures have held back. */
    WorkerSums sums() {
        builtIn.forEach(BuiltIn::flush);
        return sums;
    }
}
