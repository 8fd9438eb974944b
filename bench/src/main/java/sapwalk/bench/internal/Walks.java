package sapwalk.bench.internal;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;
import sapwalk.model.Scenario;
import sapwalk.params.MarketKeys;
import sapwalk.params.Parameters;
import sapwalk.runs.internal.sums.PartialSums;
import sapwalk.runs.internal.work.BatchExperiment;
import sapwalk.runs.internal.work.RunRange;
import sapwalk.runs.internal.work.Worker;

/** JMH's view of one thread walking. The figure that counts is {@code steps} per second. */
@Fork(
        value = 1,
        jvmArgsAppend = {"-XX:+UseParallelGC", "-Dsapwalk.log=warn"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
public class Walks {
    /** A worker of the batch runner, with every recorder that {@code sapwalk run} uses. */
    @State(Scope.Thread)
    public static class Engine {
        @Param
        public Workload workload = Workload.ER_SMALL;

        /** Assignments with semicolons between them. */
        @Param("")
        public String settings = "";

        private @Nullable Worker worker;
        private long next;
        private long size = 1000;

        @Setup
        public void load() {
            Parameters parameters =
                    workload.parameters().with("observe.evolution", false).with("runs", 1e12);
            for (String assignment : settings.split(";", -1)) {
                parameters = assignment.isEmpty() ? parameters : parameters.withAssignment(assignment);
            }
            size = Math.max(1, size / parameters.get(MarketKeys.USERS));
            worker = new Worker(BatchExperiment.checked(parameters));
            // Ranges of about four million steps, near what the batch runner settles on.
            size = Math.max(1, size * 4_000_000 / walk());
        }

        long walk() {
            next += size;
            PartialSums partial = requireNonNull(worker)
                    .run(new RunRange(0, next - size, next))
                    .sums();
            return partial.purchases() - partial.users();
        }
    }

    /** The textbook model. */
    @State(Scope.Thread)
    public static class Textbook {
        @Param
        public Workload workload = Workload.ER_SMALL;

        private @Nullable TextbookModel model;

        @Setup
        public void load() {
            model = new TextbookModel(Scenario.of(workload.parameters()).network(0));
        }
    }

    /** Counts moves, as the C baseline does. */
    @State(Scope.Thread)
    @AuxCounters
    public static class Counter {
        public long steps;

        @Setup(Level.Iteration)
        public void reset() {
            steps = 0;
        }
    }

    /** Runs one of the two benchmarks in a fresh JVM, and returns its millions of steps a second. */
    static double millionsOfSteps(String benchmark, Workload workload, String settings) throws RunnerException {
        var options = new OptionsBuilder()
                .include(Walks.class.getName() + "." + benchmark)
                .param("workload", workload.name())
                .param("settings", settings)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        return requireNonNull(new Runner(options)
                                .runSingle()
                                .getSecondaryResults()
                                .get("steps"))
                        .getScore()
                / 1e6;
    }

    @Benchmark
    public void engine(Engine engine, Counter counter) {
        counter.steps += engine.walk();
    }

    @Benchmark
    public void textbook(Textbook textbook, Counter counter) {
        counter.steps += requireNonNull(textbook.model).walk();
    }
}
