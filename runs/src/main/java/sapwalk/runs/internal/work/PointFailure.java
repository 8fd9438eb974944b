package sapwalk.runs.internal.work;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import sapwalk.BadInputException;
import sapwalk.extension.internal.CodeFile;

/**
 * Why a point cannot be done: a fault of the input or of an extension, which no second try would mend.
 *
 * @param thrown what was thrown, if that was in this process
 */
public record PointFailure(int network, String cause, Optional<RuntimeException> thrown) {
    /** Returns nothing for a failure of another kind, such as a full disk. */
    static Optional<PointFailure> of(int network, RuntimeException thrown) {
        Optional<String> cause = thrown instanceof CancellationException || thrown instanceof UncheckedIOException
                ? Optional.empty()
                : CodeFile.describeUsersFault(thrown);
        return cause.map(text -> new PointFailure(network, text, Optional.of(thrown)));
    }

    /** Returns what to throw if the work cannot go on without the point. */
    public RuntimeException toException(Experiment experiment, int point) {
        if (thrown.isPresent() && !(thrown.get() instanceof BadInputException)) {
            return thrown.get();
        }
        String place = Stream.of(
                        experiment.describe(point),
                        experiment.runs(point) > experiment.runsPerNetwork(point) ? "network " + network : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        BadInputException fault = new BadInputException(cause);
        return place.isEmpty() ? fault : fault.at("at " + place);
    }
}
