package sapwalk.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.Folders;

/** Points that fail, files that change and folders that move. */
class KeptWorkTest {
    private static final String FAILING = """
            networks: 12
            runs: 3
            network: {nodes: 100, degreeCorrelation: 1, positive: {model: sf}}
            observe: {purchases: true}
            """;
    private static final String SEVEN = "run ROOT/params/seven.yaml --runs 50 --no-report --out HERE";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @Test
    void aPointThatFailsIsListedAndTheOthersArePublished() throws IOException {
        Files.writeString(folder.resolve("in.yaml"), FAILING);
        String run = "run HERE/in.yaml --set sweep.network.positive.meanDegree=";
        shell.succeed(run + "[4,6] --no-report --out HERE/others");

        for (int attempt = 0; attempt < 2; attempt++) {
            assertThat(shell.refuse(run + "[4,10,24,6] --out HERE/all"))
                    .contains("2 of the sweep's points", "meanDegree=10, network 6: ", "cannot be placed");
            assertThat(shell.out()).contains("2 points of 4 failed").containsPattern("\n  6 +\\d");
        }
        Map<String, String> tables = Folders.tables(folder.resolve("all"));
        assertThat(tables.remove("failed-points.csv")).contains("\n10,6,", "\n24,0,");
        assertThat(tables).isEqualTo(Folders.tables(folder.resolve("others")));
        assertThat(folder.resolve("all/manifest.json")).content().contains("meanDegree=10\" : \"network 6: ");
        assertThat(folder.resolve("all/report.html")).content().contains("cannot be placed");

        shell.succeed(run + "[4,6] --no-report --out HERE/all --extend");
        assertThat(Folders.tables(folder.resolve("all"))).isEqualTo(tables);
        assertThat(folder.resolve("all/report.html")).doesNotExist();
        assertThat(folder.resolve("all/figures")).isEmptyDirectory();
    }

    @Test
    void aBatchThatCannotGoOnNamesTheNetwork() throws IOException {
        Files.writeString(folder.resolve("in.yaml"), FAILING);

        assertThat(shell.refuse("run HERE/in.yaml --set network.positive.meanDegree=10 --out HERE/out"))
                .contains("at network 6: ");
        assertThat(
                        shell.refuse(
                                "sensitivity HERE/in.yaml --vary network.positive.meanDegree=4..14 --samples 8 --out HERE/varied"))
                .contains("at network.positive.meanDegree=14: ");
    }

    @ParameterizedTest
    @CsvSource({"summary.csv, false", "lengths.csv, true", "params.yaml, true"})
    void aFileThatIsGoneOrChangedIsNamedAndMadeAgain(String name, boolean changed) throws IOException {
        shell.succeed(SEVEN);
        String text = Files.readString(folder.resolve(name));
        Files.delete(folder.resolve(name));
        if (changed) {
            Files.writeString(folder.resolve(name), text.replace("\n", "\r\n"));
        }

        assertThat(shell.refuse(SEVEN)).contains(name + (changed ? " has changed" : " is gone"), "--remake");
        assertThat(shell.succeed(SEVEN + " --remake")).contains("Reusing 50 of the 50");
        assertThat(Files.readString(folder.resolve(name))).isEqualTo(text);
        assertThat(Files.exists(folder.resolve("changed-" + name))).isEqualTo(changed);
        assertThat(shell.succeed(SEVEN)).contains("already holds");
    }

    @Test
    void damageToAFolderWithoutChecksumsIsNamedToo() throws IOException {
        shell.succeed(SEVEN);
        Map<String, String> tables = Folders.tables(folder);
        Folders.makeReleased(folder);
        Files.writeString(
                folder.resolve("summary.csv"), tables.get("summary.csv").replace(',', ';'));

        assertThat(shell.refuse(SEVEN)).contains("summary.csv", "--remake");
        shell.succeed(SEVEN + " --remake");
        tables.put("changed-summary.csv", tables.get("summary.csv").replace(',', ';'));
        assertThat(Folders.tables(folder)).isEqualTo(tables);
    }

    @Test
    void aProjectThatIsMovedStillRuns() throws IOException {
        Path data = Files.createDirectories(folder.resolve("first/data"));
        Files.copy(Folders.PARAMS.resolve("seven.csv"), data.resolve("a.csv"));
        Files.copy(Folders.PARAMS.resolve("catalogue.csv"), data.resolve("b.csv"));
        Files.writeString(
                folder.resolve("first/in.yaml"), "{runs: 20, sweep: {network.file: [data/b.csv, data/a.csv]}}");
        shell.succeed("run HERE/first/in.yaml --no-report --out HERE/first/results/one");
        Files.move(folder.resolve("first"), folder.resolve("second"));

        assertThat(folder.resolve("second/results/one/params.yaml"))
                .content()
                .contains("../../data/a.csv")
                .doesNotContain(folder.toString());
        shell.succeed("run HERE/second/results/one/params.yaml --no-report --out HERE/second/again");
        assertThat(shell.succeed("run HERE/second/in.yaml --out HERE/second/results/one"))
                .contains("already holds");
        assertThat(Results.read(folder.resolve("second/results/one")).rows("summary"))
                .hasToString(Results.read(folder.resolve("second/again"))
                        .rows("summary")
                        .toString());
    }

    @Test
    void idleTicksHaveNoRowsButAtTheEndsOfTheirStretch() {
        shell.succeed(
                "run --networks 2 --runs 2 --set market.users=10 --set market.arrivalRate=1e-6 --set market.stock=1 --set walk.substitution=0.5 --no-report --out HERE");
        List<Row> ticks = Results.read(folder).rows("ticks");

        assertThat(ticks).hasSizeLessThan(10_000);
        assertThat(ticks.stream().mapToDouble(row -> row.number("arrivals")).sum())
                .isEqualTo(10);
        for (int i = 1; i < ticks.size(); i++) {
            if (ticks.get(i).number("tick") > ticks.get(i - 1).number("tick") + 1) {
                assertThat(ticks.get(i - 1).number("users_present")
                                + ticks.get(i).number("users_present"))
                        .isZero();
            }
        }
    }

    @Test
    void failingToPrintIsAFailure() {
        PrintWriter closed = new PrintWriter(Writer.nullWriter());
        closed.close();
        StringWriter err = new StringWriter();

        assertThat(Main.execute(closed, new PrintWriter(err), "--version")).isEqualTo(1);
        assertThat(err.toString()).contains("standard output");
    }

    @Test
    void aFitIsCheckedTooAndTakesAnExtension() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "tea,jam\nbun,tea\njam,egg,bun\n".repeat(20));
        String fit =
                "fit HERE/in.csv --layout baskets --no-header --segments 1 --extension ROOT/docs/examples/Promotion.java --out HERE/shop";
        shell.succeed(fit);
        Map<String, String> tables = Folders.tables(folder.resolve("shop"));
        Files.writeString(folder.resolve("shop/links.csv"), "mine");

        assertThat(shell.refuse("run HERE/shop/scenario.yaml")).contains("need the extension promotion");
        assertThat(shell.refuse(fit)).contains("links.csv has changed");
        shell.succeed(fit + " --remake");
        assertThat(Folders.tables(folder.resolve("shop")))
                .containsAllEntriesOf(tables)
                .containsEntry("changed-links.csv", "mine");
    }
}
