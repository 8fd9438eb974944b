package sapwalk.runs.internal.job;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import sapwalk.results.Results;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.Identity;
import sapwalk.results.internal.ResultFolder;

/** Takes a study through a runner to its tables. */
public final class Job {
    private final Study study;
    private final Session session;

    public Job(Study study, Session session) {
        this.study = study;
        this.session = session;
    }

    public Results runInMemory() {
        MemoryStore store = new MemoryStore();
        study.carryOut(new Desk(session.runner(), store, session.progress(), Keeping.NOTHING));
        return Results.of(study.parameters(), store.bytes());
    }

    /**
     * Runs whatever is left to do in a result folder. Points that fail are listed there; see {@link FailedPoints}.
     *
     * @param whenComplete writes what is made from the tables, while the folder is still locked
     */
    public Results runInto(Path path, Identity identity, Runnable whenComplete) {
        try (ResultFolder folder = ResultFolder.claim(
                path, study.parameters(), identity, session.runner().workers(), session.rework())) {
            if (folder.isComplete()) {
                LogManager.getLogger(Job.class).info("{} already holds this result.", path);
                folder.tidy();
            } else {
                complete(folder, identity);
            }
            whenComplete.run();
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write in " + path, failure);
        }
        return Results.read(path);
    }

    private void complete(ResultFolder folder, Identity identity) throws IOException {
        try (SavedProgress saved = new SavedProgress(folder)) {
            double earlierSeconds = 0;
            Optional<SavedProgress.State> state = saved.load(session.rework().remake());
            if (state.isPresent()) {
                earlierSeconds = state.get().sums().readDouble();
                study.read(state.get().sums(), state.get().version());
            }
            Saver saver = new Saver(folder, saved, study, identity, earlierSeconds);
            study.carryOut(new Desk(session.runner(), saved, session.progress(), saver));
            saver.save();
            Map<String, Optional<Draft.Mark>> files = saved.publish(study.otherFiles());
            // A study may have chosen its own number of runs.
            folder.markComplete(
                    study.parameters(),
                    files,
                    FailedPoints.read(folder.path().resolve(FailedPoints.TABLE + ".csv")),
                    session.runner().workers(),
                    saver.seconds());
        }
    }
}
