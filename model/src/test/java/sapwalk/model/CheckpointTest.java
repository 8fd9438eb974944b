package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static sapwalk.model.Fixtures.checkpointAfter;
import static sapwalk.model.Fixtures.rest;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;
import sapwalk.internal.Binary;
import sapwalk.model.Fixtures.Walk;
import sapwalk.params.Parameters;
import sim.engine.SimState;
import sim.engine.Steppable;

class CheckpointTest {
    private static final String BUSY = "market.users=60; market.arrivalRate=4; market.stock=3; market.restockEvery=3;"
            + "market.restockUnits=1; market.popularity=1";

    @Provide
    Arbitrary<String> markets() {
        return Arbitraries.of(
                "",
                BUSY,
                "market.users=9; market.arrivalRate=0.2; walk.pruningProbability=0.5; walk.preference=weight",
                "market.users=30; market.view=shared; market.arrivalRate=3; walk.start=degree",
                "market.users=20; market.segments=[{name: a, share: 0.3}, {name: b, share: 0.7, walk: {maxPurchases: 3}}]");
    }

    @Property(seed = "1", tries = 120)
    void aResumedRunEqualsTheUnbrokenOne(
            @ForAll long seed, @ForAll("markets") String settings, @ForAll @IntRange(min = 0, max = 12) int steps)
            throws IOException {
        SapModel model = Fixtures.random(seed, settings);
        model.selectRun(5);
        SapModel resumed = Checkpoints.read(new ByteArrayInputStream(checkpointAfter(model, steps)));

        assertThat(rest(resumed)).isEqualTo(rest(model));
        assertThat(resumed.schedule.getSteps()).isEqualTo(model.schedule.getSteps());
        for (int node = 0; node < model.network().nodes(); node++) {
            assertThat(resumed.sales(node)).isEqualTo(model.sales(node));
            assertThat(resumed.stock(node)).isEqualTo(model.stock(node));
            assertThat(resumed.soldOutAt(node)).isEqualTo(model.soldOutAt(node));
        }
    }

    @Test
    void aCheckpointOfFormatOneStillOpens() throws IOException {
        SapModel unbroken = Scenario.of(Fixtures.with(Parameters.defaults(), BUSY + "; network.nodes=30"))
                .model(0);
        checkpointAfter(unbroken, 4);
        try (InputStream stored = getClass().getResourceAsStream("format-1.checkpoint")) {
            assertThat(rest(Checkpoints.read(stored))).isNotEmpty().isEqualTo(rest(unbroken));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3})
    void aStoredCheckpointOfALaterFormatGoesOnToo(int format) throws IOException {
        try (InputStream stored = getClass().getResourceAsStream("format-" + format + ".checkpoint")) {
            SapModel resumed = Checkpoints.read(stored);
            SapModel unbroken = Scenario.of(resumed.parameters()).model(0);
            checkpointAfter(unbroken, 12);

            assertThat(rest(resumed)).isNotEmpty().isEqualTo(rest(unbroken));
            assertThat(resumed.getLostSales()).isPositive().isEqualTo(unbroken.getLostSales());
        }
    }

    @Test
    void masonsOwnReaderOpensIt() throws Exception {
        SapModel model = Fixtures.seven(BUSY);
        SimState resumed = SimState.readFromCheckpoint(new ByteArrayInputStream(checkpointAfter(model, 4)));

        assertThat(rest((SapModel) resumed)).isNotEmpty().isEqualTo(rest(model));
    }

    @Test
    void outsideRulesAndTheirStateComeBackThroughTheSetUp() throws IOException {
        Consumer<SapModel> setUp = model -> {
            byte[] mood = new byte[1];
            model.keepInCheckpoints("mood", mood::clone).ifPresent(saved -> mood[0] = saved[0]);
            model.addAgent(2, state -> mood[0] += (byte) state.random.nextInt(3));
            model.changeMoveRule(usual -> user -> mood[0] % 3 == 1 ? User.NONE : usual.next(user));
        };
        SapModel model = Fixtures.seven(BUSY);
        setUp.accept(model);
        byte[] saved = checkpointAfter(model, 6);

        assertThat(rest(Checkpoints.read(new ByteArrayInputStream(saved), setUp)))
                .isNotEmpty()
                .isEqualTo(rest(model));
        assertRefused(saved, "outside rules");
    }

    /** An agent saves the run: between two ticks, or within one, before or after the deliveries or the users. */
    @ParameterizedTest
    @CsvSource({"5.5, 0", "0, 0", "6, 0", "6, 2000000", "6, -1"})
    void aCheckpointFromAnyMomentGoesOnAsTheUnbrokenRun(double time, int ordering) {
        SapModel model = Fixtures.seven(BUSY);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        List<List<Walk>> afterwards = new ArrayList<>();
        Steppable saver = state -> {
            if (state.schedule.getTime() == time && afterwards.isEmpty()) {
                saved.writeBytes(Binary.toBytes(out -> state.writeToCheckpoint((OutputStream) out)));
                afterwards.add(Fixtures.watch(model, true));
            }
        };
        List<String> steps = new ArrayList<>();
        BiConsumer<SapModel, Steppable> setUp = (run, first) -> {
            run.addAgent(0, ordering < 0 ? first : state -> {});
            run.addAgent(
                    0, state -> steps.add(run.tick() + ":" + run.agentRandom().nextInt()));
        };
        setUp.accept(model, saver);
        model.start();
        if (ordering >= 0) {
            model.schedule.scheduleOnce(time, ordering, saver);
        }
        Fixtures.stepToEnd(model);
        List<String> unbroken =
                List.copyOf(steps.subList((int) Math.ceil(time + (ordering > 0 ? 1 : 0)), steps.size()));
        steps.clear();

        SapModel resumed =
                Checkpoints.read(new ByteArrayInputStream(saved.toByteArray()), run -> setUp.accept(run, state -> {}));

        assertThat(rest(resumed)).isNotEmpty().isEqualTo(afterwards.get(0));
        assertThat(steps).isEqualTo(unbroken);
    }

    @Test
    void aCheckpointInTheMiddleOfATurnIsRefused() {
        SapModel model = Fixtures.seven(BUSY);
        model.changePruningRule(
                usual -> (user, bought) -> Binary.toBytes(out -> model.writeToCheckpoint((OutputStream) out)));

        assertThatThrownBy(() -> model.simulate(0, 1)).hasMessageContaining("Take it from an agent");
    }

    @Test
    void otherClassesAreNeverInstantiated() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new SimState(1).writeToCheckpoint(bytes);

        assertRefused(bytes.toByteArray(), "other classes");
    }

    @Test
    void aDamagedCheckpointIsRefused() throws IOException {
        byte[] saved = checkpointAfter(Fixtures.seven(BUSY), 4);

        assertRefused(Arrays.copyOf(saved, saved.length / 2), "damaged");
        saved[saved.length / 2] ^= 4;
        assertRefused(saved, "damaged");
    }

    private static void assertRefused(byte[] saved, String reason) {
        assertThatThrownBy(() -> Checkpoints.read(new ByteArrayInputStream(saved)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(reason);
    }
}
