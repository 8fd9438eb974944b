package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.network.SignedNetwork;
import sapwalk.network.io.NetworkFiles;
import sapwalk.results.Results;
import sapwalk.results.Row;

class AdviseCommandTest {
    private static final String SEVEN =
            Path.of(System.getProperty("sapwalk.root"), "params", "seven.csv").toString();

    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void writesTheEditsTheNetworkAndTheReport() throws IOException {
        assertThat(advise("--action add-positive --budget 2 --new-target <b>h")).isZero();

        List<Row> edits = Results.read(result()).rows("advice");
        SignedNetwork edited =
                NetworkFiles.read(result().resolve("advice-network.csv")).network();
        assertThat(edits).hasSize(2);
        assertThat(edits.get(0).columns()).startsWith("rank", "action", "source", "target", "gain", "gain_se");
        assertThat(edited.positive().links()).isEqualTo(9 + 2);
        for (Row edit : edits) {
            assertThat(edit.text("target")).isEqualTo("<b>h");
            assertThat(edited.sign(
                            edited.find(edit.text("source")).orElseThrow(),
                            edited.find("<b>h").orElseThrow()))
                    .isEqualTo(1);
        }
        assertThat(Files.readString(result().resolve("report.html")))
                .contains("best sellers", "highest degree", "random")
                .doesNotContain("<b>");
    }

    @Test
    void delistingOpensWithItsAnswerAndGivesEveryProductsWorth() throws IOException {
        Shell shell = new Shell(folder);

        shell.succeed("advise " + shop() + " --action delist --budget 1 --effort 0.01 --out HERE/result");

        assertThat(shell.out())
                .startsWith("Without <b>jam, revenue falls by about ")
                .contains(" a day (", "Nobody can switch");
        List<Row> worths = Results.read(result()).rows("worth");
        assertThat(worths).extracting(row -> row.text("node")).containsExactlyInAnyOrder("tea", "<b>jam", "bun");
        assertThat(worths.get(0).columns()).startsWith("node", "change", "change_se", "change_low", "change_high");
        assertThat(result().resolve("report.html"))
                .content()
                .contains("&lt;b&gt;jam")
                .doesNotContain("<b>");
        assertThat(result().resolve("figures/worth.svg")).exists();
    }

    /**
     * One user in ten starts with jam, whose appeal is known to within 20%. Each edit changes the revenue of those users
     * alone, and their share is known to within 20% × 0.9.
     */
    @ParameterizedTest
    @CsvSource({
        "delist, -0.3",
        "add-positive --candidates HERE/pairs.csv --set walk.stopProbability=0 --set walk.maxPurchases=2, 0.3"
    })
    void theErrorIncludesThatOfTheFit(String action, double gain) throws IOException {
        Files.writeString(folder.resolve("pairs.csv"), "<b>jam,bun\n");
        Files.writeString(folder.resolve("fit.json"), """
                {"version": 1, "baskets": 5000, "sizeError": 0, "links": [],
                 "products": [{"id": "<b>jam", "appealError": 0.2, "unitsError": 0}]}""");

        new Shell(folder)
                .succeed("advise " + shop() + " --set products.uncertaintyFile=HERE/fit.json  --action " + action
                        + " --maximise revenue --budget 1 --effort 0.1 --no-report --out HERE/result");

        Row edit = Results.read(result()).rows("advice").get(0);
        assertThat(edit.number("gain")).isCloseTo(gain, withinPercentage(15));
        // The draws have an exact variance, and the noise of their runs moves the error by about 8%.
        assertThat(edit.number("gain_se")).isCloseTo(Math.abs(gain) * 0.2 * 0.9, withinPercentage(30));
        assertThat(edit.number("gain_high") - edit.number("gain"))
                .isCloseTo(2 * edit.number("gain_se"), withinPercentage(6));
    }

