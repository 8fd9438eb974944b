package sapwalk.report.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.runs.Batch;
import sapwalk.theory.ErErTheory;

class RunReportTest {
    private static final String SMALL = "networks: 2\nruns: 5\nnetwork.nodes: 50\n";

    @TempDir
    Path folder;

    /** Returns the page, and skips the test where Java cannot draw. */
    private String report(Parameters parameters) throws IOException {
        Batch.of(parameters).runInto(folder.resolve("out"));
        RunReport.write(folder.resolve("out"));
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

        assertThat(page).contains("figures/" + figure + ".png").doesNotContain("NaN<", "src=\"http");
        assertThat(folder.resolve("out/figures/" + figure + ".png")).isNotEmptyFile();
        assertThat(Files.readString(folder.resolve("out/figures/" + figure + ".svg")))
                .contains(">" + label + "<");
    }

    @Test
    void namesStayText() throws IOException {
        Files.writeString(folder.resolve("links.csv"), "source,target,sign\n<i>a</i>,R&D,1\nR&D,c,1\n");

        String page = report(Parameters.parse("runs: 1\nmarket.users: 20\nnetwork.file: links.csv", folder));

        assertThat(page)
                .contains("&lt;i&gt;a&lt;/i&gt;", "R&amp;D", "A single run")
                .doesNotContain("<i>");
    }

    @Test
    void theoryStandsBesideThePointsThatItCovers() {
        Results results = Batch.of(Parameters.parse(SMALL + "sweep: {network.negative.model: [sf, er]}"))
                .run();

        assertThat(results.rows("theory-summary")).singleElement().satisfies(row -> {
            assertThat(row.text("network.negative.model")).isEqualTo("er");
            assertThat(row.number("mean_length_exact"))
                    .isEqualTo(ErErTheory.of(50, 4, 4, 1).exactLengths().mean());
        });
    }
}
