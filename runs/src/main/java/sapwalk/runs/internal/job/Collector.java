package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.List;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import sapwalk.measures.Measure;
import sapwalk.params.Key;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.measure.BuiltIn;
import sapwalk.runs.internal.sums.Books;
import sapwalk.runs.internal.sums.SavedBooks;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Programme;

/** The study of a programme, such as a batch. It adds up outcomes, which come in order, and writes each point's rows as it is finished. */
public final class Collector implements Study {
    private final Programme plan;
    private int point;
    private long runsDone;
    private Books books;
    private List<Measure> measures;

    public Collector(Programme plan) {
        this.plan = plan;
        books = new Books(plan.point(0));
        measures = plan.measures(0, books);
    }

    @Override
    public Parameters parameters() {
        return plan.parameters();
    }

    @Override
    public void carryOut(Desk desk) {
        desk.show(shareDone());
        desk.run(plan, point, runsDone, outcome -> {
            List<String> swept =
                    parameters().sweptKeys().stream().map(Key::name).toList();
            try (PointTables tables = desk.tables(swept, plan.sweptValues(point))) {
                add(outcome, tables);
            }
            desk.reached();
            desk.show(shareDone());
        });
    }

    /** Takes all points as equal. */
    private double shareDone() {
        return point == plan.size() ? 1 : (point + (double) runsDone / plan.runs(point)) / plan.size();
    }

    private void add(Outcome outcome, PointTables tables) {
        for (Tally tally : outcome.tallies()) {
            tally.rows().forEach(tables::append);
            books.add(tally);
            runsDone += tally.runs();
            if (runsDone % plan.runsPerNetwork(point) == 0) {
                finishNetwork();
            }
        }
        if (runsDone == plan.runs(point)) {
            plan.finish(point, measures, tables);
            begin(point + 1);
        }
    }

    private void finishNetwork() {
        for (Measure measure : measures) {
            if (measure instanceof BuiltIn builtIn) {
                builtIn.networkFinished();
            }
        }
        books.finishNetwork();
    }

    private void begin(int next) {
        point = next;
        runsDone = 0;
        int open = Math.min(next, plan.size() - 1);
        books = new Books(plan.point(open));
        measures = plan.measures(open, books);
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeInt(point);
        out.writeLong(runsDone);
        books.save().write(out);
        plan.save(out);
    }

    @Override
    public void read(DataInput in, int version) throws IOException {
        begin(in.readInt());
        runsDone = in.readLong();
        books.restore(SavedBooks.read(in, version));
        plan.restore(in);
        Logger log = LogManager.getLogger(Collector.class);
        log.info("Resuming with {}% done.", (int) (100 * shareDone()));
        if (version < SavedProgress.VERSION && shareDone() > 0) {
            log.warn("An earlier sapwalk began this batch. Its finished points keep their numbers, with intervals that"
                    + " are too narrow for rare products. Newer columns, such as visit_cv, stay empty where it did not"
                    + " save their sums. A new folder would get them all.");
        }
    }
}
