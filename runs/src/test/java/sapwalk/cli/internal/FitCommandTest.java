package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.model.SapModel;
import sapwalk.model.Scenario;
import sapwalk.network.SignedNetwork;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sapwalk.products.internal.io.ProductFile;
import sapwalk.products.internal.io.ProductTable;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.Folders;

class FitCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void findsThePhoneShopInItsReceipts() throws IOException {
        Path receipts = Folders.PARAMS.resolve("simulated-receipts.csv");
        assertThat(fit(
                        receipts,
                        "--products",
                        Folders.PARAMS.resolve("catalogue-products.csv").toString()))
                .isZero();

        assertThat(out.toString()).contains("4,000 baskets", "A useful model");
        assertThat(rows("fit"))
                .extracting(row -> row.text("model"))
                .containsExactly("popularity", "segments", "complements", "substitutes");
        assertThat(rows("evidence")).allMatch(link -> link.number("expected") < 4000);
        Row size = rows("checks").get(0);
        assertThat(size.number("simulated")).isCloseTo(0, within(4 * size.number("simulated_se")));
        assertThat(Files.readString(result().resolve("report.html")))
                .contains("association, not cause", "sapwalk fit ", "Birch phone");

        SapModel model = Scenario.of(Parameters.read(
                        Files.move(result(), folder.resolve("moved")).resolve("scenario.yaml")))
                .model(0);
        SignedNetwork network = model.network();
        assertThat(model.replacements(model.product("Birch phone")).keySet())
                .map(network::id)
                .containsExactly("Aster phone", "Cedar phone");
        assertThat(sign(network, "Aster phone", "Birch phone")).isEqualTo(-1);
        assertThat(sign(network, "Aster phone", "Birch case")).isEqualTo(-1);
        assertThat(sign(network, "Aster phone", "Aster case")).isEqualTo(1);
    }

    /** Each of the 400 baskets, over four days, holds three rolls at 0.50, and every other one a jam at 4. */
    @Test
    void aFittedShopHasTheRevenueOfItsReceiptsAndSaysWhenItHasNot() throws IOException {
        Path receipts = Files.writeString(
                folder.resolve("till.csv"),
                IntStream.range(0, 400)
                        .mapToObj(i -> ("%1$d,2024-03-1%2$d,roll,3,0.50" + "\n%1$d,2024-03-1%2$d,jam,1,4".repeat(i % 2))
                                .formatted(i, i / 100))
                        .collect(Collectors.joining("\n", "receipt,date,product,quantity,price\n", "")));
        Path dearer = Files.writeString(folder.resolve("list.csv"), "id,price,cost\nroll,0.50,0.2\njam,5.40,1\n");

        assertThat(fit(receipts)).isZero();
        assertThat(rows("checks").get(3).number("simulated")).isCloseTo(0, within(0.03));
        assertThat(out.toString()).containsIgnoringWhitespaces("3.500 on the receipts", "Both are within 3%");
        Parameters shop = Parameters.read(result().resolve("scenario.yaml"));
        assertThat(shop.get(MarketKeys.USERS_PER_DAY)).hasValue(100.0);
        assertThat(shop.get(WalkKeys.PRICE_ELASTICITY)).hasValue(2.0);

        Files.move(result(), folder.resolve("first"));
        assertThat(fit(receipts, "--products", dearer.toString())).isZero();
        assertThat(rows("checks").get(3).number("simulated")).isCloseTo(0.7 / 3.5, within(0.03));
        assertThat(out.toString()).containsIgnoringWhitespaces("A gap of over 3%");
        assertThat(Scenario.of(shop).model(0).products().hasCosts()).isTrue();
    }

    @Test
    void saysThatIndependentPurchasesHaveNoStructure() throws IOException {
        Random random = new Random(1);
        String baskets = IntStream.range(0, 1000)
                .mapToObj(basket -> random.ints(0, 12)
                        .distinct()
                        .limit(1 + random.nextInt(5))
                        .mapToObj(product -> "sort " + (char) ('a' + product))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n"));

        assertThat(fit(Files.writeString(folder.resolve("baskets.csv"), baskets)))
                .isZero();

        assertThat(out.toString()).contains("No structure found");
        assertThat(Files.readAllLines(result().resolve("links.csv"))).containsExactly("source,target,weight");
    }

    @Test
    void fitsAFewBasketsOfOddProductsAndSaysThatTheyAreTooFew() throws IOException {
        Path receipts = Files.writeString(folder.resolve("few.csv"), """
                order,item,price
                1,=SUM(A1),1.1250
                1,"NA",2
                2,#1 <b>tea,3
                2,"salt, ""coarse\"\"",4
                2,NONE,1
                3,once,1
                """);
        Path test = Files.writeString(folder.resolve("test.csv"), "order,item\n1,\"NA\"\n1,new\n");

        assertThat(fit(receipts, "--test", test.toString(), "--leave-out", "once"))
                .isZero();

        assertThat(out.toString()).contains("Too little data");
        assertThat(Files.readAllLines(result().resolve("receipts.csv")))
                .containsExactly("lines,baskets,products,mean_size", "8,4,7,2");
        SignedNetwork network =
                Scenario.of(Parameters.read(result().resolve("scenario.yaml"))).network(0);
        assertThat(IntStream.range(0, network.nodes()).mapToObj(network::id))
                .containsExactlyInAnyOrder("=SUM(A1)", "NA", "#1 <b>tea", "salt, \"coarse\"", "new");
        assertThat(Files.readString(result().resolve("report.html")))
                .contains("placeholders or fees: 'NONE'")
                .doesNotContain("<b>");

        Files.writeString(result().resolve("scenario.yaml"), "# edited");
        Files.writeString(result().resolve("replacements.csv"), "# corrected");
        assertThat(fit(receipts, "--test", test.toString(), "--leave-out", "once"))
                .isZero();
        assertThat(result().resolve("scenario.yaml")).hasContent("# edited");
        assertThat(result().resolve("replacements.csv")).hasContent("# corrected");
        assertThat(fit(receipts)).isEqualTo(2);
        assertThat(err.toString()).contains("holds another result");
    }

    @Test
    void anyNameSurvivesTheTripFromSeveralFilesToADelisting() throws IOException {
        List<String> names = List.of("All", "Mean", "caf\u0085e", "it\u0092s", "a\uFEFFb");
        StringBuilder table = new StringBuilder("order,item,price\n");
        for (int line = 0; line < 30; line++) {
            table.append(line / 2 + "," + names.get(line % names.size()) + ",2\n");
        }
        Path may = Files.writeString(folder.resolve("may.csv"), table);
        Path june = Files.writeString(folder.resolve("june.csv"), "order,item,price\n99,All,2\n");
        assertThat(fit(may, june.toString())).isZero();
        assertThat(rows("receipts").get(0).number("baskets")).isEqualTo(16);

        ProductTable products = ProductFile.read(result().resolve("products.csv"));
        assertThat(products.ids()).containsExactlyInAnyOrderElementsOf(names);
        assertThat(products.prices().orElseThrow()).containsOnly(2);
        assertThat(products.remarks().notes()).isEmpty();

        Path answer = folder.resolve("answer");
        Stream<String> compare = Stream.of("compare", result().toString(), "--runs", "20", "--out", answer.toString());
        Stream<String> delisted = names.stream().skip(1).flatMap(name -> Stream.of("--delist", name));
        assertThat(Main.execute(
                        new PrintWriter(out),
                        new PrintWriter(err),
                        Stream.concat(compare, delisted).toArray(String[]::new)))
                .as(err::toString)
                .isZero();
    }

    @Test
    void leavesTheUsersOwnFilesAlone() throws IOException {
        Path receipts = Files.writeString(Files.createDirectory(result()).resolve("receipts.csv"), "a,b\nb\n");

        assertThat(fit(receipts)).isEqualTo(2);

        assertThat(receipts).hasContent("a,b\nb\n");
        assertThat(err.toString()).contains("could be replaced");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '>',
            value = {
                "--segments 0 > --segments must be from 1",
                "--min-purchases 3 > a shop needs two products",
                "--column colour=x > --column takes basket,",
                "--column product=x > it has no column 'x'",
                "--leave-out tee > no product's id or name",
                "--encoding latin-99 > --encoding takes",
            })
    void refusesBadOptionsAndLeavesNoFolder(String options, String message) throws IOException {
        Path receipts = Files.writeString(folder.resolve("few.csv"), "order,item\n1,tea\n1,jam\n2,tea\n");

        assertThat(fit(receipts, options.split(" "))).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(result()).doesNotExist();
    }

    private int fit(Path receipts, String... options) {
        Stream<String> command = Stream.of("fit", receipts.toString(), "--out", result().toString());
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(command, Stream.of(options)).toArray(String[]::new));
    }

    private List<Row> rows(String table) throws IOException {
        return Results.of(Parameters.defaults(), Map.of(table, Files.readAllBytes(result().resolve(table + ".csv"))))
                .rows(table);
    }

    private static int sign(SignedNetwork network, String id, String other) {
        return network.sign(network.find(id).orElseThrow(), network.find(other).orElseThrow());
    }

    private Path result() {
        return folder.resolve("result");
    }
}
