package sapwalk.runs.internal.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import sapwalk.runs.internal.sums.Tally;
import sapwalk.runs.internal.work.Known;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Scratch;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Units;
import sapwalk.runs.internal.work.Work;

/** Where a {@link Study} has its runs done, puts its tables and says how far it is. */
public final class Desk {
    private final Runner runner;
    private final TableStore store;
    private final Progress progress;
    private final Keeping keeping;

    Desk(Runner runner, TableStore store, Progress progress, Keeping keeping) {
        this.runner = runner;
        this.store = store;
        this.progress = progress;
        this.keeping = keeping;
    }

    /** Returns a desk that saves nothing and shows nothing. */
    public static Desk of(Runner runner) {
        return new Desk(runner, new MemoryStore(), Progress.NONE, Keeping.NOTHING);
    }

    Keeping keeping() {
        return keeping;
    }

    /** Returns the units of some work from a point's run with this number on. */
    Units units(Work work, int point, long from, Known known) {
        return new Units(work, point, from, known, runner);
    }

    void run(Work work, Units units, Runner.Listener listener) {
        runner.run(work, units, keeping.scratch(), listener);
    }

    /** Passes on the outcomes in order, unless one has failed. */
    private void runAll(Work work, Units units, Consumer<Outcome> inOrder) {
        runner.run(work, units, Scratch.temporary(), outcome -> {
            if (outcome.failure().isPresent()) {
                throw outcome.failure().get().toException(work, outcome.unit().point());
            }
            inOrder.accept(outcome);
        });
    }

    /** Does all of the work, and returns the sum of each point's tallies. */
    public List<Tally> tally(Work work) {
        List<Tally> totals = Stream.generate(Tally::new).limit(work.size()).toList();
        runAll(
                work,
                units(work, 0, 0, Known.NOTHING),
                outcome -> outcome.tallies().forEach(totals.get(outcome.unit().point())::add));
        return totals;
    }

    /** Does some of a point's runs, and returns a tally for each network that they are on. */
    List<Tally> tallyByNetwork(Work work, Unit runs) {
        List<Tally> tallies = new ArrayList<>();
        long perNetwork = work.runsPerNetwork(runs.point());
        runAll(work, Units.of(work, runs, runner), outcome -> {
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
        keeping.saveIfDue();
    }

    /** Shows the share that is done, from 0 to 1. */
    public void show(double share) {
        show(share, "");
    }

    void show(double share, String detail) {
        progress.show(share, detail);
    }

    /** Returns a desk for the rest of a study, of which this share is done. */
    Desk from(double done) {
        return new Desk(runner, store, (share, detail) -> show(done + (1 - done) * share, detail), keeping);
    }

    /** Returns a place for one point's rows, which all start with the values of the swept keys. */
    public PointTables tables(List<String> sweptKeys, List<String> sweptValues) {
        return new PointTables(
                store, sweptKeys, sweptValues.stream().map(keeping::cell).toList());
    }

    /** Takes back all but the first bytes of a table. */
    void shorten(String table, long length) {
        store.shorten(table, length);
    }
}
