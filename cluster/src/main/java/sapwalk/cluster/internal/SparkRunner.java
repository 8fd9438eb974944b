package sapwalk.cluster.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import sapwalk.BadInputException;
import sapwalk.runs.internal.work.Outcome;
import sapwalk.runs.internal.work.Plan;
import sapwalk.runs.internal.work.Runner;
import sapwalk.runs.internal.work.Unit;
import sapwalk.runs.internal.work.Units;
import sapwalk.runs.internal.work.Work;

/**
 * Does units as Spark tasks, in waves of a few for each core, so that the driver saves progress between waves and its
 * memory stays flat. Placing tasks and repeating lost ones is left to Spark: a unit gives the same sums anywhere.
 */
final class SparkRunner implements Runner, AutoCloseable {
    private static final int UNITS_PER_CORE = 2;

    /** Started only once there is work, so that bad input or a finished result costs no cluster time. */
    private @Nullable JavaSparkContext spark;

    @Override
    public int workers() {
        return spark == null ? 1 : spark.defaultParallelism();
    }

    @Override
    public Duration unitTime() {
        return Duration.ofMillis(1500);
    }

    @Override
    public void run(Work work, Units units, Consumer<Outcome> inOrder) {
        if (!(work instanceof Plan plan && plan.measuresAll())) {
            throw new BadInputException(
                    "Spark runs batches of a fixed size. Give --runs or --networks in place of --precision.");
        }
        JavaSparkContext context = new JavaSparkContext(new SparkConf()
                .setIfMissing("spark.app.name", "sapwalk")
                .setIfMissing("spark.driver.maxResultSize", "0"));
        spark = context;
        try (ShippedFiles files = new ShippedFiles(plan.parameters(), context)) {
            UnitTask task = new UnitTask(files.parameters());
            while (units.hasNext()) {
                List<Unit> wave = new ArrayList<>();
                while (units.hasNext() && wave.size() < UNITS_PER_CORE * workers()) {
                    wave.add(units.next());
                }
                List<UnitTask.Reply> replies =
                        context.parallelize(wave, wave.size()).map(task).collect();
                for (int i = 0; i < wave.size(); i++) {
                    inOrder.accept(replies.get(i).open(wave.get(i)));
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot copy the input files for the executors", failure);
        }
    }

    @Override
    public void close() {
        if (spark != null) {
            spark.close();
        }
    }
}
