package sapwalk.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import sapwalk.results.internal.Manifest;

/** The driver's heap and traffic against the number of cores that it believes it has. It runs only when it is named. */
class DriverBenchmark {
    private static final Pattern AFTER_COLLECTION = Pattern.compile("Pause (?:Young|Full).*->(\\d+)M");

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({"1000000, 1, 40000000", "1000, 10000, 100"})
    void measure(int nodes, int networks, long runs) throws Exception {
        LocalSpark spark = new LocalSpark(scratch);
        try {
            for (int parallelism : new int[] {4, 400}) {
                String name = "parallelism-" + parallelism;
                // A small young space makes collections frequent, so that no peak is missed.
                List<String> settings = List.of(
                        "spark.default.parallelism=" + parallelism,
                        "-Xmx512m",
                        "-Xmn32m",
                        "-XX:+UseSerialGC",
                        "-XX:MinHeapFreeRatio=5",
                        "-Xms64m",
                        "-Xlog:gc");
                String command = "--no-report --set observe.evolution=false --set network.nodes=" + nodes
                        + " --networks " + networks + " --runs " + runs + " --out " + name;

                assertThat(spark.submit(name, settings, command.split(" ", 0)).waitFor())
                        .as(spark.log(name))
                        .isZero();

                String log = spark.log(name);
                System.out.printf(
                        "%d nodes, %d networks, parallelism %d: at most %d MB in the driver. %s %s%n",
                        nodes,
                        networks,
                        parallelism,
                        AFTER_COLLECTION
                                .matcher(log)
                                .results()
                                .mapToInt(found -> Integer.parseInt(found.group(1)))
                                .max()
                                .orElseThrow(),
                        log.lines()
                                .filter(line -> line.startsWith("Spark did"))
                                .findFirst()
                                .orElseThrow(),
                        Manifest.read(scratch.resolve(name)).orElseThrow().seconds() + " s");
            }
        } finally {
            spark.stop();
        }
    }
}
