package sapwalk.bench.internal;

import java.util.Locale;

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
            ofEngine.add(Walks.millionsOfSteps("engine", workload, "observe.evolution=" + evolution));
        }
        double c = ofC.median();
        String textbook = " | ";
        if (!evolution) {
            double rate = Walks.millionsOfSteps("textbook", workload, "");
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
}
