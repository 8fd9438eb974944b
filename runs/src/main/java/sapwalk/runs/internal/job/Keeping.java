package sapwalk.runs.internal.job;

import java.util.Optional;
import sapwalk.params.Parameters;
import sapwalk.results.internal.Draft;
import sapwalk.results.internal.EarlierResult;
import sapwalk.runs.internal.work.ScratchFiles;

/** What a study in a result folder has beyond one in memory. */
interface Keeping {
    Keeping NOTHING = new Keeping() {};

    default ScratchFiles scratch() {
        return ScratchFiles.temporary();
    }

    default void saveIfDue() {}

    /** Returns the file for the sums of a result with these parameters, if any are kept. */
    default Optional<Draft> sums(Parameters parameters) {
        return Optional.empty();
    }

    default Optional<EarlierResult> earlier() {
        return Optional.empty();
    }

    /** Tells whether the points that are done would outlast an exception. */
    default boolean outlastsFailure() {
        return false;
    }

    /** Returns a swept value as the tables have it, which for a file that has moved is its former path. */
    default String cell(String sweptValue) {
        return sweptValue;
    }
}
