package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.Folders;

/** What compare tells a shop's owner. The exact changes come from listing every course of a walk. */
class CompareAnswerTest {
    private static final String UNCERTAINTY = """
            {"version": 1, "baskets": 500, "sizeError": 0.02, "links": [],
             "products": [{"id": "a", "appealError": 0.1, "unitsError": 0}]}
            """;
    private static final String FITTED = "--delist a --set products.uncertaintyFile=HERE/uncertainty.json";

    @TempDir
    Path folder;

    private Shell shell;
    private int comparisons;

    @BeforeEach
    void writeShop() throws IOException {
        shell = new Shell(folder);
        Files.copy(Folders.PARAMS.resolve("seven.csv"), folder.resolve("links.csv"));
        Files.copy(Folders.PARAMS.resolve("seven-products.csv"), folder.resolve("products.csv"));
        Files.writeString(folder.resolve("uncertainty.json"), UNCERTAINTY);
        Files.writeString(folder.resolve("shop.yaml"), """
                runs: 200
                network: {file: links.csv}
                products: {file: products.csv}
                market: {users: 100, usersPerDay: 50}
                walk: {start: appeal, preference: weight, browsing: 0.5, stopByStep: [0.1, 0.3, 0.6],
                       substitution: 0.6, priceElasticity: 2}
                """);
    }

    @Test
    void itOpensWithTheChangeAndItsEffectPerDayAndGoesOnToWhatThatRestsOn() {
        // The exact change is 50 × (10.60610 − 12.44127) = −91.8.
        assertThat(compare("--delist a"))
                .containsPattern(
                        "^Without Green tea, revenue falls by about (8[6-9]|9[0-7]) a day \\(\\S+ to \\S+\\)\\. What")
                .containsSubsequence("noise of simulation alone", "choose Black tea.", "At 0.2", "Lost sales")
                .doesNotContain("Lost revenue", "priceElasticity");
    }

    @ParameterizedTest
    @CsvSource({"a=+25%,25% dearer", "a=5.00,at a price of 5"})
    void aNewPriceHasItsExactEffect(String price, String words) {
        assertThat(compare("--price " + price))
                .startsWith("With Green tea " + words + ", revenue may rise or fall, depending on how strongly users")
                .contains("At 1", "At 0.8")
                .doesNotContain("no new users");
        assertThat(total("revenue").number("change"))
                .isCloseTo(12.11351 - 12.44127, within(4 * total("revenue").number("change_se")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --price a=-10%                                   | It brings no new users
            --price a=+10% --set walk.priceElasticity=null   | ), if no user reacts to the price.
            --edit {product:%sa,stock:%s9}                   | add --set market.users=50
            --with walk.browsing=0.5                         | Nothing changes, since the two scenarios are the same.
            --with walk.browsing=1                           | With walk.browsing set to 1, revenue
            """)
    void itSaysWhatBearsOnTheQuestion(String options, String words) {
        assertThat(compare(options + " --runs 10")).contains(words);
    }

    @Test
    void anAssumptionWithoutEffectGetsNoColumns() throws IOException {
        Files.writeString(folder.resolve("products.csv"), "id,price\na,4\nb,2\nc,3\nd,1\ne,6\nf,9\ng,1\n");

        assertThat(compare("--delist f --runs 10"))
                .contains("Nobody can switch from f", "has no effect")
                .doesNotContain("At 0.2");
    }

    @Test
    void profitIsRevenueLessCosts() throws IOException {
        Files.writeString(
                folder.resolve("products.csv"), "id,price,cost\na,4,1\nb,2,1\nc,3,1\nd,1,1\ne,6,1\nf,9,1\ng,1,1\n");

        assertThat(compare("--delist a --runs 20")).contains("). Profit falls by");
        assertThat(total("profit").number("change"))
                .isCloseTo(
                        total("revenue").number("change") - total("purchases").number("change"), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"a=10%,cannot read", "a=+1,cannot read", "a,cannot read", "a=-120%,100%", "tea=2,'Green tea'"})
    void aPriceThatCannotBeMeantIsRefused(String price, String words) {
        assertThat(shell.refuse("compare HERE/shop.yaml --out HERE/out --price " + price))
                .contains(words);
    }

    @Test
    void moreRunsLeaveTheErrorOfTheFitAndAPrecisionThenAsksForReceipts() {
        compare(FITTED + " --runs 10");
        double ofFit = total("revenue").number("change_fit_se");

        assertThat(compare(FITTED + " --runs 10 --precision 0.1%"))
                .contains("needs more receipts", "allow for the limited number of receipts");
        assertThat(total("revenue").number("change_fit_se")).isEqualTo(ofFit).isPositive();
        assertThat(total("revenue").number("change_se")).isBetween(ofFit, 1.1 * ofFit);
    }

    @Test
    void anExtendedComparisonOfAFittedShopEqualsALargerOne() throws IOException {
        compare(FITTED + " --runs 20 --threads 3");
        compare(FITTED + " --runs 10 --threads 1");
        shell.succeed("compare HERE/shop.yaml " + FITTED + " --runs 20 --extend --no-report --out HERE/2");

        assertThat(Folders.tables(folder.resolve("2"))).isEqualTo(Folders.tables(folder.resolve("1")));
    }

    @Test
    void aFitWithoutItsUncertaintyGetsANote() throws IOException {
        Files.writeString(folder.resolve("fit-summary.csv"), "products,verdict\n8,Too little data\n");

        assertThat(compare("--delist a --runs 10"))
                .contains("Too little data.", "leave out the uncertainty of the fit");
    }

    /** Returns the answer on one line. In the options, %s stands for a space within a word. */
    private String compare(String options) {
        String line = "compare HERE/shop.yaml --no-report --out HERE/" + ++comparisons + " " + options;
        shell.succeed(
                Stream.of(line.split(" +")).map(word -> word.replace("%s", " ")).toList());
        return shell.out().replaceAll("\\s+", " ");
    }

    private Row total(String measure) {
        return Results.read(folder.resolve(String.valueOf(comparisons))).rows("changes-summary").stream()
                .filter(row -> row.text("measure").equals(measure))
                .findFirst()
                .orElseThrow();
    }
}
