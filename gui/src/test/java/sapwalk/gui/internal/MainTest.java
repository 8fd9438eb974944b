package sapwalk.gui.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import sapwalk.gui.internal.story.Programme;
import sapwalk.gui.internal.story.Story;
import sapwalk.gui.internal.story.Takings;
import sapwalk.gui.internal.story.Worker;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;

class MainTest {
    private static final Path PARAMS = Path.of(System.getProperty("sapwalk.root"), "params");

    @Test
    void withNoDisplayItExits2AndPointsToRun() throws Exception {
        ProcessBuilder command = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        Process process = command.redirectErrorStream(true).start();
        assertThat(new String(process.getInputStream().readAllBytes(), UTF_8)).contains("display", "'sapwalk run'");
        assertThat(process.waitFor()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "--replay 3, NETWORK:RUN",
        "--replay -1:2, NETWORK:RUN",
        "--set walk.pruningProbability=2, from 0 to 1",
        "--replai 0:0, Did you mean --replay",
        "absent.yaml, cannot read absent.yaml",
        "absent.csv, cannot read absent.csv",
        "src, has no scenario.yaml",
        "any.checkpoint --seed 2, Leave out --seed",
        "../params/seven.csv --network other.csv, Leave out --network"
    })
    void badInputExits2WithOneMessage(String arguments, String message) {
        StringWriter err = new StringWriter();
        assertThat(Main.execute(new PrintWriter(err, true), arguments.split(" ", -1)))
                .isEqualTo(2);
        assertThat(err.toString()).startsWith("sapwalk: ").contains(message).hasLineCount(1);
    }

    @Test
    void opensOnASmallNetwork() {
        assertThat(programme("--set", "walk.pruningProbability=0.5")
                        .story()
                        .model()
                        .network()
                        .nodes())
                .isEqualTo(24);
    }

    @Test
    void aReplayWithNoFileIsOfTheDefaultBatch() {
        Programme programme = programme("--replay", "3:17", "--seed", "9");
        assertThat(programme.parameters()).isEqualTo(Parameters.defaults().with("seed", 9));
        assertThat(programme.networkIndex()).isEqualTo(3);
        assertThat(programme.run()).isEqualTo(17);
    }

    @Test
    void aNetworkFileReplacesTheGeneratedNetworks() {
        String seven = PARAMS.resolve("seven.csv").toString();
        Programme programme = programme(PARAMS.resolve("er-er.yaml").toString(), "--network", seven);
        assertThat(programme.story().model().network().nodes()).isEqualTo(7);
        assertThatThrownBy(() -> programme("--network", seven, "--replay", "1:0"))
                .hasMessageContaining("no network 1");
    }

    @Test
    void aSweepOpensOnItsFirstPointAndSaysSo() {
        String sweep = PARAMS.resolve("pruning-sweep.yaml").toString();
        assertThat(programme(sweep).parameters().get(WalkKeys.PRUNING_PROBABILITY))
                .isZero();
        assertThat(programme(sweep).setting().warnings())
                .singleElement()
                .asString()
                .contains("11 points", "pruningProbability=0.");
        assertThat(programme(sweep, "--set", "walk.pruningProbability=0.3")
                        .setting()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNetworkOpensWithItsOptionsAndTheReadersNotes() {
        Programme programme = programme(PARAMS.resolve("seven.csv").toString(), "--set", "network.flipSigns=true");
        assertThat(programme.story().model().network().negative().links()).isEqualTo(9);
        assertThat(programme.setting().notes()).contains("Read 12 rows.");
    }

    @Test
    void aResultFolderReplaysItsRunsAndTellsOfASecondScenario(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("params.yaml"), Scenes.WALK);
        Files.writeString(folder.resolve("params-after.yaml"), Scenes.MARKET);
        Programme programme = programme(folder.toString(), "--replay", "1:2");
        assertThat(programme.parameters()).isEqualTo(Parameters.parse(Scenes.WALK));
        assertThat(programme.run()).isEqualTo(2);
        assertThat(programme.setting().warnings()).singleElement().asString().contains("params-after.yaml");
    }

    @Test
    void aCheckpointOfTheFirstFormatOpensWithItsPurchases() {
        Programme programme = programme("src/test/resources/console-1.checkpoint");
        assertThat(programme.run()).isEqualTo(2);
        Takings takings = programme.story().takings();
        assertThat(takings.purchases().amounts()).containsExactly(5, 5, 4);
        assertThat(takings.revenue().firstTick()).isEqualTo(3);
        assertThat(programme.story().trips()).hasSize(5);
    }

    @Test
    void anExtensionsKeysAreInTheFormAndItsCheckpointOpensOnlyWithIt(@TempDir Path folder) {
        String code = PARAMS.resolveSibling("docs/examples/Promotion.java").toString();
        SapModelWithUI simulation = new SapModelWithUI(programme(
                PARAMS.resolve("seven.yaml").toString(),
                "--extension",
                code,
                "--set",
                "walk.start=[a]",
                "--set",
                "promotion.product=g"));
        JTextField reach = Widgets.find(
                        simulation.getInspector(), JTextField.class, field -> "promotion.reach".equals(field.getName()))
                .orElseThrow();
        reach.setText("1");
        reach.postActionEvent();
        simulation.start();
        simulation.step();
        Path saved = folder.resolve("saved.checkpoint");
        simulation.state.writeToCheckpoint(saved.toFile());

        assertThatThrownBy(() -> programme(saved.toString())).hasMessageContaining("--extension");
        Story reopened = simulation.programme().workshop().readCheckpoint(saved).story();
        reopened.model().schedule.step(reopened.model());
        assertThat(reopened.trip(0).orElseThrow().purchase(1))
                .as("g, which is no complement of a")
                .isEqualTo(reopened.model().product("g"));
    }

    private static Programme programme(String... arguments) {
        return CommandLine.populateCommand(new Main(), arguments).programme().apply(Worker.SILENT);
    }
}
