package sapwalk.report.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.BadInputException;
import sapwalk.batch.internal.BatchAnalysis;
import sapwalk.internal.AtomicFiles;
import sapwalk.measures.Tables;
import sapwalk.model.Observer;
import sapwalk.model.SapModel;
import sapwalk.params.Parameters;
import sapwalk.params.WalkKeys;
import sapwalk.report.internal.page.Page;
import sapwalk.results.Results;
import sapwalk.results.internal.Rework;
import sapwalk.runs.Batch;
import sapwalk.runs.internal.job.Analysis;
import sapwalk.runs.internal.job.Job;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.theory.ErErTheory;

class RunReportTest {
    private static final String SMALL = "networks: 2\nruns: 5\nnetwork.nodes: 70\n";

    @TempDir
    Path folder;

    /** Returns the page, and skips the test where Java cannot draw. */
    private String report(Parameters parameters) throws IOException {
        Analysis batch = new BatchAnalysis(BatchExperiment.checked(parameters), Optional.empty());
        Job.onThreads(batch, 2).runInto(folder.resolve("out"), Rework.NONE, Optional.of("sapwalk run"));
        return page();
    }

    /** Reports on a finished batch of a program's own code, which no job would take up again. */
    private String write(Parameters parameters) throws IOException {
        Path out = folder.resolve("out");
        Analysis batch = new BatchAnalysis(BatchExperiment.checked(parameters), Optional.empty());
        Page report = new Page(List.of());
        batch.describe(out, report);
        Files.createDirectories(out.resolve("figures"));
        report.render().forEach((name, content) -> AtomicFiles.write(out.resolve(name), content));
        return page();
    }

