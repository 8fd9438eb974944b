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
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.sums.Tally;

/** A model with the measures that watch it. */
public final class Instruments {
    private final SapModel model;
    private final Books books;
    private final List<BuiltIn> builtIn = new ArrayList<>();
    private final List<SapModel> models = new ArrayList<>();
    private boolean holdsAllState;

    /** Takes measures that keep their sums in these books. */
    public Instruments(SapModel model, Books books, List<? extends Observer> measures) {
        this.model = model;
        this.books = books;
        models.add(model);
        // Some built-in measures ask how the model takes its walks, which the others have a say in.
        measures.stream().filter(measure -> !(measure instanceof BuiltIn)).forEach(model::addObserver);
        for (Observer measure : measures) {
            if (measure instanceof BuiltIn own && own.watch(model)) {
                builtIn.add(own);
                model.addObserver(own);
            }
        }
        model.addObserver(books.clerk());
    }

    public SapModel model() {
        return model;
    }

    /** Notes a model that one of the measures takes through each run after the first model has, and returns this. */
    public Instruments followedBy(SapModel second) {
        models.add(second);
        return this;
    }

    /** Notes that nothing of a run lies outside the model and the books, as it may with outside code. */
    Instruments holdingAllState() {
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
        return model.takesWholeWalks() ? books.layout() : ~books.layout();
    }

    void writeRunUnderWay(DataOutput out) throws IOException {
        builtIn.forEach(BuiltIn::flush);
        books.writeRunUnderWay(out);
    }

    boolean readRunUnderWay(DataInput in) throws IOException {
        return books.readRunUnderWay(in);
    }

    void spoolTo(Function<String, Path> fileByTable) {
        books.spoolTo(fileByTable);
    }

    /** Notes the network itself. Call it for just one of a network's tallies. */
    void describeNetwork() {
        builtIn.forEach(measure -> measure.describe(model.network()));
    }

    /** Returns what was measured since the last call, which must have been so many runs. */
    Tally take(long runs) {
        builtIn.forEach(BuiltIn::flush);
        Tally tally = books.take();
        if (tally.runs() != runs) {
            throw new Misuse("of " + runs + " runs, " + tally.runs()
                    + " came to an end. Outside code may end a run with kill(), but must not abandon or restart it.");
        }
        return tally;
    }
}
