package sapwalk.gui.internal.story;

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
public record Setting(Story story, Optional<Scenario> scenario, List<String> choices) {
    public Parameters parameters() {
        return story.model().parameters();
    }

    /** Returns how the files were read. */
    public List<String> notes() {
        return scenario.flatMap(Scenario::networkFile).map(file -> file.notes()).orElse(List.of());
    }

    /** Returns the reasons to doubt that this is what the user meant. */
    public List<String> warnings() {
        return Stream.concat(
                        choices.stream(),
                        scenario.flatMap(Scenario::networkFile).stream().flatMap(file -> file.warnings().stream()))
                .toList();
    }

    /** Returns this setting with one more of the console's choices to tell of. */
    Setting noting(String choice) {
        return new Setting(
                story,
                scenario,
                Stream.concat(Stream.of(choice), choices.stream()).toList());
    }
}
