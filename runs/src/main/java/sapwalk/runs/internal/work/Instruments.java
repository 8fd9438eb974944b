package sapwalk.runs.internal.work;

import java.util.ArrayList;
import java.util.List;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.runs.internal.measure.BuiltIn;
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.sums.Tally;

/** A model with the measures that watch it. */
public final class Instruments {
    private final SapModel model;
    private final Books books;
    private final List<BuiltIn> builtIn = new ArrayList<>();

    /** Takes measures that keep their sums in these books. */
    public Instruments(SapModel model, Books books, List<? extends Observer> measures) {
        this.model = model;
        this.books = books;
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

    /** Notes the network itself. Call it for just one of a network's tallies. */
    void describeNetwork() {
        builtIn.forEach(measure -> measure.describe(model.network()));
    }

    /** Returns what was measured since the last call, which must have been so many runs. */
    Tally take(long runs) {
        builtIn.forEach(BuiltIn::flush);
        Tally tally = books.take();
        if (tally.runs() != runs) {
            throw new IllegalStateException("of " + runs + " runs, " + tally.runs()
                    + " came to an end. Outside code may end a run with kill(), but must not abandon or restart it.");
        }
        return tally;
    }
}
