package sapwalk.runs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.params.Parameters;
import sapwalk.results.Results;
import sapwalk.results.Row;
import sapwalk.runs.internal.sums.Ratio;

class PrecisionTest {
    private static final Parameters SEVEN =
            Parameters.parse("{network: {file: seven.csv}, observe: {evolution: false}}", Folders.PARAMS);

    @TempDir
    Path folder;

    /** The count may fall three binomial errors short of 95%. */
    @Test
    void intervalsAreAsNarrowAsAskedAndKeepTheirRate() {
        int repeats = 200;
        int covered = 0;
        for (int seed = 1; seed <= repeats; seed++) {
            Results results = Batch.of(SEVEN.with("seed", seed))
                    .withThreads(1)
                    .withPrecision(0.015)
                    .run();
            Row summary = results.summary();
            double reach = summary.number("mean_length_se")
                    * Ratio.intervalFactor(results.parameters().runs());
            assertThat(reach / summary.number("mean_length")).isBetween(0.01, 0.015);
            covered += Math.abs(summary.number("mean_length") - 2.690476) <= reach ? 1 : 0;
        }

        assertThat((double) covered).isGreaterThan(0.95 * repeats - 3 * Math.sqrt(0.95 * 0.05 * repeats));
    }

    @Test
    void theWrittenParametersRepeatASweepThatWasSized() throws IOException {
        Parameters sweep =
                Parameters.parse("{runs: 20, network: {nodes: 60}, sweep: {walk.pruningProbability: [0, 1]}}");

        Results sized = Batch.of(sweep).withThreads(3).withPrecision(0.02).runInto(folder.resolve("sized"));
        Batch.of(sized.parameters()).withThreads(1).runInto(folder.resolve("again"));

        assertThat(sized.rows("summary"))
                .allMatch(row -> 1.96 * row.number("mean_length_se") < 0.02 * row.number("mean_length"));
        assertThat(Folders.tables(folder.resolve("again"))).isEqualTo(Folders.tables(folder.resolve("sized")));
    }
}
