package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatsCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    private Path folder;

    @Test
    void printsTheFiguresAsJson() throws IOException {
        assertThat(stats("a,b,1\nb,c,1\na,c,-1\nc,d,-1\na,d,1\nd,d,1\n", "--json"))
                .isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(Stream.of("nodes", "positiveLinks", "negativeLinks", "triangles", "balancedShare")
                        .map(name -> json.get(name).toString()))
                .containsExactly("4", "3", "2", "[0,1,1,0]", "0.5");
        assertThat(json.get("degreeCorrelation").asDouble()).isCloseTo(-Math.sqrt(0.5), within(1e-12));
        assertThat(json.get("notes").toString()).contains("Dropped 1 self-loop.");
    }

    @Test
    void givesNullForWhatIsNotDefined() throws IOException {
        assertThat(stats("a,b,1\n", "--json")).isZero();
        JsonNode json = new ObjectMapper().readTree(out.toString());
        assertThat(json.get("balancedShare").isNull()).isTrue();
        assertThat(json.get("degreeCorrelation").isNull()).isTrue();
        assertThat(json.get("warnings").toString()).contains("no negative link");
    }

    @Test
    void describesTheNetworkAfterItsChanges() throws IOException {
        assertThat(stats("a,b,1\nb,c,1\na,c,-1\nx,y,1\n", "--set", "network.largestComponent=true"))
                .isZero();
        assertThat(out.toString()).startsWith("3 nodes and 3 links.").containsPattern("\\+ \\+ - +1 +100.00%");
    }

    @Test
    void takesAScenarioOrItsFolder() throws IOException {
        Files.writeString(
                folder.resolve("params.yaml"),
                "network: {nodes: 50, positive: {meanDegree: 2}, negative: {meanDegree: 0}}");
        for (Path given : List.of(folder, folder.resolve("params.yaml"))) {
            assertThat(new Shell(given).succeed("stats HERE")).contains("50 nodes and 50 links.");
        }
    }

    @Test
    void exitsTwoOnABrokenFile() throws IOException {
        assertThat(stats("a,b,1\na,c,?\n")).isEqualTo(2);
        assertThat(err.toString()).contains("links.csv, line 2");
        assertThat(out.toString()).isEmpty();
    }

    private int stats(String links, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("links.csv"), links);
        String[] args = Stream.concat(Stream.of("stats", file.toString()), Stream.of(options))
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(out), new PrintWriter(err), args);
    }
}
