package sapwalk.gui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static sapwalk.gui.internal.WindowDriver.act;
import static sapwalk.gui.internal.WindowDriver.ask;
import static sapwalk.gui.internal.WindowDriver.await;
import static sapwalk.gui.internal.WindowDriver.choose;
import static sapwalk.gui.internal.WindowDriver.click;
import static sapwalk.gui.internal.WindowDriver.dismissMessage;
import static sapwalk.gui.internal.WindowDriver.doubleClick;
import static sapwalk.gui.internal.WindowDriver.find;
import static sapwalk.gui.internal.WindowDriver.read;
import static sapwalk.gui.internal.WindowDriver.shown;
import static sapwalk.gui.internal.WindowDriver.type;

import java.awt.Rectangle;
import java.awt.Window;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import javax.swing.JCheckBox;
import javax.swing.JLabel;
import org.jfree.chart.ChartPanel;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.gui.SapConsole;
import sapwalk.gui.internal.display.NetworkDisplay;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sim.display.Console;
import sim.display.Display2D;

/** Drives the real windows. */
class WindowsTest {
    private static final String R = "walk.pruningProbability";

    private final List<String> purchases = new CopyOnWriteArrayList<>();
    private SapwalkConsole console;
    private NetworkDisplay display;
    private ViewState viewState;

    @TempDir
    Path folder;

    @BeforeEach
    void needsAScreen() {
        if (!Launcher.hasScreen()) {
            System.err.println("WindowsTest is skipped: there is no display. Run it under xvfb-run.");
        }
        assumeTrue(Launcher.hasScreen(), "there is no display");
    }

    /** Closing the console as a user does would end the JVM. */
    @AfterEach
    void close() {
        if (console != null) {
            act(() -> {
                console.setShouldRepeat(false);
                console.pressStop();
                console.getSimulation().quit();
                Arrays.stream(Window.getWindows()).forEach(Window::dispose);
            });
        }
    }

    @Test
    void stepInspectChangeRestartSaveAndReopen() {
        Parameters seven = TestScenarios.sevenFromA();
        open(seven, TestScenarios.recording(purchases));
        click("Step");
        doubleClick(display, "Node c");
        assertThat(read("Ruled out")).isEqualTo("tick 0: user 0 bought its substitute a");
        assertThat(read("Complements")).startsWith("3");
        doubleClick(display, "User 0");
        assertThat(read("Open choices")).isEqualTo("2  (b, e)");

        type(R, "1.5");
        assertThat(read(R + " hint")).contains("Refused", "from 0 to 1");
        assertThat(read(R)).isEqualTo("1");
        type(R, "0");
        assertThat(read(R + " hint")).contains("next start");
        click("Stop");
        assertThat(read("next run")).isEqualTo("1");
        purchases.clear();
        click("Step");
        doubleClick(display, "Node c");
        assertThat(read("Ruled out")).isEqualTo("by nobody");

        click("Step");
        choose("Save Checkpoint As…", folder.resolve("two"));
        Path saved = folder.resolve("two.checkpoint");
        await("the checkpoint", () -> Files.exists(saved));
        click("Stop");
        type(R, "0.5");
        choose("Open…", saved);
        await("the saved run", () -> console.getPlayState() == Console.PS_PAUSED);
        assertThat(read(R)).isEqualTo("0");
        doubleClick(display, "Node a");
        assertThat(read("Ruled out")).isEqualTo("tick 0: user 0 bought it");
        playToTheEnd();
        assertThat(purchases).isEqualTo(TestScenarios.headless(seven.with(R, 0), 0, 1));
    }

    @Test
    void parametersSnapshotsAndFaults() throws IOException {
        open(Parameters.parse(TestScenarios.WALK), TestScenarios.recording(purchases));
        List<Rectangle> windows = ask(() -> Arrays.stream(Window.getWindows())
                .filter(Window::isVisible)
                .map(Window::getBounds)
                .toList());
        assertThat(windows)
                .hasSize(3)
                .allSatisfy(
                        one -> assertThat(windows).filteredOn(one::intersects).hasSize(1));

        choose("Open…", Files.writeString(folder.resolve("market.yaml"), TestScenarios.MARKET));
        await("the market", viewState::showsWholeMarket);
        playToTheEnd();
        assertThat(purchases).isEqualTo(TestScenarios.headless(Parameters.parse(TestScenarios.MARKET), 0, 0));
        find(ChartPanel.class, chart -> chart.getChart().getTitle().getText().startsWith("Baskets of 40 users"));
        assertThat(chartTitles()).noneMatch(title -> title.contains("user 0"));
        click("Follow user");
        assertThat(ask(viewState::focus)).isEqualTo(ViewState.Focus.USER);

        type("market.users", "7");
        Path saved = folder.resolve("saved.yaml");
        choose("Save Scenario…", saved);
        await("the parameter file", () -> Files.exists(saved));
        assertThat(Parameters.read(saved))
                .isEqualTo(Parameters.parse(TestScenarios.MARKET).with("market.users", 7));

        choose("Open…", Files.copy(saved, folder.resolve("saved.checkpoint")));
        assertThat(dismissMessage()).contains("saved.checkpoint", "not a sapwalk checkpoint");
        choose("Save Checkpoint As…", folder.resolve("absent/run.checkpoint"));
        assertThat(dismissMessage()).contains("cannot write", "no such file or folder");

        assertThat(ImageIO.read(snapshot("picture.png", Display2D.TYPE_PNG)).getWidth())
                .isGreaterThan(300);
        assertThat(Files.readString(snapshot("picture.pdf", Display2D.TYPE_PDF).toPath(), StandardCharsets.ISO_8859_1))
                .startsWith("%PDF")
                .endsWith("%%EOF\n");
    }

