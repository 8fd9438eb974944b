package sapwalk.gui.internal.state;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;

/**
 * A model that is ready to play, and where it came from.
 *
 * @param scenario empty for the model of a checkpoint
 * @param choices what the console chose in opening it, such as one point of a sweep
 */
public record LoadedModel(RunHistory history, Optional<Scenario> scenario, List<String> choices) {
    public Parameters parameters() {
        return history.model().parameters();
    }

    /** Returns how the files were read. */
    public List<String> notes() {
        return scenario.map(Scenario::notes).orElse(List.of());
    }

    /** Returns the reasons to doubt that this is what the user meant. */
    public List<String> warnings() {
        Stream<String> ofReaders = scenario.stream()
                .flatMap(read -> read.warnings().stream())
                // The window has a control where the command line has a flag.
                .map(warning -> warning.replaceAll("add --set '([\\w.]+)=([^']*)'", "set $1 to $2"));
        return Stream.concat(choices.stream(), ofReaders).toList();
    }

    /** Returns this setting with one more of the console's choices to tell of. */
    LoadedModel withWarning(String choice) {
        return new LoadedModel(
                history,
                scenario,
                Stream.concat(Stream.of(choice), choices.stream()).toList());
    }
}
