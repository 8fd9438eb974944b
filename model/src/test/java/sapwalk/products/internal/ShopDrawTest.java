package sapwalk.products.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.BadInputException;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.Parameters;
import sapwalk.params.ProductKeys;
import sapwalk.products.Products;

class ShopDrawTest {
    /** A stored sample of format 1. The user has since changed the link c–d, and removed the product e. */
    private static final String UNCERTAINTY = """
            {"version": 1, "baskets": 900, "sizeError": 0.02,
             "products": [{"id": "a", "appealError": 0.1, "unitsError": 0.05},
                          {"id": "e", "appealError": 0.1, "unitsError": 0}],
             "links": [{"source": "a", "target": "b", "linked": true, "weight": 4, "error": 0.5, "chance": 1},
                       {"source": "a", "target": "c", "linked": true, "weight": -0.6, "error": 0.1, "chance": 0.6},
                       {"source": "a", "target": "d", "linked": false, "weight": -0.5, "error": 0.1, "chance": 0.25},
                       {"source": "c", "target": "d", "linked": true, "weight": 2, "error": 1, "chance": 0.5},
                       {"source": "a", "target": "e", "linked": true, "weight": 2, "error": 1, "chance": 1}]}
            """;

    @TempDir
    Path folder;

    private Parameters shop;

    @BeforeEach
    void writeShop() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,weight\na,b,4\na,c,-0.6\nc,d,7\n");
        Files.writeString(
                folder.resolve("products.csv"),
                "id,price,units_per_purchase,appeal\na,2,1.5,3\nb,1,1,1\nc,1,1,1\nd,1,1,1\n");
        Files.writeString(folder.resolve("uncertainty.json"), UNCERTAINTY);
        shop = Parameters.parse(
                "{network: {file: links.csv}, products: {file: products.csv, uncertaintyFile: uncertainty.json}}",
                folder);
    }

    @Test
    void numbersScatterByTheirErrors() {
        assertScatter(draws((network, products) -> products.appeal(0, node(network, "a"))), 3, 0.3);
        assertScatter(draws((network, products) -> products.unitsPerPurchase(node(network, "a"))), 1.5, 0.075);
        assertScatter(weights("a", "b"), 4, 0.5);
    }

    @Test
    void doubtfulLinksComeAndGoByTheirChances() {
        assertThat(DoubleStream.of(weights("a", "c")).filter(weight -> weight < 0))
                .hasSize(12);
        assertThat(DoubleStream.of(weights("a", "d")).filter(weight -> weight < 0))
                .hasSize(5);
    }

    @Test
    void whatTheUserHasSetStaysAsItIs() {
        shop = shop.withEdit(Map.of("link", List.of("a", "b"), "weight", 9));

        assertThat(weights("c", "d")).containsOnly(7);
        assertThat(weights("a", "b")).containsOnly(9);
        assertThat(draws((network, products) -> products.appeal(0, node(network, "b"))))
                .containsOnly(1);
    }

    @Test
    void aDrawCountsMoneyInTheCoinsOfTheFittedShop() {
        shop = shop.withEdit(Map.of("product", "a", "price", 2.1));

        assertThat(draws((network, products) -> ProductColumns.of(products).coinsPerUnit()))
                .containsOnly(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "{\"version\": 1}", "source,target", "later"})
    void anotherFileIsRefusedWithTheWayOut(String text) throws IOException {
        Files.writeString(
                folder.resolve("uncertainty.json"),
                text.equals("later") ? UNCERTAINTY.replace("\"version\": 1", "\"version\": 2") : text);

        assertThatThrownBy(() -> weights("a", "b"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("--set products.uncertaintyFile=null");
    }

    private double[] draws(BiFunction<SignedNetwork, Products, Double> number) {
        Scenario fitted = Scenario.of(shop);
        return IntStream.rangeClosed(1, ProductKeys.DRAWS)
                .mapToObj(draw -> fitted.with(shop.with("products.uncertaintyDraw", draw)))
                .mapToDouble(drawn -> number.apply(drawn.network(0), drawn.products(drawn.network(0))))
                .toArray();
    }

    private double[] weights(String one, String other) {
        return draws((network, products) -> {
            double[] found = {0};
            network.forEachLink((source, target, weight) -> found[0] +=
                    network.id(source).equals(one) && network.id(target).equals(other) ? weight : 0);
            return found[0];
        });
    }

    private static int node(SignedNetwork network, String id) {
        return network.find(id).orElseThrow();
    }

    private static void assertScatter(double[] values, double mean, double deviation) {
        double squares =
                DoubleStream.of(values).map(value -> Math.pow(value - mean, 2)).sum();
        assertThat(DoubleStream.of(values).average().orElseThrow()).isCloseTo(mean, withinPercentage(0.1));
        assertThat(Math.sqrt(squares / (values.length - 1))).isCloseTo(deviation, withinPercentage(1));
    }
}
