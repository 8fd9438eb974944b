package sapwalk.runs.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Units;
import sapwalk.runs.internal.work.Work;

/** Where a {@link Study} has its runs done, puts its tables and says how far it is. */
public final class Desk {
    private final Runner runner;
    private final TableStore store;
    private final DoubleConsumer progress;
    private final Runnable saveIfDue;

    Desk(Runner runner, TableStore store, DoubleConsumer progress, Runnable saveIfDue) {
        this.runner = runner;
        this.store = store;
        this.progress = progress;
        this.saveIfDue = saveIfDue;
    }

    /** Returns a desk that saves nothing and shows nothing. */
    public static Desk of(Runner runner) {
        return new Desk(runner, new MemoryStore(), share -> {}, () -> {});
    }

    /** Does the work from a point's run with this number on, and passes on the outcomes in order. */
    void run(Work work, int point, long from, Consumer<Outcome> inOrder) {
        run(work, new Units(work, point, from, runner), inOrder);
    }

    private void run(Work work, Units units, Consumer<Outcome> inOrder) {
        runner.run(work, units, outcome -> {
            units.learnFrom(outcome);
            inOrder.accept(outcome);
        });
    }

    /** Does all of the work, and returns the sum of each point's tallies. */
    public List<Tally> tally(Work work) {
        List<Tally> totals = Stream.generate(Tally::new).limit(work.size()).toList();
        run(
                work,
                0,
                0,
                outcome -> outcome.tallies().forEach(totals.get(outcome.unit().point())::add));
        return totals;
    }

    /** Does some of a point's runs, and returns a tally for each network that they are on. */
    List<Tally> tallyByNetwork(Work work, Unit runs) {
        List<Tally> tallies = new ArrayList<>();
        long perNetwork = work.runsPerNetwork(runs.point());
        run(work, Units.of(work, runs, runner), outcome -> {
            for (Tally tally : outcome.tallies()) {
                if (tallies.isEmpty() || tallies.get(tallies.size() - 1).runs() == perNetwork) {
                    tallies.add(new Tally());
                }
                tallies.get(tallies.size() - 1).add(tally);
            }
        });
        return tallies;
    }

    /** Lets the study be saved as it stands. */
    public void reached() {
        saveIfDue.run();
    }

    /** Shows the share that is done, from 0 to 1. */
    public void show(double share) {
        progress.accept(share);
    }

    /** Returns a desk for the rest of a study, of which this share is done. */
    Desk from(double done) {
        return new Desk(runner, store, share -> show(done + (1 - done) * share), saveIfDue);
    }

    /** Returns a place for one point's rows, which all start with the values of the swept keys. */
    public PointTables tables(List<String> sweptKeys, List<String> sweptValues) {
        return new PointTables(store, sweptKeys, sweptValues);
    }
}
