package sapwalk.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Scratch;
import sapwalk.runs.internal.work.Units;
import sapwalk.runs.internal.work.Work;

/**
 * Does units as Spark tasks, in {@link Wave}s of a few for each core, so that the driver saves progress between them.
 * Placing tasks and repeating lost ones is left to Spark: a unit gives the same sums anywhere.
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

    /** The last work with its order, which {@code --precision} comes back to. */
    private Map<Work, Order> orders = Map.of();

    @Override
    public int workers() {
        return spark == null ? 1 : spark.defaultParallelism();
    }

    @Override
    public Duration unitTime() {
        return Duration.ofMillis(conf.getTimeAsMs("spark.sapwalk.taskTime", "3s"));
    }

    @Override
    public void run(Work work, Units units, Scratch scratch, Listener listener) {
        try {
            if (spark == null || files == null) {
                SETTINGS.forEach(conf::setIfMissing);
                spark = new JavaSparkContext(conf);
                files = new ShippedFiles(spark);
            }
            Order order = orders.containsKey(work)
                    ? orders.get(work)
                    : files.order(work.recipe().orElseThrow());
            orders = Map.of(work, order);
            while (units.hasNext()) {
                Wave.Traffic ofWave =
                        new Wave(work, units, TASKS_PER_CORE * workers()).run(spark, order, scratch, listener);
                units.learn(ofWave.pace());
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
