package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.model.Fixtures.Walk;

class MarketTest {
    @Property(seed = "1", tries = 80)
    void salesNeverExceedStock(@ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int stock) {
        SapModel model = Fixtures.random(seed, "market.users=40; market.popularity=1; market.stock=" + stock);

        List<Walk> lastRun = Fixtures.walks(model, 2).subList(40, 80);

        int[] sales = new int[model.network().nodes()];
        lastRun.forEach(walk -> walk.basket().forEach(node -> sales[node]++));
        for (int node = 0; node < sales.length; node++) {
            assertThat(sales[node]).isEqualTo(model.sales(node)).isLessThanOrEqualTo(stock);
            assertThat(model.stock(node)).hasValue(stock - sales[node]);
            assertThat(model.soldOutAt(node).isPresent()).isEqualTo(stock > 0 && sales[node] == stock);
        }
    }

    @Property(seed = "2", tries = 80)
    void withASharedViewNoProductNorPairOfSubstitutesIsSoldTwice(@ForAll long seed) {
        SapModel model = Fixtures.random(seed, "market.users=20; market.view=shared; market.arrivalRate=2");

        List<Integer> sold = Fixtures.walks(model, 1).stream()
                .flatMap(walk -> walk.basket().stream())
                .toList();

        assertThat(sold).isNotEmpty().doesNotHaveDuplicates();
        assertThat(sold)
                .allMatch(a -> sold.stream().allMatch(b -> model.network().sign(a, b) >= 0));
    }

    @Property(seed = "3", tries = 60)
    void withAmpleStockACrowdWalksAsItsUsersWouldAlone(@ForAll long seed) {
        assertThat(Fixtures.walks(Fixtures.random(seed, "market.users=12; market.stock=12"), 2))
                .containsExactlyInAnyOrderElementsOf(Fixtures.walks(Fixtures.random(seed, "market.users=12"), 2));
    }

    @Test
    void aDeliveryComesBeforeTheUsersOfItsTickAndNeverPassesTheInitialStock() {
        SapModel model = Fixtures.seven("market.users=400; market.arrivalRate=10; market.stock=5;"
                + "market.restockEvery=10; market.restockUnits=2; walk.start=[a]; walk.maxPurchases=1");

        List<Walk> walks = Fixtures.walks(model, 1);

        Map<Integer, Long> salesByPeriod = walks.stream()
                .filter(walk -> !walk.basket().isEmpty() && walk.arrival() < 30)
                .collect(Collectors.groupingBy(walk -> walk.arrival() / 10, Collectors.counting()));
        assertThat(salesByPeriod).isEqualTo(Map.of(0, 5L, 1, 2L, 2, 2L));
        assertThat(walks).filteredOn(walk -> walk.basket().isEmpty()).allMatch(w -> w.reason() == Departure.SOLD_OUT);
        assertThat(model.stock(model.network().find("b").orElseThrow())).hasValue(5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            walk.maxPurchases=2                       | BUDGET   | 2
            walk.stopProbability=1                    | STOPPED  | 1
            market.stock=0                            | SOLD_OUT | 0
            market.stock=0; market.view=shared        | SOLD_OUT | 0
            """)
    void usersSayWhyTheyLeft(String settings, Departure reason, int purchases) {
        assertThat(Fixtures.walks(Fixtures.seven(settings), 30)).hasSize(30).allSatisfy(walk -> {
            assertThat(walk.reason()).isEqualTo(reason);
            assertThat(walk.basket()).hasSize(purchases);
        });
    }

    @Test
    void aUserWhoseComplementsAreOutOfStockLeavesForThatReason(@TempDir Path folder) throws IOException {
        Path stock = Files.writeString(folder.resolve("stock.csv"), "node,stock\nb,0\ne,0\n");

        Walk walk = Fixtures.walks(Fixtures.seven("walk.start=[a]; market.stockFile=" + stock), 1)
                .get(0);

        assertThat(walk.basket()).hasSize(1);
        assertThat(walk.reason()).isEqualTo(Departure.SOLD_OUT);
    }

    @Test
    void aRunEndsEvenWithDeliveriesAndAnAgentThatNeverStops() {
        SapModel model = Fixtures.seven("market.users=50; market.stock=1; market.restockEvery=1");
        List<Integer> ticks = new ArrayList<>();
        model.addAgent(1, state -> ticks.add(model.tick()));

        assertThat(Fixtures.walks(model, 1)).hasSize(50);
        assertThat(ticks).startsWith(1, 2).hasSizeLessThanOrEqualTo(7);
    }

    @Test
    void outsideRulesReplaceTheBuiltInOnes() {
        SapModel model = Fixtures.seven("");
        model.changeStartRule(usual -> user -> 6);
        model.changeMoveRule(usual ->
                user -> IntStream.range(0, 7).filter(user::isOpen).findFirst().orElse(User.NONE));
        model.changePruningRule(usual -> (user, bought) -> user.strike(2));

        assertThat(Fixtures.walks(model, 1).get(0).basket()).containsExactly(6, 0, 1, 3, 4, 5);
    }

    @Test
    void aRuleThatChoosesAClosedNodeIsStopped() {
        SapModel model = Fixtures.seven("");
        model.changeMoveRule(usual -> User::lastPurchase);

        assertThatThrownBy(() -> model.simulate(0, 1)).hasMessageContaining("not open");
    }
}
