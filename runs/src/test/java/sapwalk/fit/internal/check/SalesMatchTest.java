package sapwalk.fit.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import sapwalk.fit.internal.Workers;
import sapwalk.fit.internal.baskets.Baskets;
import sapwalk.model.Scenario;
import sapwalk.params.Parameters;

/** Users buy one product by its appeal, which is 3, 2, 1, 4, 1, 0.5, 2 and 0.25 in the table. */
class SalesMatchTest {
    private static final List<String> IDS = List.of("a", "b", "c", "d", "e", "f", "g", "h");
    private static final int USERS = 20_000;

    @Test
    void simulatedSalesBecomeTheRealOnes() {
        SalesMatch match = match(800, 400, 400, 800, 400, 400, 400, 400);

        // Four standard errors of two simulations: the one that gave the correction, and the last.
        assertThat((double) match.simulated().sales()[0] / USERS)
                .isCloseTo(0.2, within(4 * Math.sqrt(2 * 0.16 / USERS)));
        assertThat((double) match.simulated().sales()[7] / USERS)
                .isCloseTo(0.1, within(4 * Math.sqrt(2 * 0.09 / USERS)));
    }

    @Test
    void aShopThatSellsAsItShouldIsLeftAlone() {
        assertThat(match(1200, 800, 400, 1600, 400, 200, 800, 100).appealTimes())
                .containsOnly(1);
    }

    private static SalesMatch match(int... sales) {
        Baskets.Builder real = new Baskets.Builder();
        for (int product = 0; product < sales.length; product++) {
            for (int i = 0; i < sales[product]; i++) {
                real.add(product);
            }
        }
        Scenario shop = Scenario.of(Parameters.parse(
                "{network: {file: seven.csv}, products: {file: seven-products.csv}, walk: {start: appeal, maxPurchases: 1}}",
                Path.of(System.getProperty("sapwalk.root"), "params")));
        try (Workers workers = new Workers(1)) {
            return SalesMatch.of(
                    shop, IDS, real.build(IDS.size()), tried -> Simulation.baskets(tried, IDS, USERS, workers));
        }
    }
}
