package sapwalk.runs.internal.work;

import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.extension.internal.CodeFile;
import sapwalk.internal.FullHeap;

/**
 * Why a point cannot be done: a fault of the input or of an extension, which the user must mend.
 *
 * @param thrown what was thrown, if that was in this process
 */
public record PointFailure(
        int network, String cause, @Nullable Throwable thrown) {
    /** Takes a runtime exception or an error. One that is no point's fault, such as a full disk or heap, is thrown on. */
    public static PointFailure orRethrow(int network, Throwable thrown) {
        boolean ofTheProcess = thrown instanceof CancellationException
                || thrown instanceof UncheckedIOException
                || FullHeap.caused(thrown);
        Optional<String> cause = ofTheProcess ? Optional.empty() : CodeFile.describeUsersFault(thrown);
        if (cause.isPresent()) {
            return new PointFailure(network, cause.get(), thrown);
        }
        if (thrown instanceof Error error) {
            throw error;
        }
        throw (RuntimeException) thrown;
    }

    /** Returns what to throw if the experiment cannot go on without the point. */
    public RuntimeException toException(Experiment experiment, int point) {
        if (thrown instanceof RuntimeException own && !(own instanceof BadInputException)) {
            return own;
        }
        boolean severalNetworks = experiment.runs(point) > experiment.runsPerNetwork(point);
        String place = Stream.of(experiment.describe(point), severalNetworks ? "network " + network : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
        BadInputException fault = new BadInputException(cause);
        return place.isEmpty() ? fault : fault.at("at " + place);
    }
}
