package sapwalk.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.params.Parameters;
import sim.engine.MakesSimState;
import sim.engine.SimState;

/** What a user of MASON does without thinking. */
class MasonHabitsTest {
    /** The path of MASON 22's jar, which the build does not fetch. */
    private static final String MASON_22 = System.getProperty("sapwalk.mason22", "");

    @TempDir
    Path folder;

    /** Runs a scenario in MASON's loop, and prints the sales of each job. */
    static final class Loop {
        public static void main(String[] args) {
            Scenario scenario = Scenario.of(Parameters.read(Path.of(args[0])));
            SimState.doLoop(
                    new MakesSimState() {
                        @Override
                        public SimState newInstance(long seed, String[] options) {
                            SapModel model = scenario.newInstance(seed, options);
                            model.addObserver(new Observer() {
                                @Override
                                public void runFinished(SapModel finished) {
                                    System.out.println("sales " + finished.getSales());
                                }
                            });
                            return model;
                        }

                        @Override
                        public Class<SapModel> simulationClass() {
                            return scenario.simulationClass();
                        }
                    },
                    args);
        }
    }

    @Test
    void doLoopRepeatsWithOtherSeedsAndItsCheckpointsKeepTheJob() throws Exception {
        java("", SapModel.class, "-seed", "7", "-repeat", "2", "-for", "1", "-docheckpoint", "1");

        List<List<Integer>> baskets = new ArrayList<>();
        for (int job = 0; job < 2; job++) {
            SapModel saved =
                    (SapModel) SimState.readFromCheckpoint(checkpoint(job).toFile());
            SapModel direct = new SapModel(7 + job);
            direct.start();

            assertThat(saved.job()).isEqualTo(job);
            assertThat(saved.seed()).isEqualTo(7 + job);
            assertThat(saved.tick()).isZero();
            List<Fixtures.Walk> walks = Fixtures.rest(saved);
            assertThat(walks).hasSize(1).isEqualTo(Fixtures.rest(direct));
            baskets.add(walks.get(0).basket());
        }
        assertThat(baskets).doesNotHaveDuplicates();
        assertThat(java("", SapModel.class, "-checkpoint", checkpoint(1).toString()))
                .contains("Recovered job: 1 Seed: 8", "Exhausted");
    }

    private Path checkpoint(int job) {
        return folder.resolve("1." + job + ".SapModel.checkpoint");
    }

    @Test
    void theSameClassesRunOnMason22() throws Exception {
        assumeFalse(MASON_22.isEmpty(), "needs -Dsapwalk.mason22=/absolute/path/of/mason.22.jar");
        Path scenario = Fixtures.SEVEN.resolveSibling("scarce-stock.yaml");
        SapModel model = Scenario.of(Parameters.read(scenario).with("seed", 5)).model(0);
        model.simulate(0, 1);

        assertThat(java(MASON_22 + File.pathSeparator, Loop.class, scenario.toString(), "-seed", "5"))
                .contains("MASON Version 22", "sales " + model.getSales());
    }

    private String java(String first, Class<?> main, String... args) throws Exception {
        List<String> command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                first + System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(args));
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("Exception", "Error");
        return output;
    }

    @Test
    void anAgentThatWouldNeverBeSteppedIsRefused() {
        SapModel inSetUp = Fixtures.seven("");
        inSetUp.schedule.scheduleRepeating(state -> {});
        SapModel onFastPath = Fixtures.seven("");
        onFastPath.addObserver(schedulingAtTheStart(new AtomicInteger(), false));

        assertThatThrownBy(inSetUp::start).hasMessageContaining("addAgent");
        assertThatThrownBy(() -> inSetUp.simulate(0, 1)).hasMessageContaining("addAgent");
        assertThatThrownBy(() -> onFastPath.simulate(0, 1)).hasMessageContaining("addAgent");
    }

    @Test
    void anAgentScheduledAsARunWithTicksStartsIsStepped() {
        AtomicInteger steps = new AtomicInteger();
        SapModel model = Fixtures.seven("");
        model.addObserver(schedulingAtTheStart(steps, true));

        model.simulate(0, 1);

        assertThat(steps).hasValue((int) model.getSales() + 1);
    }

    private static Observer schedulingAtTheStart(AtomicInteger steps, boolean withTicks) {
        return new Observer() {
            @Override
            public void runStarted(SapModel model) {
                model.schedule.scheduleRepeating(state -> steps.incrementAndGet());
            }

            @Override
            public boolean needsTicks() {
                return withTicks;
            }
        };
    }

    @Test
    void inspectorsSeeTheMarketAndItsUsers() {
        SapModel model = Fixtures.shop("market.users=5");
        model.start();
        model.schedule.step(model);
        double prices = model.users().stream()
                .mapToDouble(user -> model.products().price(user.lastPurchase()))
                .sum();
        User user = model.users().get(0);

        assertThat(properties(model))
                .containsAllEntriesOf(Map.of("UsersPresent", 5, "Sales", 5L, "Revenue", prices, "MeanBasketSize", 1.0));
        assertThat(properties(user))
                .containsAllEntriesOf(
                        Map.of("BasketSize", 1, "Revenue", model.products().price(user.lastPurchase())));
    }

    private static Map<String, Object> properties(Object object) {
        sim.util.Properties properties = sim.util.Properties.getProperties(object);
        return IntStream.range(0, properties.numProperties())
                .boxed()
                .collect(Collectors.toMap(properties::getName, properties::getValue));
    }
}
