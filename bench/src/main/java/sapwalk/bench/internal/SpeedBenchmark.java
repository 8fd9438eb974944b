package sapwalk.bench.internal;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Steps per second on one thread, by JMH, in alternation with the C baseline. Arguments name the workloads. */
public final class SpeedBenchmark {
    private static final int ROUNDS = Rounds.wanted(5);

    private SpeedBenchmark() {}

    public static void main(String[] args) throws Exception {
        System.out.println("| network | evolution | C | sapwalk | ratio | textbook MASON | ratio |");
        System.out.println("|---|---|--:|--:|--:|--:|--:|");
        for (Workload workload : Workload.available(args)) {
            Baseline baseline = new Baseline(workload);
            compare(workload, baseline, false);
            compare(workload, baseline, true);
        }
    }

    private static void compare(Workload workload, Baseline baseline, boolean evolution) throws Exception {
        long walks = baseline.walksFor(2, evolution);
        Rounds ofC = new Rounds();
        Rounds ofEngine = new Rounds();
        for (int round = 0; round < ROUNDS; round++) {
            ofC.add(baseline.run(walks, evolution).stepsPerSecond() / 1e6);
            ofEngine.add(millionsOfSteps("engine", workload, evolution));
        }
        double c = ofC.median();
        String textbook = " | ";
        if (!evolution) {
            double rate = millionsOfSteps("textbook", workload, false);
            textbook = String.format(Locale.ROOT, "%.2f | %.4f", rate, rate / c);
        }
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f | %.2f | %s | %s |%n",
                workload.title(),
                evolution ? "on" : "off",
                c,
                ofEngine.median(),
                ofEngine.over(ofC),
                textbook);
    }

    private static double millionsOfSteps(String benchmark, Workload workload, boolean evolution)
            throws RunnerException {
        var options = new OptionsBuilder()
                .include(Walks.class.getName() + "." + benchmark)
                .param("workload", workload.name())
                .param("evolution", Boolean.toString(evolution))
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
}
