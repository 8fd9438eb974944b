package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.OrderIndependent;
import sapwalk.model.Fixtures.Walk;
import sapwalk.model.internal.engine.FastPath;
import sapwalk.model.internal.engine.InterleavedWalks;
import sapwalk.model.internal.engine.WholeWalks;
import sapwalk.network.internal.pruned.StrikeLog;
import sapwalk.params.Parameters;

class InterleavedWalksTest {
    /** All that a recorder can learn of a run. */
    private record Run(Walk walk, List<Integer> struckAtStep, List<Integer> sold) {}

    private static class Witness implements Observer, OrderIndependent, StrikeLog.Reader {
        final List<Run> runs = new ArrayList<>();
        private List<Integer> struckAtStep;
        private Walk walk;

        @Override
        public void read(StrikeLog log) {
            struckAtStep =
                    IntStream.range(0, log.steps()).mapToObj(log::sizeAtStep).toList();
        }

        @Override
        public void left(User user, Departure reason) {
            walk = Walk.of(user, reason);
        }

        @Override
        public void runFinished(SapModel model) {
            List<Integer> sold = IntStream.range(0, model.productsSold())
                    .mapToObj(model::productSold)
                    .toList();
            runs.add(new Run(walk, struckAtStep, sold));
        }

        @Override
        public boolean needsTicks() {
            return false;
        }
    }

    @Provide
    Arbitrary<String> loneUsers() {
        return Arbitraries.of(
                "",
                "walk.pruningProbability=0.4; walk.stopProbability=0.05",
                "market.arrivalRate=0.3; walk.maxPurchases=7; market.view=shared",
                "walk.pruningByWeight=true; walk.preference=weight",
                "market.segments=[{name: a, share: 0.5}, {name: b, share: 0.5, walk: {start: degree}}]");
    }

    @Property(seed = "1", tries = 100)
    void runsAreTheSameAsOneAtATimeAndAsByTicks(
            @ForAll long seed, @ForAll("loneUsers") String settings, @ForAll @IntRange(max = 30) int runs) {
        SapModel model = Fixtures.random(seed, settings);
        Witness witness = new Witness();
        model.addObserver(witness);
        assertThat(InterleavedWalks.suit(model.runs())).isTrue();

        List<Run> whole = take(new WholeWalks(model.runs()), model, runs, witness);
        FastPath lanes = new InterleavedWalks(model.runs());

        assertThat(whole).hasSize(runs);
        assertThat(take(lanes, model, runs, witness)).containsExactlyInAnyOrderElementsOf(whole);
        assertThat(take(lanes, model, runs, witness)).containsExactlyInAnyOrderElementsOf(whole);

        witness.runs.clear();
        Fixtures.watch(model, true);
        model.simulate(5, runs);
        assertThat(witness.runs).isEqualTo(whole);
    }

    private static List<Run> take(FastPath path, SapModel model, int runs, Witness witness) {
        witness.runs.clear();
        path.select(5, runs);
        path.step(model);
        return List.copyOf(witness.runs);
    }

    @Test
    void aLargeNetworkIsInterleavedUntilAnOutsideObserverComes() {
        SapModel model = Scenario.of(Fixtures.with(Parameters.defaults(), "network.nodes=250000"))
                .model(0);
        Witness witness = new Witness();
        model.addObserver(witness);
        model.simulate(0, 30);
        List<Run> interleaved = List.copyOf(witness.runs);
        witness.runs.clear();

        List<Walk> inOrder = Fixtures.walks(model, 30);

        assertThat(inOrder.stream().map(Walk::run)).isSorted();
        assertThat(interleaved).isNotEqualTo(witness.runs).containsExactlyInAnyOrderElementsOf(witness.runs);
    }

    @ParameterizedTest
    @ValueSource(strings = {"market.users=2", "market.stock=1", "market.popularity=1"})
    void walksThatShareShelvesAreNotInterleaved(String settings) {
        assertThat(InterleavedWalks.suit(Fixtures.seven(settings).runs())).isFalse();
    }

    @Test
    void walksWhosePurchasesAreWatchedAreNotInterleaved() {
        SapModel model = Fixtures.seven("");
        model.addObserver(new Witness() {
            @Override
            public void bought(User user, int product) {}
        });

        assertThat(InterleavedWalks.suit(model.runs())).isFalse();
    }
}
