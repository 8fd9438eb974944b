package sapwalk.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.model.Fixtures.Walk;
import sapwalk.params.Parameters;
import sapwalk.products.internal.ProductColumns;

class PricesTest {
    private static final String ELASTIC = "walk.browsing=0.5; walk.stopProbability=0.4; walk.priceElasticity=2;";

    @TempDir
    Path folder;

    /** Every user buys a alone, which sells in lots of 2.5 units. */
    private SapModel lots(String settings) throws IOException {
        Path table =
                Files.writeString(folder.resolve("p.csv"), "id,price,cost,units_per_purchase\na,4,1.25,2.5\nb,1,,\n");
        return Fixtures.seven("walk.start=[a]; walk.maxPurchases=1; products.file=" + table + ";" + settings);
    }

    @Test
    void aPurchaseBringsThePriceOfItsUnits() throws IOException {
        SapModel model = lots("market.users=3");
        model.simulate(0, 1);
        ProductColumns products = ProductColumns.of(model.products());

        assertThat(model.getRevenue()).isEqualTo(30);
        assertThat((double) products.profitCoins(0) / products.profitCoinsPerUnit())
                .isEqualTo(6.875);
        assertThat((double) products.profitCoins(1) / products.profitCoinsPerUnit())
                .isEqualTo(1);
    }

    @Test
    void stockServesItsUnitsOverThoseOfAPurchaseRoundedUp() throws IOException {
        SapModel model = lots("market.users=20; market.stock=11");
        model.simulate(0, 1);

        assertThat(model.sales(0)).isEqualTo(5);
        assertThat(ProductColumns.purchasesIn(21, 1.4)).isEqualTo(15);
    }

    @Test
    void deliveriesAndSetStockAreInUnitsToo() throws IOException {
        SapModel model = lots("market.users=9; market.stock=50; market.restockEvery=1; market.restockUnits=5");
        model.start();
        model.setStock(0, 30);
        model.schedule.step(model);
        assertThat(model.stock(0)).hasValue(7);

        model.schedule.step(model);
        assertThat(model.stock(0)).hasValue(12);
    }

    @Test
    void aUserWhoPaysTheHigherPriceWalksAsBefore() {
        List<Walk> before = Fixtures.walks(Fixtures.shop(ELASTIC), 300);
        List<Walk> after = Fixtures.walks(Fixtures.shop(ELASTIC + "edits=[{product: a, priceTimes: 1.2}]"), 300);

        assertThat(after).isNotEqualTo(before);
        assertThat(after)
                .filteredOn(walk -> walk.basket().contains(0))
                .isNotEmpty()
                .isSubsetOf(before);
    }

    @Test
    void aSegmentHasItsOwnElasticity() {
        SapModel model = Fixtures.shop(
                "walk.start=[a]; walk.maxPurchases=1; edits=[{product: a, priceTimes: 1000}];"
                        + "market.segments=[{name: loyal, share: 0.5}, {name: thrifty, share: 0.5, walk: {priceElasticity: 9}}]");

        assertThat(Fixtures.walks(model, 40))
                .allSatisfy(walk -> assertThat(walk.basket()).hasSize(1 - walk.segment()));
    }

    @Test
    void aPriceSetBeforeTheFirstTickActsAsAnEditAndEndsWithTheRun() {
        String market = ELASTIC + "market.users=50; walk.substitution=0.5;";
        SapModel edited = Fixtures.shop(market + "edits=[{product: a, price: 6}, {product: b, price: 0.75}]");
        SapModel model = Fixtures.shop(market);
        edited.start();
        model.start();
        model.setPrice(0, 6);
        model.setPrice(1, 0.75);

        assertThat(Fixtures.rest(model)).isEqualTo(Fixtures.rest(edited));
        assertThat(model.getRevenue()).isEqualTo(edited.getRevenue());
        assertThatThrownBy(() -> model.setPrice(0, 5)).hasMessageContaining("between two ticks");
        assertThat(Fixtures.walks(model, 1))
                .containsExactlyInAnyOrderElementsOf(Fixtures.walks(Fixtures.shop(market), 1));
    }

    @Test
    void earlierSalesKeepTheirPriceThroughACheckpoint() throws IOException {
        SapModel model = Fixtures.shop(ELASTIC
                + "market.users=50; walk.substitution=0.5; edits=[{product: c, price: 4}];" + Fixtures.REPLACEMENTS);
        Fixtures.checkpointAfter(model, 1);
        int early = model.sales(0);
        User buyer = model.users().stream()
                .filter(user -> user.lastPurchase() == 0)
                .findFirst()
                .orElseThrow();
        model.setPrice(0, 4.5);
        assertThat(buyer.getRevenue()).isEqualTo(4);
        ByteArrayOutputStream saved = new ByteArrayOutputStream();
        model.writeToCheckpoint(saved);
        SapModel resumed = Checkpoints.read(new ByteArrayInputStream(saved.toByteArray()));

        assertThat(Fixtures.rest(resumed)).isEqualTo(Fixtures.rest(model));
        assertThat(resumed.sales(0)).isGreaterThan(early);
        assertThat(resumed.revenue(0)).isCloseTo(4 * early + 4.5 * (model.sales(0) - early), within(1e-9));
    }

    @Test
    void aScenarioWithoutTheKeysOfPricesDoesNotSpellThemOut() {
        assertThat(Parameters.defaults().toYaml()).doesNotContain("priceElasticity", "replacementFile", "usersPerDay");
        assertThat(Parameters.defaults().with("market.usersPerDay", 90).toYaml())
                .contains("usersPerDay: 90");
    }
}
