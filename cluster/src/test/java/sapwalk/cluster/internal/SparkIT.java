package sapwalk.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import sapwalk.params.Parameters;
import sapwalk.runs.Batch;

@Timeout(600)
class SparkIT {
    @TempDir
    static Path scratch;

    private static LocalSpark spark;

    @BeforeAll
    static void startSpark() throws Exception {
        spark = new LocalSpark(scratch);
    }

    @AfterAll
    static void stopSpark() throws InterruptedException {
        spark.stop();
    }

    @Test
    void aShopSweepOnFilesGivesTheTablesOfALocalRun() throws Exception {
        Path scenario = Path.of("../params/stock-out.yaml").toAbsolutePath();
        String sweep = "sweep.market.popularity=[0, 1]";
        String purchases = "observe.purchases=true";

        Process driver =
                spark.submit("market", scenario.toString(), "--set", sweep, "--set", purchases, "--out", "market");

        assertThat(driver.waitFor()).as(spark.log("market")).isZero();
        assertThat(scratch.resolve("market/report.html")).exists();
        assertSameAsLocal(
                "market", Parameters.read(scenario).withAssignment(sweep).withAssignment(purchases));
    }

    @Test
    void aKilledExecutorChangesNothing() throws Exception {
        Process driver = spark.submit("killed", "run", "--networks", "12", "--runs", "200000", "--out", "killed");
        LocalSpark.await(driver, () -> Files.exists(scratch.resolve("killed/progress/state.bin")));
        LocalSpark.await(driver, () -> spark.executors().size() == 2);

        spark.executors().get(0).destroyForcibly();

        assertThat(driver.waitFor()).as(spark.log("killed")).isZero();
        assertThat(spark.log("killed")).contains("Lost executor");
        assertSameAsLocal("killed", Parameters.parse("{networks: 12, runs: 200000}"));
    }

    @Test
    void badInputIsRefusedBeforeSparkStarts() throws Exception {
        assertThat(spark.submit("bad", "--set", "rnus=5").waitFor()).isEqualTo(2);
        assertThat(spark.log("bad")).contains("Did you mean runs?").doesNotContain("SparkContext");
    }

    private static void assertSameAsLocal(String name, Parameters parameters) throws IOException {
        Path local = scratch.resolve(name + "-local");
        Batch.of(parameters).runInto(local);
        try (Stream<Path> files = Files.list(local)) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(csv|yaml)")))
                    .hasSizeGreaterThan(5)
                    .allSatisfy(table -> assertThat(scratch.resolve(name).resolve(table.getFileName()))
                            .hasSameBinaryContentAs(table));
        }
    }
}
