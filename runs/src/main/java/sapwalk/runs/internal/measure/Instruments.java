package sapwalk.runs.internal.measure;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import sapwalk.model.SapModel;
import sapwalk.model.User;
import sapwalk.params.MarketKeys;
import sapwalk.params.RunKeys;
import sapwalk.results.internal.CsvWriter;

/** A model with the recorders that its parameters ask for. */
public final class Instruments {
    private final SapModel model;
    private final List<Recorder> recorders = new ArrayList<>();
    private @Nullable CsvWriter purchases;

    public Instruments(SapModel model, boolean market) {
        this.model = model;
        recorders.add(new WalkRecorder());
        if (market) {
            recorders.add(new MarketRecorder(model.parameters()));
        }
        if (model.parameters().get(RunKeys.EVOLUTION) && !walksOverlap(model)) {
            recorders.add(new EvolutionRecorder(model.network()));
        }
        if (model.parameters().get(RunKeys.PURCHASES)) {
            recorders.add(new Recorder() {
                @Override
                public void bought(User user, int product) {
                    requireNonNull(purchases)
                            .row(
                                    model.run(),
                                    user.id(),
                                    user.tick(),
                                    model.network().id(product),
                                    model.networkIndex());
                }
            });
        }
        recorders.forEach(model::addObserver);
    }

    /** Tells whether several walks are under way at once, which leaves no one G(t) to measure. */
    public static boolean walksOverlap(SapModel model) {
        return model.parameters().get(MarketKeys.USERS) > 1 && !model.takesWholeWalks();
    }

    public SapModel model() {
        return model;
    }

    /** Simulates some runs. If the parameters ask for purchases, they go to {@code purchaseRows}. */
    public Tally measure(long firstRun, long runs, CsvWriter purchaseRows) {
        Tally tally = new Tally();
        purchases = purchaseRows;
        recorders.forEach(recorder -> recorder.tally = tally);
        model.simulate(firstRun, runs);
        recorders.forEach(Recorder::flush);
        return tally;
    }
}