    @Test
    void aRuleThatThrowsIsReportedAndStopsTheConsole() {
        open(TestScenarios.sevenFromA(), model -> model.changeMoveRule(usual -> user -> 0));
        act(find(JCheckBox.class, box -> SapwalkConsole.REPEAT.equals(box.getName()))::doClick);
        playToTheEnd();
        assertThat(dismissMessage()).contains("tick 1", "a rule chose a");
        assertThat(ask(console::getShouldRepeat)).isFalse();
    }

    @Test
    void aFileThatNeedsOptionsIsGivenThemAndItsProductsAreFound() throws IOException {
        open(TestScenarios.sevenFromA(), model -> {});
        choose(
                "Open…",
                Files.writeString(folder.resolve("links.csv"), "from,to,relation\nTea,Crème,mit\nTea,Coffee,statt\n"));
        assertThat(read("reader's message")).contains("Refused", "network.signs");
        await("the preview", () -> shown("preview").contains("Tea,Coffee,statt"));
        type("network.signs", "{mit: positive, statt: negative}");
        await("the network", () -> viewState.model().network().nodes() == 3);
        assertThat(read("notes")).contains("Read 2 rows.");
        assertThat(ask(console::getTitle)).startsWith("links.csv");

        type("find", "CREME");
        assertThat(read("Name")).isEqualTo("Crème");
        assertThat(ask(viewState::focus)).isEqualTo(ViewState.Focus.PRODUCT);

        choose("Open…", TestScenarios.shipped("stock-out.yaml"));
        await("the shop", viewState::showsWholeMarket);
        assertThat(chartTitles()).contains("Revenue: 0.00", "Lost sales: 0");
        assertThat(ask(viewState::focus)).isEqualTo(ViewState.Focus.NETWORK);
        click("Step");
        find(JLabel.class, label -> "Users present ".equals(label.getText()));

        type("find", "Aster phone");
        type("new price", "1,000");
        assertThat(read("intervention hint")).contains("Refused", "such as 3.50");
        type("new price", "599,50");
        assertThat(read("Price")).isEqualTo("599.50");
        assertThat(read("intervention hint")).contains("walk.priceElasticity");
        click("Sell out");
        assertThat(read("Stock")).isEqualTo("0 units");
        click("Restock to");
        assertThat(read("Stock")).isEqualTo("unlimited");
        find(
                ChartPanel.class,
                chart -> chart.getChart().getTitle().getText().startsWith("Revenue")
                        && chart.getChart()
                                        .getXYPlot()
                                        .getDomainMarkers(org.jfree.ui.Layer.FOREGROUND)
                                        .size()
                                == 3);
    }

    @Test
    void slowWorkShowsItsStageAndCancellingStopsIt() {
        AtomicBoolean stopped = new AtomicBoolean();
        open(Parameters.parse(TestScenarios.WALK), model -> {
            while (model.network().nodes() == 70 && !stopped.get()) {
                LockSupport.park();
                stopped.set(Thread.currentThread().isInterrupted());
            }
            if (model.network().nodes() == 80) {
                throw new OutOfMemoryError();
            }
        });
        type("network.nodes", "70");
        find(JLabel.class, label -> "Setting up the model…".equals(label.getText()));
        click("Cancel");
        await("the end of the work", stopped::get);
        await("the hint", () -> shown("network.nodes hint").startsWith("Cancelled"));
        assertThat(read("network.nodes")).isEqualTo("60");
        type("network.nodes", "80");
        await("the hint", () -> shown("network.nodes hint").contains("SAPWALK_JAVA_OPTS"));
        assertThat(ask(() -> viewState.model().network().nodes())).isEqualTo(60);
    }

    private static List<String> chartTitles() {
        return ask(() -> WindowDriver.all(ChartPanel.class)
                .map(chart -> chart.getChart().getTitle().getText())
                .toList());
    }

    private void open(Parameters parameters, Consumer<SapModel> setUp) {
        SapConsole.open(parameters, setUp);
        console = find(SapwalkConsole.class, any -> true);
        display = find(NetworkDisplay.class, any -> true);
        viewState = ((SapModelWithUI) console.getSimulation()).viewState();
        await("the layout", display.scene()::isSettled);
    }

    private void playToTheEnd() {
        act(() -> console.setPlaySleep(0));
        click(ask(console::getPlayState) == Console.PS_PAUSED ? "Pause, or go on" : "Play; while paused, step");
        await("the end of the run", () -> console.getPlayState() == Console.PS_STOPPED);
    }

    private File snapshot(String name, int type) {
        File file = folder.resolve(name).toFile();
        act(() -> {
            try {
                display.takeSnapshot(file, type);
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        });
        return file;
    }
}