    private Path shop() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,weight\ntea,bun,1\n");
        Files.writeString(folder.resolve("products.csv"), "id,price,appeal\ntea,3,5\n<b>jam,3,1\nbun,3,4\n");
        return Files.writeString(folder.resolve("shop.yaml"), """
                network: {file: links.csv}
                products: {file: products.csv}
                walk: {start: appeal, substitution: 0.5, stopProbability: 1}
                market: {usersPerDay: 200}
                """);
    }

    @Test
    void keepsToTheListedPairsAndSaysWhenTheyRunOut() throws IOException {
        Files.writeString(folder.resolve("pairs.csv"), "g,a\na,g\na,b\n");

        assertThat(advise("--action add-positive --budget 3 --target g --no-report --candidates pairs.csv"))
                .isZero();

        assertThat(Results.read(result()).rows("advice"))
                .extracting(row -> row.text("source"))
                .containsExactly("a");
        assertThat(out.toString()).contains("No candidate is left, so the advice stops at 1 of 3.");
    }

    @Test
    void saysSoWhenNothingHelps() {
        assertThat(advise("--action remove-negative --budget 1 --no-report --set walk.pruningProbability=0"))
                .isZero();

        assertThat(Results.read(result()).rows("advice")).isEmpty();
        assertThat(out.toString()).contains("No edit helps beyond the noise");
    }

    @Test
    void reusesTheSameResultAndRefusesToReplaceAnother() throws IOException {
        String options = "--action remove-negative --budget 1 --no-report --target ";
        advise(options + "c");
        String first = out.toString();
        String table = Files.readString(result().resolve("advice.csv"));

        assertThat(advise(options + "c")).isZero();
        assertThat(out.toString()).isEqualTo(first + first);
        assertThat(advise(options + "d")).isEqualTo(2);
        assertThat(err.toString()).contains("holds another result: --target was ['c'] and is now ['d']");
        assertThat(result().resolve("advice.csv")).hasContent(table);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --action add-positive --budget 1 --target h                    | --target names 'h', which is not in
            --action add-positive --budget 1 --target h                    | name it with --new-target
            --action add-positive --budget 1 --new-target a                | in the network already
            --action remove-negative --budget 1 --new-target h             | no negative link to remove
            --action remove-negative --budget 1 --set network.dropNegative=true | no candidates: the network has no
            --action remove-negative --budget 1 --candidates pairs.csv     | no candidates: remove-negative needs
            --action add-positive --budget 1 --candidates strangers.csv    | strangers.csv names 'z'
            --action add-positive --budget 1 --candidates absent.csv       | absent.csv
            --action add-positive --budget 0                               | --budget must be at least 1
            --action add-positive --budget 1 --weight -1                   | --weight must be
            --action add --budget 1                                        | delist, add-positive or remove-negative
            --action delist --budget 1 --set market.stock=0                | no product is in stock
            --action delist --budget 1 --target a                          | Leave out --target
            --action delist --budget 1 --maximise profit                   | profit needs prices and costs
            --action add-positive --budget 1 --set sweep.seed=[1,2]        | one setting is needed
            """)
    void badInputNamesItsCauseAndWritesNothing(String options, String message) throws IOException {
        Files.writeString(folder.resolve("pairs.csv"), "a,b\n");
        Files.writeString(folder.resolve("strangers.csv"), "a,g\na,z\n");

        assertThat(advise(options)).isEqualTo(2);

        assertThat(err.toString()).contains(message);
        assertThat(result()).doesNotExist();
    }

    private Path result() {
        return folder.resolve("result");
    }

    private int advise(String options) {
        Stream<String> given = Arrays.stream(options.split(" "))
                .map(word -> word.endsWith(".csv") ? folder.resolve(word).toString() : word);
        Stream<String> common =
                Stream.of("advise", "--network", SEVEN, "--effort", "0.01", "--out", result().toString());
        return Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(common, given).toArray(String[]::new));
    }
}
