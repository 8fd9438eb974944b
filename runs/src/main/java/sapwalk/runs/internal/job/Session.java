package sapwalk.runs.internal.job;

import sapwalk.results.internal.Rework;
import sapwalk.runs.internal.work.Runner;

/** The circumstances of a {@link Job}, none of which has any effect on its tables. */
public record Session(Runner runner, Progress progress, Rework rework) {
    /** Returns one that shows nothing, and leaves a finished result as it is. */
    public static Session of(Runner runner) {
        return new Session(runner, Progress.NONE, Rework.NONE);
    }
}
