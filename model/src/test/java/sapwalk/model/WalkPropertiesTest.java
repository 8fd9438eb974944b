package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import sapwalk.model.Fixtures.Walk;
import sapwalk.network.Layer;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;

class WalkPropertiesTest {
    @Provide
    Arbitrary<String> choices() {
        return Arbitraries.of(
                "",
                "walk.preference=weight; walk.start=degree",
                "walk.preference=degree; walk.start=[0, 1]",
                "market.users=5",
                "market.users=5; market.popularity=2");
    }

    @Provide
    Arbitrary<String> independentUsers() {
        return Arbitraries.of(
                "",
                "market.stock=1; market.view=shared",
                "walk.pruningProbability=0.4; walk.stopProbability=0.05",
                "market.users=6",
                "market.users=6; market.arrivalRate=0.3; walk.maxPurchases=7",
                "market.users=6; walk.pruningByWeight=true; walk.preference=weight",
                "market.users=6; market.segments=[{name: a, share: 0.5}, {name: b, share: 0.5, walk: {start: degree}}]");
    }

    @Property(seed = "1", tries = 150)
    void aWalkFollowsPositiveLinksAvoidsSubstitutesAndEndsOnlyAtADeadEnd(
            @ForAll long seed, @ForAll("choices") String settings) {
        SapModel model = Fixtures.random(seed, settings);
        SignedNetwork network = model.network();

        List<Walk> walks = Fixtures.walks(model, 3);

        assertThat(walks).hasSize(3 * model.parameters().get(MarketKeys.USERS));
        for (Walk walk : walks) {
            Set<Integer> ruledOut = new HashSet<>();
            int last = -1;
            for (int node : walk.basket()) {
                assertThat(ruledOut.contains(node)).isFalse();
                assertThat(last < 0 || network.sign(last, node) == 1).isTrue();
                ruledOut.add(node);
                ruledOut.addAll(neighbours(network.negative(), node));
                last = node;
            }
            assertThat(ruledOut).containsAll(neighbours(network.positive(), last));
            assertThat(walk.reason()).isEqualTo(Departure.DEAD_END);
        }
    }

    @Property(seed = "2", tries = 100)
    void withPartialPruningAWalkEndsOnlyWhenEachComplementWasBoughtOrStruck(@ForAll long seed) {
        SapModel model = Fixtures.random(seed, "walk.pruningProbability=0.5");
        Set<Integer> struck = new HashSet<>();
        model.addObserver((StrikeObserver) (user, node) -> {
            assertThat(struck.add(node)).isTrue();
            assertThat(node == user.lastPurchase() || model.network().sign(user.lastPurchase(), node) == -1)
                    .isTrue();
        });

        List<Integer> basket = Fixtures.walks(model, 1).get(0).basket();

        assertThat(basket).doesNotHaveDuplicates();
        assertThat(struck)
                .containsAll(basket)
                .containsAll(neighbours(model.network().positive(), basket.get(basket.size() - 1)));
    }

    @Property(seed = "3", tries = 150)
    void theScheduleAndTheFastPathGiveTheSameWalks(@ForAll long seed, @ForAll("independentUsers") String settings) {
        SapModel fast = Fixtures.random(seed, settings);
        List<Walk> whole = Fixtures.walks(fast, 4);
        assertThat(fast.takesWholeWalks()).isTrue();

        SapModel stepped = Fixtures.random(seed, settings);
        List<Walk> byTicks = Fixtures.watch(stepped, true);
        for (int run = 3; run >= 0; run--) {
            stepped.selectRun(run);
            stepped.start();
            while (stepped.schedule.step(stepped)) {
                // As a display or another agent might.
                stepped.random.nextLong();
            }
        }

        assertThat(byTicks).containsExactlyInAnyOrderElementsOf(whole);
    }

    @Test
    void aWalkAfterTheStampWrapsRoundEqualsThatWalkAlone() {
        List<Walk> all = Fixtures.walks(Fixtures.seven(""), 65_540);

        SapModel late = Fixtures.seven("");
        List<Walk> alone = Fixtures.watch(late, false);
        late.simulate(65_530, 10);

        assertThat(alone).isEqualTo(all.subList(65_530, 65_540));
    }

    @Test
    void allSixtyFourBitsOfTheSeedCount() {
        assertThat(Fixtures.walks(Fixtures.seven("seed=1"), 20))
                .isNotEqualTo(Fixtures.walks(Fixtures.seven("seed=" + (1 + (1L << 40))), 20));
    }

    private static List<Integer> neighbours(Layer layer, int node) {
        return IntStream.range(0, layer.degree(node))
                .mapToObj(i -> layer.neighbour(node, i))
                .toList();
    }
}
