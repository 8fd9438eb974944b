package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import sapwalk.model.Fixtures.Walk;
import sim.engine.SimState;

/** However a run or a visit ends, observers hear of it, and for the right reason. */
class EndingsTest {
    private static final String LONG_WALKS = "market.users=5; walk.pruningProbability=0; walk.start=[a]";

    static Stream<Consumer<SimState>> waysToEndARun() {
        return Stream.of(
                SimState::kill, SimState::finish, state -> state.schedule.clear(), state -> state.schedule.seal());
    }

    @ParameterizedTest
    @MethodSource("waysToEndARun")
    void aRunEndsWithTheTickInWhichAnAgentEndsIt(Consumer<SimState> end) {
        SapModel model = Fixtures.seven(LONG_WALKS);
        model.addAgent(1, state -> {
            if (model.run() == 1) {
                end.accept(state);
            }
        });
        List<Long> finished = new ArrayList<>();
        model.addObserver(new Observer() {
            @Override
            public void runFinished(SapModel run) {
                finished.add(run.run());
            }
        });

        List<Walk> walks = Fixtures.walks(model, 3);

        assertThat(finished).containsExactly(0L, 1L, 2L);
        assertThat(walks).hasSize(15).allSatisfy(walk -> {
            assertThat(walk.reason()).isEqualTo(walk.run() == 1 ? Departure.CUT_SHORT : Departure.DEAD_END);
            assertThat(walk.basket().size() == 2).isEqualTo(walk.run() == 1);
        });
    }

    @Test
    void aRunKilledBetweenTicksTakesNoFurtherTurn() {
        SapModel model = Fixtures.seven(LONG_WALKS);
        List<Walk> walks = Fixtures.watch(model, true);
        model.start();
        model.schedule.step(model);

        model.kill();

        assertThat(model.schedule.step(model)).isFalse();
        assertThat(model.isRunning()).isFalse();
        assertThat(walks)
                .hasSize(5)
                .allMatch(walk -> walk.basket().size() == 1 && walk.reason() == Departure.CUT_SHORT);
    }

    @Test
    void anEndThatCannotBeCountedIsRefusedAloud() {
        SapModel restarted = Fixtures.seven("");
        restarted.addAgent(1, SimState::start);
        SapModel onFastPath = Fixtures.seven("");
        onFastPath.addObserver(new Observer() {
            @Override
            public void bought(User user, int product) {
                user.model().kill();
            }

            @Override
            public boolean needsTicks() {
                return false;
            }
        });

        assertThatThrownBy(() -> restarted.simulate(0, 1)).hasMessageContaining("call kill()");
        assertThatThrownBy(() -> onFastPath.simulate(0, 1)).hasMessageContaining("needsTicks");
    }

    @Test
    void onlyAUserWhoHadAChoiceIsSentHome() {
        SapModel model = Fixtures.seven("market.users=2");
        model.changeStartRule(usual -> user -> user.id() == 0 ? User.NONE : usual.first(user));
        model.changeMoveRule(usual -> user -> user.purchases() == 3 ? User.NONE : usual.next(user));
        Set<Departure> seen = new HashSet<>();
        model.addObserver(new Observer() {
            @Override
            public void left(User user, Departure reason) {
                boolean hadChoice = IntStream.range(0, 7)
                        .anyMatch(node -> user.isOpen(node)
                                && (user.purchases() == 0 || model.network().sign(user.lastPurchase(), node) > 0));
                assertThat(reason).isEqualTo(hadChoice ? Departure.SENT_HOME : Departure.DEAD_END);
                seen.add(reason);
            }
        });

        model.simulate(0, 100);

        assertThat(seen).hasSize(2);
    }

    @Test
    void oneUserWhoSeesNoFirstProductDoesNotEmptyTheShopForOthers() {
        SapModel model = Fixtures.seven("market.users=2; market.arrivalRate=0.001; walk.start=[a, b]");
        model.changeStartRule(usual -> user -> {
            user.strike(0);
            if (user.id() == 0) {
                user.strike(1);
            }
            return usual.first(user);
        });

        assertThat(Fixtures.walks(model, 20)).allMatch(walk -> walk.basket().isEmpty() == (walk.user() == 0));
    }
}
