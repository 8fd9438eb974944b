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
        return Stream.concat(choices.stream(), scenario.stream().flatMap(read -> read.warnings().stream()))
                .toList();
    }

    /** Returns a copy that also warns of a choice that the console made. */
    LoadedModel withWarning(String choice) {
        return new LoadedModel(
                history,
                scenario,
                Stream.concat(Stream.of(choice), choices.stream()).toList());
    }
}
