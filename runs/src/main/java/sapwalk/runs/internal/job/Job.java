package sapwalk.runs.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.apache.logging.log4j.LogManager;
import sapwalk.results.Results;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;
import sapwalk.runs.internal.work.Runner;

/** Takes a study through a runner to its tables. */
public final class Job {
    private final Study study;
    private final Runner runner;
    private final DoubleConsumer progress;

    /** Tells {@code progress} the share that is done, from 0 to 1. */
    public Job(Study study, Runner runner, DoubleConsumer progress) {
        this.study = study;
        this.runner = runner;
        this.progress = progress;
    }

    public Results runInMemory() {
        MemoryStore store = new MemoryStore();
        study.carryOut(new Desk(runner, store, progress, () -> {}));
        return Results.of(study.parameters(), store.bytes());
    }

    /**
     * Runs whatever is left to do in a result folder.
     *
     * @param whenComplete writes what is made from the tables, while the folder is still locked
     */
    public Results runInto(Path path, Identity identity, Runnable whenComplete) {
        try (ResultFolder folder = ResultFolder.claim(path, study.parameters(), identity, runner.workers());
                SavedProgress saved = new SavedProgress(path)) {
            if (folder.isComplete()) {
                LogManager.getLogger(Job.class).info("{} already holds this result.", path);
            } else {
                double seconds = resume(saved);
                // A study may have chosen its own number of runs.
                folder.describe(study.parameters());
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
        double earlierSeconds = 0;
        Optional<SavedProgress.State> state = saved.load();
        if (state.isPresent()) {
            earlierSeconds = state.get().sums().readDouble();
            study.read(state.get().sums(), state.get().version());
        }
        Saver saver = new Saver(saved, study, earlierSeconds);
        study.carryOut(new Desk(runner, saved, progress, saver::saveIfDue));
        saver.save();
        return saver.seconds();
    }
}
