package sapwalk.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(600)
class SparkIT {
    private static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

    private static final String KRYO = "spark.serializer=org.apache.spark.serializer.KryoSerializer";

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
    void aSweepOfFilesWithAnExtensionGivesTheTablesOfALocalRun() throws Exception {
        Files.copy(ROOT.resolve("params/catalogue.csv"), scratch.resolve("other.csv"));
        Files.writeString(scratch.resolve("other.csv"), "Speaker,Tripod,1\n", StandardOpenOption.APPEND);

        // Short tasks in a wide wave, so that a network's sums are merged in two rounds. Many clusters default to Kryo.
        String log = assertSameAsLocal(
                "market",
                List.of("spark.sapwalk.taskTime=30ms", "spark.default.parallelism=20", KRYO),
                0,
                "run ROOT/params/stock-out.yaml --runs 25 --extension ROOT/docs/examples/Reorder.java --set observe.purchases=true"
                        + " --set sweep.network.file=[ROOT/params/catalogue.csv,HERE/other.csv]");

        assertThat(scratch.resolve("market/report.html")).exists();
        assertThat(tasks(log)).isGreaterThan(40);
    }

    @Test
    void aSweepOfSmallPointsIsFewTasksAndSparesThePointThatFails() throws Exception {
        String log = assertSameAsLocal(
                "sweep",
                List.of("spark.default.parallelism=150"),
                2,
                "run --networks 20 --runs 100 --set network.nodes=100 --set network.degreeCorrelation=1 --no-report"
                        + " --set network.positive.model=sf --set sweep.network.positive.meanDegree=[4,10,6]");

        assertThat(log).contains("meanDegree=10, network 6: ");
        assertThat(tasks(log)).isEqualTo(1);
    }

    @Test
    void comparisonsAndSensitivitiesRunThereToo() throws Exception {
        String shop = " ROOT/params/stock-out.yaml --no-report --set market.users=50 --runs 4 ";

        Path uncertainty = Files.writeString(scratch.resolve("uncertainty.json"), """
                {"version": 1, "baskets": 100, "sizeError": 0.02, "links": [],
                 "products": [{"id": "Speaker", "appealError": 0.1, "unitsError": 0}]}
                """);
        String fitted = "--set products.uncertaintyFile=" + uncertainty;

        assertSameAsLocal("compare", List.of(), 0, "compare" + shop + fitted + " --delist Speaker --precision 30%");
        assertSameAsLocal("vary", List.of(), 0, "sensitivity" + shop + "--vary walk.browsing=0..1 --samples 8");
    }

    @Test
    void aKilledExecutorChangesNothing() throws Exception {
        String command = "run --networks 12 --runs 200000 --no-report";
        Process driver = spark.submit("killed", List.of("spark.sapwalk.taskTime=500ms"), words(command, "killed"));
        LocalSpark.await(driver, () -> Files.exists(scratch.resolve("killed/progress/state.bin")));
        LocalSpark.await(driver, () -> spark.executors().size() == 2);

        spark.executors().get(0).destroyForcibly();

        assertThat(assertSameAsLocal("killed", driver, 0, command)).contains("Lost executor");
    }

    @Test
    void badInputIsRefusedBeforeSparkStarts() throws Exception {
        assertThat(spark.submit("bad", "--set", "rnus=5").waitFor()).isEqualTo(2);
        assertThat(spark.log("bad")).contains("Did you mean runs?").doesNotContain("SparkContext");
    }

    private static String[] words(String command, String out) {
        return Stream.of((command + " --out HERE/" + out).split(" "))
                .map(word -> word.replace("ROOT", ROOT.toString()).replace("HERE", scratch.toString()))
                .toArray(String[]::new);
    }

    private static int tasks(String log) {
        return Integer.parseInt(log.replaceFirst("(?s).*Spark did (\\d+) tasks.*", "$1"));
    }

    /** Returns the driver's log. */
    private static String assertSameAsLocal(String name, List<String> settings, int status, String command)
            throws Exception {
        return assertSameAsLocal(name, spark.submit(name, settings, words(command, name)), status, command);
    }

    private static String assertSameAsLocal(String name, Process driver, int status, String command) throws Exception {
        PrintWriter unheard = new PrintWriter(Writer.nullWriter());
        assertThat(sapwalk.cli.internal.Main.execute(unheard, unheard, words(command, name + "-local")))
                .isEqualTo(status);
        assertThat(driver.waitFor()).as(spark.log(name)).isEqualTo(status);
        try (Stream<Path> files = Files.list(scratch.resolve(name + "-local"))) {
            assertThat(files.filter(file -> file.toString().matches(".*\\.(csv|yaml)")))
                    .hasSizeGreaterThan(2)
                    .allSatisfy(table -> assertThat(scratch.resolve(name).resolve(table.getFileName()))
                            .hasSameBinaryContentAs(table));
        }
        return spark.log(name);
    }
}
