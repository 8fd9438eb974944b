package sapwalk.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import sapwalk.runs.internal.work.Experiment;
import sapwalk.runs.internal.work.RangeSplitter;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.ScratchFiles;

/**
 * Does ranges as Spark tasks, in {@link Wave}s of a few for each core, so that the driver saves progress between them.
 * Placing tasks and repeating lost ones is left to Spark: a range gives the same sums anywhere.
 */
final class SparkRunner implements Runner, AutoCloseable {
    private static final int TASKS_PER_CORE = 2;

    /** Left alone, the driver keeps a record of every task of its last thousand stages. */
    private static final Map<String, String> SETTINGS = Map.of(
            "spark.app.name", "sapwalk",
            "spark.driver.maxResultSize", "0",
            "spark.ui.retainedJobs", "50",
            "spark.ui.retainedStages", "50",
            "spark.ui.retainedTasks", "200");

    private final SparkConf conf = new SparkConf();

    /** Started only once there is work, so that bad input or a finished result costs no cluster time. */
    private @Nullable JavaSparkContext spark;

    private @Nullable ShippedFiles files;
    private Wave.Traffic traffic = Wave.Traffic.NONE;

    /** The last experiment that was shipped, which {@code --precision} comes back to. */
    private Map<Experiment, ShippedExperiment> lastShipped = Map.of();

    @Override
    public int workers() {
        return spark == null ? 1 : spark.defaultParallelism();
    }

    @Override
    public Duration rangeTime() {
        return Duration.ofMillis(conf.getTimeAsMs("spark.sapwalk.taskTime", "3s"));
    }

    @Override
    public void run(Experiment experiment, RangeSplitter ranges, ScratchFiles scratch, Listener listener) {
        try {
            if (spark == null || files == null) {
                SETTINGS.forEach(conf::setIfMissing);
                // Kryo, the default of many clusters, cannot read records. It would gain nothing, since chunks are
                // plain bytes.
                conf.set("spark.serializer", JavaSerializer.class.getName());
                spark = new JavaSparkContext(conf);
                files = new ShippedFiles(spark);
            }
            ShippedExperiment shipped = lastShipped.containsKey(experiment)
                    ? lastShipped.get(experiment)
                    : files.ship(experiment.spec().orElseThrow());
            lastShipped = Map.of(experiment, shipped);
            while (ranges.hasNext()) {
                Wave.Traffic ofWave =
                        new Wave(experiment, ranges, TASKS_PER_CORE * workers()).run(spark, shipped, scratch, listener);
                ranges.learn(ofWave.pace());
                traffic = traffic.plus(ofWave);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the files that go to and come from the executors", failure);
        }
    }

    @Override
    public void close() {
        if (traffic.tasks() > 0) {
            double tasks = (double) traffic.tasks();
            System.err.printf(
                    Locale.ROOT,
                    "Spark did %,d tasks of %.2f s on average. Each gave %,.1f kB, and %,.1f kB of that came to the driver.%n",
                    traffic.tasks(),
                    (double) traffic.pace().nanos() / 1e9 / tasks,
                    (double) traffic.bytesMade() / 1e3 / tasks,
                    (double) traffic.bytesFetched() / 1e3 / tasks);
        }
        try {
            if (spark != null && files != null) {
                spark.close();
                files.close();
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot delete the copies of the input files", failure);
        }
    }
}
