package sapwalk.runs.internal.job;

import java.io.DataInput;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.logging.log4j.LogManager;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Units;

/** Takes a plan through a runner to its tables. */
public final class Job {
    private final Plan plan;
    private final Runner runner;
    private final DoubleConsumer progress;

    /** Tells {@code progress} the share that is done, from 0 to 1, after each unit. */
    public Job(Plan plan, Runner runner, DoubleConsumer progress) {
        this.plan = plan;
        this.runner = runner;
        this.progress = progress;
    }

    public Results runInMemory() {
        MemoryStore store = new MemoryStore();
        run(new Collector(plan, runner, store), () -> {});
        return Results.of(plan.parameters(), store.bytes());
    }

    /**
     * Runs whatever is left to do in a result folder.
     *
     * @param whenComplete writes what is made from the tables, while the folder is still locked
     */
    public Results runInto(Path path, Identity identity, Runnable whenComplete) {
        try (ResultFolder folder = ResultFolder.claim(path, plan.parameters(), identity, runner.workers());
                SavedProgress saved = new SavedProgress(path)) {
            if (folder.isComplete()) {
                LogManager.getLogger(Job.class).info("{} already holds this result.", path);
            } else {
                double seconds = resume(saved);
                saved.publish();
                folder.markComplete(runner.workers(), seconds);
            }
            saved.delete();
            whenComplete.run();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in " + path, failure);
        }
        return Results.read(path);
    }

    /** Returns the seconds spent, in this attempt and those before. */
    private double resume(SavedProgress saved) throws IOException {
        Collector collector = new Collector(plan, runner, saved);
        double earlierSeconds = 0;
        Optional<DataInput> state = saved.load();
        if (state.isPresent()) {
            earlierSeconds = state.get().readDouble();
            collector.read(state.get());
            LogManager.getLogger(Job.class).info("Resuming with {}% done.", (int) (100 * collector.shareDone()));
        }
        Saver saver = new Saver(saved, collector, earlierSeconds);
        run(collector, saver::saveIfDue);
        saver.save();
        return saver.seconds();
    }

    private void run(Collector collector, Runnable afterUnit) {
        Units units = collector.remaining();
        progress.accept(collector.shareDone());
        runner.run(plan, units, outcome -> {
            units.learnFrom(outcome);
            collector.add(outcome);
            afterUnit.run();
            progress.accept(collector.shareDone());
        });
    }
}
