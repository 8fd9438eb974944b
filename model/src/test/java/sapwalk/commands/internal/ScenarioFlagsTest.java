package sapwalk.commands.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.params.RunKeys;

class ScenarioFlagsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"scenario.yaml", "params.yaml"})
    void theFolderOfAFitOrAResultStandsForItsScenario(String name) throws IOException {
        Files.writeString(folder.resolve(name), "seed: 7");
        assertThat(new ScenarioFlags().read(Optional.of(folder)).get(RunKeys.SEED))
                .isEqualTo(7);
    }

    @Test
    void anyOtherFolderIsRefused() {
        assertThatThrownBy(() -> new ScenarioFlags().read(Optional.of(folder)))
                .hasMessageContainingAll(folder.toString(), "has no scenario.yaml");
    }
}