    private String page() throws IOException {
        String page = Files.readString(folder.resolve("out/report.html"));
        assumeTrue(!page.contains("cannot draw text"), "this Java cannot draw text");
        return page;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            seed: 1                                                         | lengths            | Theory
            sweep: {walk.pruningProbability: [1, 0, 0.5]}                   | sweep-length       | Pruning probability r
            sweep: {walk.start: [uniform, degree], seed: [7]}               | sweep-length       | start = degree
            sweep: {walk.maxPurchases: [null, 2], seed: [1, 2]}             | sweep-length       | null
            sweep: {seed: [1, 2], runs: [1, 2], walk.maxPurchases: [1, 2]}  | sweep-length-2     | Mean length E[H]
            market: {users: 30, stock: 1}                                   | products-sold-out  | Tick
            market: {users: 3, stock: 0}                                    | departures         | sold out
            """)
    void eachKindOfBatchGetsItsFigure(String yaml, String figure, String label) throws IOException {
        String page = report(Parameters.parse(SMALL + yaml));

        assertThat(page).contains("figures/" + figure + ".png").doesNotContain("NaN<", "src=\"http", "figures/network");
        assertThat(folder.resolve("out/figures/" + figure + ".png")).isNotEmptyFile();
        assertThat(Files.readString(folder.resolve("out/figures/" + figure + ".svg")))
                .contains(">" + label + "<");
    }

    @Test
    void inASweepOfFourKeysLabelsDifferAndMapsShareTheirScale() throws IOException {
        report(Parameters.parse(SMALL + "market: {users: 4, stock: 1}\nsweep: {walk.stopProbability: [0.1, 0.2],"
                + " market.restockEvery: [1, 2], market.popularity: [0, 1], walk.maxPurchases: [2, 20]}"));

        assertThat(texts("lengths"))
                .filteredOn(text -> text.contains(", "))
                .hasSize(6)
                .doesNotHaveDuplicates();
        assertThat(texts("sweep-length-1")).isEqualTo(texts("sweep-length-2"));
    }

    @Test
    void longValuesThatDifferInTheMiddleStayApart() throws IOException {
        String edits = "[{product: 1, stock: 5}, {product: 2, stock: %d}, {product: 3, stock: 5}]";
        report(Parameters.parse(SMALL + "sweep: {edits: [" + edits.formatted(7) + ", " + edits.formatted(8) + "]}"));

        for (String figure : List.of("lengths", "sweep-length")) {
            assertThat(String.join("|", texts(figure))).contains("stock: 7", "stock: 8");
        }
    }

    @Test
    void eachRowOfASweepsTableHasItsOwnPointsMeasure() throws IOException {
        String page = report(Parameters.parse(
                SMALL + "sweep: {walk.maxPurchases: [9, 1], seed: [3], walk.stopProbability: [1, 0]}"));

        assertThat(page.replaceAll("<td[^>]*>", "").replace("</td>", "|"))
                .contains("<tr>9|1|0|", "<tr>1|1|0|", "<tr>1|0|0|")
                .containsPattern("<tr>9\\|0\\|[1-8]");
    }

    @Test
    void aPointThatFailedIsListedWithItsCauseAndTheRestAreDrawn() throws IOException {
        Parameters parameters = Parameters.parse(SMALL + "sweep: {walk.maxPurchases: [2, 3, 4]}");
        Batch batch = Batch.of(parameters)
                .withSetUp(model -> model.addObserver(new Observer() {
                    @Override
                    public void runFinished(SapModel finished) {
                        if (finished.parameters().text(WalkKeys.MAX_PURCHASES).equals("2")) {
                            throw new BadInputException("two is too few");
                        }
                    }
                }));
        assertThatThrownBy(() -> batch.runInto(folder.resolve("out"))).hasMessageContaining("two is too few");

        assertThat(write(parameters)).contains("1 point of 3 failed", "two is too few");
        assertThat(texts("lengths"))
                .contains("maxPurchases = 3", "maxPurchases = 4")
                .doesNotContain("maxPurchases = 2");
    }

    @Test
    void aUsersOwnColumnsAndTablesAreDrawn() throws IOException {
        Parameters parameters = Parameters.parse(SMALL + "sweep: {walk.maxPurchases: [2, 3]}");
        Batch.of(parameters)
                .withMeasure(ledger -> tables -> {
                    tables.summarise("joy", 7);
                    Tables.Table byDay = tables.open("days", "day,mood,cheer,cheer_se");
                    byDay.row(1, "glad", 0.5, 0.1);
                    byDay.row(2, "sad", 0.25, 0.1);
                    tables.open("shops", "shop,staff").row("North", 4);
                })
                .runInto(folder.resolve("out"));

        assertThat(write(parameters)).contains("data-column=\"joy\">7<").doesNotContain("mood", "cheer_se");
        assertThat(texts("sweep-own-1-joy")).contains("joy");
        assertThat(texts("own-days-1-cheer")).contains("day", "cheer", "maxPurchases = 3");
        assertThat(texts("own-shops-1-staff")).contains("North");
    }

    private List<String> texts(String figure) throws IOException {
        return Pattern.compile(">([^<>]+)</text>")
                .matcher(Files.readString(folder.resolve("out/figures/" + figure + ".svg")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void aSmallFileIsDrawnAndItsNamesStayText() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,sign\n<i>a</i>,R&D,1\nR&D,c,1\n");

        String page = report(Parameters.parse("runs: 1\nmarket.users: 20\nnetwork.file: links.csv", folder));

        assertThat(page)
                .contains("&lt;i&gt;a&lt;/i&gt;", "R&amp;D", "A single run", "Read 2 rows")
                .doesNotContain("<i>");
        assertThat(texts("network")).contains("R&amp;D", "Complements", "Substitutes");
    }

    @Test
    void theoryStandsBesideThePointsThatItCovers() {
        Results results = Batch.of(Parameters.parse(SMALL + "sweep: {network.negative.model: [sf, er]}"))
                .run();

        assertThat(results.rows("theory-summary")).singleElement().satisfies(row -> {
            assertThat(row.text("network.negative.model")).isEqualTo("er");
            assertThat(row.number("mean_length_exact"))
                    .isEqualTo(ErErTheory.of(70, 4, 4, 1).exactLengths().mean());
        });
    }
}
