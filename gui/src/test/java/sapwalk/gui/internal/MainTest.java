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
import sapwalk.gui.internal.state.MarketSeries;
import sapwalk.gui.internal.state.NextRun;
import sapwalk.gui.internal.state.RunHistory;
import sapwalk.gui.internal.state.TaskRunner;
import sapwalk.gui.internal.swing.Widgets;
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
        assertThat(nextRun("--set", "walk.pruningProbability=0.5")
                        .history()
                        .model()
                        .network()
                        .nodes())
                .isEqualTo(24);
    }

    @Test
    void aReplayWithNoFileIsOfTheDefaultBatch() {
        NextRun nextRun = nextRun("--replay", "3:17", "--seed", "9");
        assertThat(nextRun.parameters()).isEqualTo(Parameters.defaults().with("seed", 9));
        assertThat(nextRun.networkIndex()).isEqualTo(3);
        assertThat(nextRun.run()).isEqualTo(17);
    }

    @Test
    void aNetworkFileReplacesTheGeneratedNetworks() {
        String seven = PARAMS.resolve("seven.csv").toString();
        NextRun nextRun = nextRun(PARAMS.resolve("er-er.yaml").toString(), "--network", seven);
        assertThat(nextRun.history().model().network().nodes()).isEqualTo(7);
        assertThatThrownBy(() -> nextRun("--network", seven, "--replay", "1:0")).hasMessageContaining("no network 1");
    }

    @Test
    void aSweepOpensOnItsFirstPointAndSaysSo() {
        String sweep = PARAMS.resolve("pruning-sweep.yaml").toString();
        assertThat(nextRun(sweep).parameters().get(WalkKeys.PRUNING_PROBABILITY))
                .isZero();
        assertThat(nextRun(sweep).loaded().warnings())
                .singleElement()
                .asString()
                .contains("11 points", "pruningProbability=0.");
        assertThat(nextRun(sweep, "--set", "walk.pruningProbability=0.3")
                        .loaded()
                        .warnings())
                .isEmpty();
    }

    @Test
    void aNetworkOpensWithItsOptionsAndTheReadersNotes() {
        NextRun nextRun = nextRun(PARAMS.resolve("seven.csv").toString(), "--set", "network.flipSigns=true");
        assertThat(nextRun.history().model().network().negative().links()).isEqualTo(9);
        assertThat(nextRun.loaded().notes()).contains("Read 12 rows.");
    }

    @Test
    void aResultFolderReplaysItsRunsAndTellsOfASecondScenario(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("params.yaml"), TestScenarios.WALK);
        Files.writeString(folder.resolve("params-after.yaml"), TestScenarios.MARKET);
        NextRun nextRun = nextRun(folder.toString(), "--replay", "1:2");
        assertThat(nextRun.parameters()).isEqualTo(Parameters.parse(TestScenarios.WALK));
        assertThat(nextRun.run()).isEqualTo(2);
        assertThat(nextRun.loaded().warnings()).singleElement().asString().contains("params-after.yaml");
    }

    @Test
    void aCheckpointOfTheFirstFormatOpensWithItsPurchases() {
        NextRun nextRun = nextRun("src/test/resources/console-1.checkpoint");
        assertThat(nextRun.run()).isEqualTo(2);
        MarketSeries marketSeries = nextRun.history().marketSeries();
        assertThat(marketSeries.purchases().amounts()).containsExactly(5, 5, 4);
        assertThat(marketSeries.revenue().firstTick()).isEqualTo(3);
        assertThat(nextRun.history().walks()).hasSize(5);
    }

    @Test
    void aCheckpointOfTheSecondFormatOpensWithItsMoney() {
        RunHistory history = nextRun("src/test/resources/console-2.checkpoint").history();
        assertThat(history.marketSeries().revenue().amounts()).containsExactly(7.5, 28.5, 35.5);
        assertThat(history.walk(0).orElseThrow().spent()).isEqualTo(11.5);
        assertThat(history.interventions()).isEmpty();
    }

    @Test
    void anExtensionsKeysAreInTheFormAndItsCheckpointOpensOnlyWithIt(@TempDir Path folder) {
        String code = PARAMS.resolveSibling("docs/examples/Promotion.java").toString();
        SapModelWithUI simulation = new SapModelWithUI(nextRun(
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

        assertThatThrownBy(() -> nextRun(saved.toString())).hasMessageContaining("--extension");
        RunHistory reopened =
                simulation.nextRun().loader().readCheckpoint(saved).history();
        reopened.model().schedule.step(reopened.model());
        assertThat(reopened.walk(0).orElseThrow().purchase(1))
                .as("g, which is no complement of a")
                .isEqualTo(reopened.model().product("g"));
    }

    private static NextRun nextRun(String... arguments) {
        return CommandLine.populateCommand(new Main(), arguments).nextRun().apply(TaskRunner.SILENT);
    }
}
