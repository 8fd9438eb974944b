package sapwalk.params;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;

class ParametersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            walk: {pruningProbabilty: 1}                          | Did you mean walk.pruningProbability?
            users: 5                                              | Did you mean market.users?
            market: {colour: red}                                 | The keys here are users, view
            walk: {pruningProbability: 1.5}                       | walk.pruningProbability must be a number from 0 to 1
            walk: {stopProbability: .nan}                         | walk.stopProbability must be
            runs: 2.5                                             | runs must be a whole number
            runs: 1e999999999                                     | runs must be a whole number
            seed: 9223372036854775808                             | seed must be
            walk: 3                                               | walk is a section
            network: {positive: {model: sf, exponent: 2}}         | exponent must be a number above 2
            network: {positive: {model: ba}}                      | one of er, sf
            network: {nodes: 8}                                   | only 28 pairs
            network: {degreeCorrelation: 1, negative: {model: sf}}| Leave out network.negative.model
            {networks: 3, network: {file: x.csv}}                 | Set networks to 1
            market: {stock: -1}                                   | market.stock must be
            market: {restockEvery: 5}                             | needs limited stock
            market: {arrivalRate: 1e-9}                           | market.arrivalRate
            market: {segments: [{name: a, share: 0.6}]}           | sum to 0.6
            market: {segments: [{name: a, share: 1, seed: 2}]}    | walk keys only
            sweep: {walk.stopProbability: [0, 2]}                 | not '2'
            sweep: {network.nodes: [100, 5]}                      | at network.nodes=5
            sweep: {seed: {from: 1, to: 0, step: 1}}              | step that leads
            sweep: {seed: {from: 1, to: 1e12, step: 1}}           | more than 100000 points
            {version: 2, future: 1}                               | newer sapwalk
            """)
    void aFaultNamesItsKeyAndRemedy(String yaml, String message) {
        assertThatThrownBy(() -> Parameters.parse(yaml).validate())
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFaultInAFileNamesItsLine() {
        assertThatThrownBy(() -> Parameters.parse("runs: 5\nwalk:\n  strat: degree\n"))
                .hasMessageContaining("line 3")
                .hasMessageContaining("walk.start");
    }

    @Test
    void pathsAreRelativeToTheFileThatNamesThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("p.json"), "{\n\t\"network\": {\"file\": \"net/a.csv\"}\n}");

        assertThat(Parameters.read(file).inputFiles()).containsExactly(folder.resolve("net/a.csv"));
    }

    @Test
    void theSampleSizeDependsOnTheNetworkAndTheUsers() {
        Parameters file = Parameters.defaults().with("network.file", "a.csv");

        assertThat(List.of(Parameters.defaults().networks(), file.networks())).containsExactly(100, 1);
        assertThat(List.of(
                        file.runs(),
                        file.with("market.users", 300).runs(),
                        file.with("market.users", 1e6).runs()))
                .containsExactly(100_000L, 334L, 10L);
    }

    @Test
    void aSweepIsTheFullGridInDecimalSteps() {
        Parameters sweep =
                Parameters.parse("sweep: {walk.pruningProbability: {from: 0, to: 0.3, step: 0.1}, seed: [7, 8]}");

        assertThat(sweep.points().stream().map(point -> point.describe(sweep.sweptKeys())))
                .hasSize(8)
                .startsWith("walk.pruningProbability=0, seed=7", "walk.pruningProbability=0, seed=8")
                .endsWith("walk.pruningProbability=0.3, seed=8");
        assertThat(sweep.with("seed", 3).points()).hasSize(4);
    }

    @Test
    void writtenParametersReadBackTheSame() {
        Parameters parameters = Parameters.parse("""
                seed: -9000000000000000001
                network: {file: "my data/a #1.csv"}
                walk: {start: [007, "no", "null", "a, b: c", 1e3, 商品], stopProbability: 1e-9}
                market:
                  segments: [{name: "=x", share: 0.25, walk: {maxPurchases: 2}}, {name: b, share: 0.75}]
                sweep: {market.stock: [null, 5], market.users: [1, 1000]}
                """);

        Parameters again = Parameters.parse(parameters.toYaml());

        assertThat(again.points()).isEqualTo(parameters.points());
        assertThat(again.get(WalkKeys.START).nodes()).containsExactly("007", "no", "null", "a, b: c", "1e3", "商品");
        assertThat(again.points().stream().map(Parameters::runs)).containsExactly(100_000L, 100L, 100_000L, 100L);
        Parameters point = parameters.points().get(3);
        for (Key<?> key : Parameters.keys()) {
            assertThat(point.withAssignment(key + "=" + point.text(key))).isEqualTo(point);
        }
    }

    @Test
    void aSegmentInheritsTheRulesThatItDoesNotSet() {
        Parameters parameters = Parameters.parse(
                "{walk: {stopProbability: 0.1, maxPurchases: 9}, market: {segments: [{name: a, share: 1, walk: {maxPurchases: null}}]}}");

        Parameters ofSegment = parameters.segments().get(0).appliedTo(parameters);

        assertThat(ofSegment.get(WalkKeys.STOP_PROBABILITY)).isEqualTo(0.1);
        assertThat(ofSegment.get(WalkKeys.MAX_PURCHASES)).isEmpty();
    }
}
