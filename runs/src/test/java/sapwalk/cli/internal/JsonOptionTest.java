package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.results.Results;

class JsonOptionTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeANetworkWhoseIdsAreNumbers() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,sign\n1,2,1\n2,3,1\n3,4,1\n1,4,-1\n2,2,1\n");
    }

    @Test
    void aRunHasItsTablesNumbersAndNullForWhatIsUndefined() throws IOException {
        JsonNode json = simulate("run --runs 1 --set sweep.walk.maxPurchases=[null,2]");

        assertThat(json.get("version").intValue()).isEqualTo(1);
        assertThat(json.get("report").isNull()).isTrue();
        assertThat(json.get("notes").toString()).contains("Dropped 1 self-loop");
        assertThat(json.at("/tables/summary/0/mean_length").doubleValue())
                .isEqualTo(Results.read(Path.of(json.get("folder").textValue()))
                        .summary()
                        .number("mean_length"));
        assertThat(json.at("/tables/summary/0/mean_length_se").isNull()).isTrue();
        assertThat(json.at("/tables/summary/0/walk.maxPurchases").isNull()).isTrue();
        assertThat(json.at("/tables/summary/1/walk.maxPurchases").intValue()).isEqualTo(2);
    }

    @Test
    void aComparisonListsTheProductsThatChangeByIdsThatStayText() throws IOException {
        JsonNode json = simulate("compare --runs 200 --delist 2");

        assertThat(json.at("/tables/changes-summary/1/change").doubleValue()).isNegative();
        assertThat(json.at("/tables/changes").findValues("node"))
                .extracting(JsonNode::textValue)
                .contains("2");
        assertThat(json.at("/tables/changes").findValuesAsText("verdict")).isSubsetOf("gains", "loses");
    }

    @Test
    void aSensitivityAnalysisHasItsIndices() throws IOException {
        JsonNode json = simulate("sensitivity --runs 20 --samples 8 --vary walk.stopProbability=0..1");

        assertThat(json.at("/tables/sensitivity/0/key").textValue()).isEqualTo("walk.stopProbability");
        assertThat(json.at("/tables/sensitivity/0/total").doubleValue()).isPositive();
    }

    @Test
    void adviceHasItsEdits() throws IOException {
        JsonNode json = simulate("advise --action remove-negative --budget 1 --effort 0.1");

        assertThat(json.at("/tables/advice/0/source").textValue()).isEqualTo("1");
    }

    @Test
    void aFitSaysTheSameWhenItsFolderIsFinishedAlready() throws IOException {
        Path baskets = Files.writeString(folder.resolve("baskets.csv"), "tea,milk\ntea,jam,bun\nmilk,bun\n".repeat(20));

        JsonNode json = execute(Stream.of("fit", baskets.toString()));

        assertThat(json.at("/tables/fit-summary/0/verdict").textValue()).isEqualTo("Too little data");
        assertThat(json.at("/tables/receipts/0/baskets").intValue()).isEqualTo(60);
        assertThat(json.get("notes")).isNotEmpty();
        assertThat(execute(Stream.of("fit", baskets.toString()))).isEqualTo(json);
    }

    private JsonNode simulate(String command) throws IOException {
        return execute(Stream.concat(
                Stream.of(command.split(" ")),
                Stream.of(
                        "--no-report", "--network", folder.resolve("links.csv").toString())));
    }

    private JsonNode execute(Stream<String> words) throws IOException {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.concat(
                                words,
                                Stream.of(
                                        "--json", "--out", folder.resolve("out").toString()))
                        .toArray(String[]::new));
        assertThat(status).as(err.toString()).isZero();
        return new ObjectMapper()
                .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .readTree(out.toString());
    }
}
