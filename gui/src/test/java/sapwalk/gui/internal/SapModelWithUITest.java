package sapwalk.gui.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.BadInputException;
import sapwalk.gui.internal.display.Scene;
import sapwalk.gui.internal.inspect.NodeInspector;
import sapwalk.gui.internal.inspect.RunInspector;
import sapwalk.gui.internal.inspect.UserInspector;
import sapwalk.gui.internal.state.InputFile;
import sapwalk.gui.internal.state.ViewState;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sim.engine.SimState;
import sim.portrayal.DrawInfo2D;
import sim.portrayal.FieldPortrayal2D;
import sim.portrayal.Inspector;

/** The GUIState with no console, so these tests need no screen. */
class SapModelWithUITest {
    private final List<String> purchases = new ArrayList<>();

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void buysWhatTheHeadlessRunBuysWhateverIsDrawnOrInspected(String yaml) {
        Parameters parameters = Parameters.parse(yaml).with("seed", 1L << 40);
        SapModelWithUI simulation =
                new SapModelWithUI(TestScenarios.nextRun(parameters, 2, 5, TestScenarios.recording(purchases)));
        ViewState viewState = simulation.viewState();
        Collection<FieldPortrayal2D> layers =
                new Scene(viewState, () -> {}).layers().values();
        Inspector model = simulation.getInspector();
        Inspector properties = new RunInspector(simulation, viewState);
        for (long run = 5; run < 7; run++) {
            purchases.clear();
            simulation.state.setSeed(12345);
            simulation.start();
            for (int tick = 0; simulation.step(); tick++) {
                simulation.state.random.nextInt();
                if (tick % 4 == 0) {
                    viewState.follow(tick % 3);
                    draw(layers, simulation);
                    viewState.focusOn(ViewState.Focus.USER);
                    draw(layers, simulation);
                    viewState.showWholeMarket();
                    draw(layers, simulation);
                    viewState.showProduct(tick);
                    draw(layers, simulation);
                    viewState.reset();
                    draw(layers, simulation);
                }
                model.updateInspector();
                properties.updateInspector();
                new NodeInspector(simulation, viewState, tick).updateInspector();
                viewState.walk().ifPresent(walk -> new UserInspector(simulation, viewState, walk).updateInspector());
            }
            simulation.finish();
            assertThat(purchases).hasSizeGreaterThan(2).isEqualTo(TestScenarios.headless(parameters, 2, run));
        }
    }

    @Test
    void aChangeWaitsForTheNextStart() {
        SapModelWithUI simulation = simulation(TestScenarios.WALK);
        simulation.start();
        simulation.step();
        TestScenarios.set(simulation.nextRun(), WalkKeys.PRUNING_PROBABILITY, "0");
        simulation.showNextRunIfStopped();
        playOut(simulation);
        assertThat(purchases).isEqualTo(TestScenarios.headless(Parameters.parse(TestScenarios.WALK), 0, 0));

        purchases.clear();
        simulation.start();
        playOut(simulation);
        Parameters changed = Parameters.parse(TestScenarios.WALK).with("walk.pruningProbability", 0);
        assertThat(purchases).isEqualTo(TestScenarios.headless(changed, 0, 1));
    }

    @ParameterizedTest
    @MethodSource("sapwalk.gui.internal.TestScenarios#all")
    void aCheckpointGoesOnAsTheRunWouldHave(String yaml, @TempDir Path folder) throws IOException {
        SapModelWithUI first = simulation(yaml);
        first.start();
        first.step();
        first.step();
        Path file = folder.resolve("two ticks");
        first.state.writeToCheckpoint(file.toFile());
        assertThat(InputFile.of(file).kind()).isEqualTo(InputFile.Kind.CHECKPOINT);

        SapModelWithUI second = simulation("network: {nodes: 20}");
        second.readNewStateFromCheckpoint(file.toFile());
        playOut(second);
        assertThat(purchases).isEqualTo(TestScenarios.headless(Parameters.parse(yaml), 0, 0));
        assertThat(second.nextRun().parameters()).isEqualTo(Parameters.parse(yaml));
    }

    @Test
    void aCheckpointOfOtherClassesIsRefused(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("other.checkpoint");
        try (OutputStream out = Files.newOutputStream(file)) {
            new SimState(1).writeToCheckpoint(out);
        }
        SapModelWithUI simulation = simulation(TestScenarios.WALK);
        assertThatThrownBy(() -> simulation.readNewStateFromCheckpoint(file.toFile()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("other.checkpoint", "not a sapwalk checkpoint");
    }

    @Test
    void aRuleThatThrowsEndsTheRunWhichCanThenBeReplayed() {
        AtomicInteger models = new AtomicInteger();
        Consumer<SapModel> failsInTheFirstModel = model -> {
            if (models.incrementAndGet() == 1) {
                model.changeMoveRule(usual -> user -> {
                    throw new IllegalStateException("a rule that this test has made to fail");
                });
            }
        };
        Parameters parameters = Parameters.parse(TestScenarios.WALK);
        SapModelWithUI simulation = new SapModelWithUI(TestScenarios.nextRun(
                parameters, 0, 3, failsInTheFirstModel.andThen(TestScenarios.recording(purchases))));
        simulation.start();
        playOut(simulation);
        assertThat(purchases).hasSize(1);
        assertThatThrownBy(simulation::requireSavable).hasMessageContaining("the run failed");

        purchases.clear();
        simulation.start();
        playOut(simulation);
        assertThat(purchases).isEqualTo(TestScenarios.headless(parameters, 0, 3));
    }

    @Test
    void aRunThatCannotStartTakesNoStep() {
        SapModelWithUI simulation = new SapModelWithUI(TestScenarios.nextRun(
                Parameters.parse(TestScenarios.WALK),
                0,
                0,
                model -> model.addObserver(new Observer() {
                    @Override
                    public void runStarted(SapModel starting) {
                        throw new OutOfMemoryError();
                    }
                })));
        simulation.start();
        assertThat(simulation.step()).isFalse();
        simulation.finish();
        assertThat(simulation.nextRun().run()).isZero();
    }

    private SapModelWithUI simulation(String yaml) {
        return new SapModelWithUI(
                TestScenarios.nextRun(Parameters.parse(yaml), 0, 0, TestScenarios.recording(purchases)));
    }

    private static void playOut(SapModelWithUI simulation) {
        while (simulation.step()) {}
        simulation.finish();
    }

    private static void draw(Collection<FieldPortrayal2D> layers, SapModelWithUI simulation) {
        Rectangle2D all = new Rectangle2D.Double(0, 0, 500, 400);
        Graphics2D g = new BufferedImage(500, 400, BufferedImage.TYPE_INT_RGB).createGraphics();
        for (FieldPortrayal2D layer : layers) {
            layer.draw(null, g, new DrawInfo2D(simulation, layer, all, all));
        }
    }
}
