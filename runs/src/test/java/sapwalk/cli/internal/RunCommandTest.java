package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import sapwalk.internal.Checksums;
import sapwalk.runs.Folders;

class RunCommandTest {
    @TempDir
    Path folder;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aRunPrintsItsSummaryAndWritesTheDocumentedTables() throws IOException {
        assertThat(sapwalk("run --network PARAMS/seven.csv --runs 500 --no-report --out HERE"))
                .isZero();

        assertThat(out.toString()).contains("Mean length E[H]", "95% interval", "Best sellers", folder.toString());
        Map<String, String> tables = Folders.tables(folder);
        assertThat(tables.get("summary.csv"))
                .startsWith("walks,steps,mean_length,mean_length_se,mean_purchases,mean_purchases_se,visit_gini,")
                .contains("\n500,");
        assertThat(tables.get("lengths.csv")).startsWith("length,count,probability\n");
        assertThat(tables.get("visits.csv"))
                .startsWith("node,positive_degree,negative_degree,visits,probability,")
                .contains("\na,2,1,");
        assertThat(tables.get("visits-by-degree.csv")).startsWith("degree,nodes,probability,sd");
        assertThat(tables.get("evolution.csv")).startsWith("step,walks,mean_nodes,mean_positive_degree,sd");
        assertThat(folder.resolve("manifest.json"))
                .content()
                .contains(Checksums.ofFile(Folders.PARAMS.resolve("seven.csv")));
        assertThat(folder.resolve("progress")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--runs 1 --networks 1",
                "--set market.stock=0 --set market.users=3 --networks 1",
                "--set network.nodes=1 --set network.positive.meanDegree=0 --set network.negative.meanDegree=0"
            })
    void aDegenerateScenarioStillGivesAResult(String options) {
        assertThat(sapwalk("run " + options + " --out HERE")).as(err.toString()).isZero();
        assertThat(out.toString()).contains("Purchases per user").doesNotContain("NaN");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --set walk.prunningProbability=1 --out HERE/out            | Did you mean walk.pruningProbability?
            run --set walk.pruningProbability --out HERE/out               | is not KEY=VALUE
            run --runs 0 --out HERE/out                                    | runs must be
            run --threads 0 --out HERE/out                                 | --threads must be
            run --seeds 3                                                  | Did you mean --seed?
            run --set network.nodes=5 --out HERE/out                       | only 10 pairs
            run HERE/none.yaml                                             | none.yaml
            run --network HERE/none.csv --out HERE/out                     | none.csv
            run --network HERE --out HERE/out                              | is a directory
            run PARAMS/seven.csv --out HERE/out                            | --network
            run PARAMS/seven.yaml --set walk.start=[q] --out HERE/out      | walk.start names 'q'
            run --set market.stockFile=PARAMS/catalogue-stock.csv --out HERE/out | market.stockFile names
            run PARAMS/seven.yaml --out PARAMS/seven.csv/out               | cannot write to
            generate PARAMS/pruning-sweep.yaml --out HERE/n.csv            | sweep
            generate                                                       | --out
            """)
    void badInputGetsOneMessageAndLeavesNothingBehind(String command, String message) {
        assertThat(sapwalk(command)).isEqualTo(2);

        assertThat(err.toString()).hasLineCount(1).contains(message);
        assertThat(out.toString()).isEmpty();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anEarlierResultIsNeverReplacedByADifferentOne() throws IOException {
        Path network = Files.copy(Folders.PARAMS.resolve("seven.csv"), folder.resolve("net.txt"));
        String command = "run --network HERE/net.txt --runs 50 --no-report --out HERE";
        assertThat(sapwalk(command)).isZero();
        Map<String, String> first = Folders.tables(folder);

        assertThat(sapwalk(command)).isZero();
        assertThat(sapwalk(command + " --seed 2")).isEqualTo(2);
        assertThat(err.toString()).contains("seed was at its default and is now 2");
        Files.writeString(network, "a,g,1\n", StandardOpenOption.APPEND);
        assertThat(sapwalk(command)).isEqualTo(2);
        assertThat(err.toString()).contains("input file of network.file has changed");
        assertThat(Folders.tables(folder)).isEqualTo(first);
    }

    @Test
    void aUsersOwnFileIsNeverReplaced() throws IOException {
        Path own = Files.writeString(folder.resolve("summary.csv"), "mine");

        assertThat(sapwalk("run --out HERE")).isEqualTo(2);
        assertThat(sapwalk("generate --out HERE/summary.csv")).isEqualTo(2);
        assertThat(own).hasContent("mine");
    }

    @Test
    void aGeneratedFileGivesTheResultOfTheNetworkItself() throws IOException {
        String generate = "generate PARAMS/sf-sf.yaml --seed 5 --out HERE/new/net.csv";
        assertThat(List.of(sapwalk(generate), sapwalk(generate))).containsOnly(0);
        sapwalk("run PARAMS/sf-sf.yaml --seed 5 --networks 1 --no-report --out HERE/generated");
        sapwalk("run PARAMS/sf-sf.yaml --seed 5 --network HERE/new/net.csv --no-report --out HERE/read");

        assertThat(Folders.tables(folder.resolve("read")))
                .isNotEmpty()
                .isEqualTo(Folders.tables(folder.resolve("generated")));
    }

    private int sapwalk(String command) {
        String[] arguments = Stream.of(command.split(" ", -1))
                .map(word -> word.replace("HERE", folder.toString()).replace("PARAMS", Folders.PARAMS.toString()))
                .toArray(String[]::new);
        return Main.execute(new PrintWriter(out), new PrintWriter(err), arguments);
    }
}
