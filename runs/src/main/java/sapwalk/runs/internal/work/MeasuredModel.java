package sapwalk.runs.internal.work;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import sapwalk.internal.Misuse;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.params.MarketKeys;
import sapwalk.runs.internal.measure.BuiltIn;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.sums.SumRegistry;

/** A model with the measures that watch it. */
public final class MeasuredModel {
    private final SapModel model;
    private final SumRegistry registry;
    private final List<BuiltIn> builtIn = new ArrayList<>();
    private final List<SapModel> models = new ArrayList<>();
    private boolean holdsAllState;

    /** Takes measures that keep their sums in this registry. */
    public MeasuredModel(SapModel model, SumRegistry registry, List<? extends Observer> measures) {
        this.model = model;
        this.registry = registry;
        models.add(model);
        // Some built-in measures ask how the model takes its walks, which the others have a say in.
        measures.stream().filter(measure -> !(measure instanceof BuiltIn)).forEach(model::addObserver);
        for (Observer measure : measures) {
            if (measure instanceof BuiltIn own && own.watch(model)) {
                builtIn.add(own);
                model.addObserver(own);
            }
        }
        model.addObserver(registry.runCounter());
    }

    public SapModel model() {
        return model;
    }

    /** Notes a model that one of the measures takes through each run after the first model has, and returns this. */
    public MeasuredModel followedBy(SapModel second) {
        models.add(second);
        return this;
    }

    /** Notes that nothing of a run lies outside the model and the registry, as it may with outside code. */
    MeasuredModel holdingAllState() {
        holdsAllState = true;
        return this;
    }

    List<SapModel> models() {
        return models;
    }

    /** One user's run is short. */
    boolean canBeSavedMidRun() {
        return holdsAllState && model.parameters().get(MarketKeys.USERS) > 1;
    }

    /** Returns a number that differs where a saved run would not fit. */
    long layout() {
        return model.takesWholeWalks() ? registry.layout() : ~registry.layout();
    }

    void writeRunUnderWay(DataOutput out) throws IOException {
        builtIn.forEach(BuiltIn::flush);
        registry.writeRunUnderWay(out);
    }

    boolean readRunUnderWay(DataInput in) throws IOException {
        return registry.readRunUnderWay(in);
    }

    void bufferRowsIn(Function<String, Path> fileByTable) {
        registry.bufferRowsIn(fileByTable);
    }

    /** Notes the network itself. Call it for just one of a network's partial sums. */
    void describeNetwork() {
        builtIn.forEach(measure -> measure.describe(model.network()));
    }

    /** Returns what was measured since the last call, which must have been so many runs. */
    PartialSums take(long runs) {
        builtIn.forEach(BuiltIn::flush);
        PartialSums partial = registry.take();
        if (partial.runs() != runs) {
            throw new Misuse("of " + runs + " runs, " + partial.runs()
                    + " came to an end. Outside code may end a run with kill(), but must not abandon or restart it.");
        }
        return partial;
    }
}
